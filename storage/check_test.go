package storage_test

import (
	"bytes"
	"crypto/md5"
	"encoding/hex"
	"hash/crc32"
	"io"
	"os"
	"slices"
	"testing"
	"testing/iotest"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/storagetest/must"
)

func (f *fixture) problemKinds(options storage.CheckOptions) (kinds []string) {
	for _, problem := range must.Get(f.Check(f.t.Context(), options))(f.t).Problems {
		kinds = append(kinds, problem.Kind)
	}
	return kinds
}

func TestCheckFindsEachKindOfDamageAndRepairsWhatIsDerived(t *testing.T) {
	for _, damage := range []struct {
		sql, kind  string
		repairable bool
	}{
		{`DELETE FROM live`, "live-index", true},
		{`UPDATE live SET size = 1`, "live-index", true},
		{`UPDATE live SET key = 'other'`, "live-index", true},
		{`DELETE FROM deleted`, "deleted-index", true},
		{`UPDATE bucket_usage SET markers = 7`, "usage", true},
		{`UPDATE blobs SET refs = 2`, "references", true},
		{`UPDATE blobs SET refs = 0, released_at = now()`, "references", true},
		{`DELETE FROM hidden`, "history", false},
		{`DELETE FROM blobs WHERE store = 'row'`, "content", false},
		{`DELETE FROM blobs WHERE store = 'dir'`, "stray-file", false},
		{`UPDATE blobs SET data = 'smalL' WHERE store = 'row'`, "blob", false},
	} {
		t.Run(damage.sql, func(t *testing.T) {
			f := newFixtureToDamage(t)
			f.put("live", string(noise(1, 5000)))
			f.put("gone", "small")
			f.delete("gone", "")
			f.sql(damage.sql)
			if kinds := f.problemKinds(storage.CheckOptions{Deep: true}); !slices.Contains(kinds, damage.kind) {
				t.Errorf("found %v, want %s", kinds, damage.kind)
			}
			if left := f.problemKinds(storage.CheckOptions{Deep: true, Repair: true}); (len(left) == 0) != damage.repairable {
				t.Errorf("after repair: %v", left)
			}
		})
	}
}

func TestAStaleRowInAnIndexStopsNoWrite(t *testing.T) {
	f := newFixture(t)
	f.put("k", "content")
	f.sql(`INSERT INTO deleted SELECT bucket, size, seq, seq, key, '{}' FROM live`)
	f.delete("k", "")
	f.sql(`INSERT INTO live SELECT bucket, 0, seq, key, '', '' FROM deleted`)
	f.put("k", "more")
	if kinds := f.problemKinds(storage.CheckOptions{}); len(kinds) > 0 {
		t.Errorf("the writes left %v", kinds)
	}
}

func TestAFlippedByteFailsTheReadAndAShallowCheckSeesItOnlyThen(t *testing.T) {
	f := newFixtureToDamage(t)
	content := noise(1, 3<<20)
	f.put("k", string(content))
	damaged := slices.Clone(content)
	damaged[2<<20+5] ^= 1
	must.OK(t, os.WriteFile(f.blobFiles()[0], damaged, 0o600))

	if shallow := f.problemKinds(storage.CheckOptions{}); len(shallow) > 0 {
		t.Errorf("a shallow check found %v", shallow)
	}
	got, err := f.get("k")
	f.wantError(err, errs.Damaged)
	if !bytes.Equal(got, content[:2<<20]) {
		t.Errorf("%d bytes were given out, want the two sound blocks", len(got))
	}
	if shallow := f.problemKinds(storage.CheckOptions{}); len(shallow) != 1 {
		t.Errorf("once a read has met the damage, a shallow check found %v", shallow)
	}
	if deep := must.Get(f.Check(t.Context(), storage.CheckOptions{Deep: true}))(t).Problems; len(deep) != 1 || deep[0].Key != "k" {
		t.Errorf("a deep check found %+v, want one problem that names the key", deep)
	}
}

func TestAShortOrMissingFileIsNeverACleanEnd(t *testing.T) {
	f := newFixtureToDamage(t)
	f.switchSoftDeleteOff()
	id := f.put("k", string(noise(1, 2<<20)))
	for _, damage := range []func(string) error{func(path string) error { return os.Truncate(path, 1<<20) }, os.Remove} {
		must.OK(t, damage(f.blobFiles()[0]))
		f.wantError(errorOf(f.get("k")), errs.Damaged)
		if kinds := f.problemKinds(storage.CheckOptions{}); !slices.Equal(kinds, []string{"blob"}) {
			t.Errorf("found %v", kinds)
		}
	}
	f.delete("k", id)
	if kinds := f.problemKinds(storage.CheckOptions{}); len(kinds) > 0 {
		t.Errorf("after purging the damaged version: %v", kinds)
	}
}

func TestDigestsAndSeeksAreRightAtBlockBoundaries(t *testing.T) {
	f := newFixture(t)
	for _, size := range []int{0, 4096, 4097, 256 << 10, 1 << 20, 1<<20 + 1, 2<<20 + 300_000} {
		content := noise(2, size)
		stored := must.Get(f.Put(t.Context(), owner, storage.PutRequest{Bucket: bucket, Key: "k", Body: iotest.DataErrReader(bytes.NewReader(content))}))(t)
		sum := md5.Sum(content)
		if stored.ETag != hex.EncodeToString(sum[:]) || stored.CRC32C != crc32.Checksum(content, crc32.MakeTable(crc32.Castagnoli)) {
			t.Errorf("%d bytes: wrong digests in %+v", size, stored.Version)
		}
		reader := must.Get(f.Open(t.Context(), owner, storage.Ref{Bucket: bucket, Key: "k"}))(t)
		for _, offset := range []int{size, max(size-2, 0), size / 2, 0} {
			var got bytes.Buffer
			must.Get(reader.Seek(int64(offset-size), io.SeekEnd))(t)
			must.Get(io.Copy(&got, reader))(t)
			if !bytes.Equal(got.Bytes(), content[offset:]) {
				t.Errorf("%d bytes: wrong content from %d", size, offset)
			}
		}
		must.OK(t, reader.Close())
	}
}
