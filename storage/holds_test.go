package storage_test

import (
	"testing"
	"time"

	"github.com/google/uuid"

	"cairn/storage/internal/keymap"
	"cairn/storage/storagetest/must"
)

func TestAHoldKeepsCollectorsOffItsRangeForAsLongAsItsProcessLives(t *testing.T) {
	f := newFixture(t)
	f.switchSoftDeleteOff()
	keys := must.Get(keymap.Open(t.Context(), f.db.DB, time.Now))(t)
	defer keys.Close()
	hold := must.Get(keys.HoldBlobs(t.Context()))(t)
	defer hold.Release(t.Context())
	for range 3 {
		f.delete("k", f.put("k", string(noise(1, 5000))))
	}
	f.wantFilesAfterCollecting(0, 3)
	var ids []uuid.UUID
	must.OK(t, f.db.SelectContext(t.Context(), &ids, `SELECT id FROM blobs ORDER BY id`))
	must.OK(t, hold.Narrow(t.Context(), ids[0], ids[1]))
	f.wantFilesAfterCollecting(0, 1)
	f.sql(`SELECT pg_terminate_backend(pid, 60000) FROM pg_locks JOIN backup_holds ON objid = id::oid WHERE locktype = 'advisory'`)
	f.wantFilesAfterCollecting(0, 0)
	if hold.Narrow(t.Context(), ids[1], ids[1]) == nil {
		t.Error("a hold that was lost does not say so")
	}
}
