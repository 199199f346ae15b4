package storage_test

import (
	"testing"

	"cairn/storage"
	"cairn/storage/storagetest/must"
)

func TestErasedBytesLeaveTheBlobStoreWithoutTheUsualGrace(t *testing.T) {
	f := newFixture(t)
	f.delete("erased", f.put("erased", string(noise(1, 10_000))))
	f.delete("kept", f.put("kept", string(noise(2, 10_000))))
	f.switchSoftDeleteOff()
	f.delete("destroyed", f.put("destroyed", string(noise(3, 10_000))))

	must.Get(f.Erase(t.Context(), operator, storage.Erasure{Bucket: bucket, Key: "erased"}))(t)
	must.OK(t, f.CollectErased(t.Context()))
	// What was destroyed without an erasure keeps its grace period.
	if files, waiting := f.blobFiles(), f.count(`SELECT count(*) FROM blobs WHERE refs = 0`); len(files) != 2 || waiting != 1 {
		t.Errorf("the blob store has %v, of which %d wait for the collector", files, waiting)
	}
}
