package storage_test

import (
	"errors"
	"strings"
	"sync"
	"testing"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/storagetest/must"
)

func TestReadsThatShareAQueryEachGetTheirOwnAnswer(t *testing.T) {
	f := newFixture(t)
	must.Get(f.CreateBucket(t.Context(), owner, storage.NewBucket{Name: "plain"}))(t)
	must.Get(f.Put(t.Context(), owner, storage.PutRequest{Bucket: "plain", Key: "a", Body: strings.NewReader("null")}))(t)
	old, large := f.put("a", "old"), string(noise(1, 10_000))
	f.put("a", "new")
	f.put("empty", "")
	f.put("large", large)
	hidden := f.put("gone", "hidden")
	marker := f.delete("gone", "").VersionID
	public := must.Get(f.tryPut("public", []byte("open")))(t)
	must.Get(f.SetVersionACL(t.Context(), owner, ref("public", public.VersionID()), exactly(access.Grant{Grantee: access.Everyone, Permission: access.CanRead})))(t)

	var readers sync.WaitGroup
	for _, read := range []struct {
		actor access.Actor
		ref   storage.Ref
		want  string
		err   error
	}{
		{owner, ref("a", ""), "new", nil},
		{owner, ref("a", old), "old", nil},
		{owner, ref("a", history.NullID), "", errs.NoSuchVersion},
		{owner, storage.Ref{Bucket: "plain", Key: "a", VersionID: history.NullID}, "null", nil},
		{owner, storage.Ref{Bucket: "missing", Key: "a"}, "", errs.NoSuchBucket},
		{owner, ref("empty", ""), "", nil},
		{owner, ref("large", ""), large, nil},
		{owner, ref("never", ""), "", errs.NoSuchKey},
		{owner, ref("gone", ""), "", errs.NoSuchKey},
		{owner, ref("gone", marker), "", errs.IsMarker},
		{owner, ref("gone", hidden), "hidden", nil},
		{access.Actor{}, ref("public", ""), "open", nil},
		{access.Actor{}, ref("a", ""), "", errs.AccessDenied},
	} {
		readers.Go(func() {
			for range 50 {
				if got, err := f.read(read.actor, read.ref); string(got) != read.want || !errors.Is(err, read.err) {
					t.Errorf("%+v gave %.20q and %v, want %.20q and %v", read.ref, got, err, read.want, read.err)
					return
				}
			}
		})
	}
	readers.Wait()
}
