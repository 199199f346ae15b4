package storage_test

import (
	"slices"
	"strings"
	"testing"

	"cairn/storage"
	"cairn/storage/integrity"
	"cairn/storage/storagetest"
	"cairn/storage/storagetest/must"
)

// purgeEachKindOfContent leaves a small file, a large one and a composite soft-deleted.
func (f *fixture) purgeEachKindOfContent() {
	f.put("small", "small")
	f.put("large", largeContent)
	must.Get(f.Put(f.t.Context(), owner, storage.PutRequest{
		Bucket: bucket, Key: "large", Body: strings.NewReader("more"), AppendAt: new(int64(len(largeContent))),
	}))(f.t)
	f.purgeAll()
}

func TestCheckFindsDamageToSoftDeletedContentAndRepairsItsCounts(t *testing.T) {
	for _, damage := range []struct {
		sql, kind  string
		repairable bool
	}{
		{`UPDATE bucket_usage SET soft_deleted = 7`, "usage", true},
		{`UPDATE bucket_usage SET soft_deleted_bytes = 0`, "usage", true},
		{`UPDATE blobs SET refs = 0, released_at = now()`, "references", true},
		{`DELETE FROM blobs WHERE data = 'small'`, "content", false},
		{`DELETE FROM extents WHERE length = 4`, "content", false},
		{`UPDATE blobs SET data = 'smalL' WHERE data = 'small'`, "blob", false},
		{`UPDATE soft_deleted SET bucket = bucket + 1`, "history", false},
	} {
		t.Run(damage.sql, func(t *testing.T) {
			f := newFixtureToDamage(t)
			f.purgeEachKindOfContent()
			id := f.deleteBucket()
			f.sql(damage.sql)
			if kinds := f.problemKinds(storage.CheckOptions{Deep: true}); !slices.Contains(kinds, damage.kind) {
				t.Errorf("found %v, want %s", kinds, damage.kind)
			}
			if left := f.problemKinds(storage.CheckOptions{Deep: true, Repair: true}); (len(left) == 0) != damage.repairable {
				t.Errorf("after repair: %v", left)
			}
			if !damage.repairable {
				return
			}
			must.Get(f.Collect(t.Context(), 0))(t)
			must.OK(t, f.restore(storage.RestoreRequest{ID: id}))
			f.wantContent("small", "small")
			f.wantContent("large", largeContent+"more")
		})
	}
}

func TestTheScrubAndADeepCheckNameADamagedSoftDeletedVersion(t *testing.T) {
	f := newFixtureToDamage(t)
	f.purgeEachKindOfContent()
	f.deleteBucket()
	storagetest.FlipLastByte(t, storagetest.NewestBlob(t, f.blobDir))
	f.runWorker(integrity.ScrubName)
	f.wantDamagedKeys("large", "large")
	problems := must.Get(f.Check(t.Context(), storage.CheckOptions{Deep: true}))(t).Problems
	if len(problems) != 2 || problems[0].Bucket != bucket || !strings.Contains(problems[0].Detail, "soft-deleted version") {
		t.Errorf("a deep check found %+v", problems)
	}
}
