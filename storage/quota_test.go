package storage_test

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"sync"
	"testing"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/storagetest"
	"cairn/storage/storagetest/must"
)

func TestAQuotaHoldsAgainstRacingNodes(t *testing.T) {
	f := newFixture(t)
	nodes := []*storage.Store{f.Store, f.anotherNode()}
	for _, quota := range []storage.Quota{{Bytes: 205}, {Objects: 45}} {
		must.OK(t, f.SetQuota(t.Context(), owner, bucket, quota))
		var writers sync.WaitGroup
		for i := range 100 {
			writers.Go(func() {
				request := storage.PutRequest{Bucket: bucket, Key: fmt.Sprintf("%d/k", i), Body: strings.NewReader("0123456789")}
				if _, err := nodes[i%2].Put(t.Context(), owner, request); err != nil && !errors.Is(err, errs.QuotaExceeded) {
					t.Error(err)
				}
			})
		}
		writers.Wait()
		if got, want := f.usage().Versions, quota.Bytes/10+quota.Objects; got != want {
			t.Errorf("%+v let in %d versions, want %d", quota, got, want)
		}
	}
}

func TestAFullBucketCanBeCleanedUp(t *testing.T) {
	f := newFixture(t)
	first := f.put("k", "12345")
	must.OK(t, f.SetQuota(t.Context(), owner, bucket, storage.Quota{Bytes: 4, Objects: 1}))
	f.wantError(errorOf(f.Copy(t.Context(), owner, storage.CopyRequest{From: ref("k", ""), Bucket: bucket, Key: "x"})), errs.QuotaExceeded)
	f.delete("k", "")
	must.Get(storagetest.Undelete(t.Context(), f.Store, owner, bucket, "k"))(t)
	f.delete("k", first)
	must.OK(t, f.SetVersioning(t.Context(), owner, bucket, history.Suspended))
	f.put("k", "1234")
	f.put("k", "abcd")
}

func TestUnfinishedUploadsCountAgainstTheQuota(t *testing.T) {
	f := newFixture(t)
	must.OK(t, f.SetQuota(t.Context(), owner, bucket, storage.Quota{Bytes: 10}))
	upload := storage.UploadRef{Bucket: bucket, Key: "k", ID: must.Get(f.StartUpload(t.Context(), owner, storage.NewUpload{Bucket: bucket, Key: "k"}))(t).ID.String()}
	part := must.Get(f.PutPart(t.Context(), owner, upload, 1, strings.NewReader("0123456789"), storage.Digests{}))(t)
	f.wantError(errorOf(f.PutPart(t.Context(), owner, upload, 2, strings.NewReader("!"), storage.Digests{})), errs.QuotaExceeded)
	f.wantError(errorOf(f.tryPut("other", []byte("!"))), errs.QuotaExceeded)
	must.Get(f.CompleteUpload(t.Context(), owner, upload, storage.Completion{Parts: []storage.Part{part}}))(t)
}

func TestAnAdminsQuotaBindsTheOwner(t *testing.T) {
	f := newFixture(t)
	f.wantError(f.SetQuota(t.Context(), colleague, bucket, storage.Quota{Bytes: 1}), errs.AccessDenied)
	must.OK(t, f.SetQuota(t.Context(), stranger, bucket, storage.Quota{Bytes: 1}))
	f.wantError(f.SetQuota(t.Context(), owner, bucket, storage.Quota{}), errs.AccessDenied)
}

func TestPhysicalBytesCountEachBlobOnceUntilItIsCollected(t *testing.T) {
	f := newFixture(t)
	f.switchSoftDeleteOff()
	first := must.Get(f.tryPut("k", bytes.Repeat([]byte("x"), 5000)))(t).VersionID()
	second := must.Get(f.Copy(t.Context(), owner, storage.CopyRequest{From: ref("k", ""), Bucket: bucket, Key: "k"}))(t).VersionID()
	f.put("small", "123")
	before := f.usage()
	f.delete("k", first)
	f.delete("k", second)
	must.Get(f.Collect(t.Context(), 0))(t)
	if before.StoredBytes != 10_003 || before.PhysicalBytes != 5003 || f.usage().PhysicalBytes != 3 {
		t.Errorf("got %+v, then %+v", before, f.usage())
	}
}
