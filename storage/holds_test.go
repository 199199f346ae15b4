package storage_test

import (
	"testing"
	"time"

	"github.com/google/uuid"

	"cairn/storage/internal/keymap"
)

func TestAHoldKeepsCollectorsOffItsRangeForAsLongAsItsProcessLives(t *testing.T) {
	f := newFixture(t)
	keys := must(keymap.Open(t.Context(), f.db.DB, time.Now))
	defer keys.Close()
	hold := must(keys.HoldBlobs(t.Context()))
	defer hold.Release(t.Context())
	for range 3 {
		f.delete("k", f.put("k", string(noise(1, 5000))))
	}
	f.wantFilesAfterCollecting(0, 3)
	var ids []uuid.UUID
	check(f.db.SelectContext(t.Context(), &ids, `SELECT id FROM blobs ORDER BY id`))
	check(hold.Narrow(t.Context(), ids[0], ids[1]))
	f.wantFilesAfterCollecting(0, 1)
	f.sql(`SELECT pg_terminate_backend(pid, 60000) FROM pg_locks JOIN backup_holds ON objid = id::oid WHERE locktype = 'advisory'`)
	f.wantFilesAfterCollecting(0, 0)
	if hold.Narrow(t.Context(), ids[1], ids[1]) == nil {
		t.Error("a hold that was lost does not say so")
	}
}
