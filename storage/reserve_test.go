package storage_test

import (
	"context"
	"errors"
	"math"
	"testing"
	"time"

	"cairn/storage/errs"
	"cairn/storage/internal/keymap"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

// withFullDisk goes on with a node whose reserve is larger than its disk.
func (f *fixture) withFullDisk() {
	f.config.DiskReserve = new(int64(math.MaxInt64 / 4))
	f.Store = f.anotherNode()
}

func TestOnAFullDiskAJobMayRecoverButNotCopy(t *testing.T) {
	f := newFixture(t)
	f.putAll("from/kept", "from/deleted")
	f.withFullDisk()
	if !f.UnderPressure() {
		t.Error("a full disk is not under pressure")
	}
	f.delete("from/deleted", "")
	f.runJob(recovery.Spec{Kind: recovery.Undelete, Bucket: bucket, Folders: []string{"from/"}})
	_, err := f.tryJob(owner, recovery.Spec{Kind: recovery.Copy, Bucket: bucket, Folders: []string{"from/"}, From: "from/", Into: "to/", ToBucket: bucket})
	f.wantError(err, errs.DiskFull)
	f.wantKeys("from/deleted", "from/kept")
}

func TestAnEarlyCollectionLeavesWhatABackupHolds(t *testing.T) {
	f := newFixture(t)
	f.switchSoftDeleteOff()
	held := f.put("held", string(noise(1, 10_000)))
	keys := must.Get(keymap.Open(t.Context(), f.db.DB, time.Now))(t)
	defer keys.Close()
	hold := must.Get(keys.HoldBlobs(t.Context()))(t)
	defer hold.Release(t.Context())
	_, last, err := keys.SurveyBlobs(t.Context())
	must.OK(t, err)
	must.OK(t, hold.Narrow(t.Context(), [16]byte{}, last))
	later := f.put("later", string(noise(2, 10_000)))
	f.delete("held", held)
	f.delete("later", later)
	f.sql(`UPDATE blobs SET released_at = now() - interval '1 minute'`)

	f.runWorker("collector")
	if files := f.blobFiles(); len(files) != 2 {
		t.Fatalf("without pressure, %d files are left, want both", len(files))
	}
	f.withFullDisk()
	f.runWorker("collector")
	if files, kept := f.blobFiles(), f.count(`SELECT count(*) FROM blobs WHERE id = $1`, last); len(files) != 1 || kept != 1 {
		t.Errorf("the files %v are left, want only that of %s", files, last)
	}
}

func TestANodeThatCannotRenewItsPinsHoldsBackAnEarlyCollection(t *testing.T) {
	f := newFixture(t)
	keys := must.Get(keymap.Open(t.Context(), f.db.DB, time.Now))(t)
	defer keys.Close()
	cutoff := must.Get(keys.TakeCutoff(t.Context()))(t)
	renewals := keys.NewRenewals()
	failure := errors.New("no room for the update")
	f.wantError(renewals.Announce(t.Context(), func(context.Context) error { return failure }), failure)
	if must.Get(keys.AllRenewedSince(t.Context(), cutoff))(t) {
		t.Error("a failed renewal counts as one")
	}
	renewals.Withdraw(t.Context())
	if !must.Get(keys.AllRenewedSince(t.Context(), cutoff))(t) {
		t.Error("a node without transfers holds the collection back")
	}
}
