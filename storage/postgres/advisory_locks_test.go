package postgres_test

import (
	"testing"

	"cairn/storage/postgres"
	"cairn/storage/postgres/pgtest"
)

func TestManyLocksShareOneConnectionAndKeepEveryoneElseOut(t *testing.T) {
	db := pgtest.NewEmpty(t)
	otherNode := open(t, postgres.Options{URL: db.URL, Throwaway: true})
	try := func(db *postgres.Database, id int32) (unlock func()) {
		t.Helper()
		unlock, err := db.Pool.TryLock(t.Context(), postgres.LockKey{Class: 1, ID: id})
		if err != nil {
			t.Fatal(err)
		}
		return unlock
	}
	var unlocks []func()
	for id := range int32(40) {
		unlocks = append(unlocks, try(db, id))
	}
	if inUse := db.Stats().InUse; inUse != 1 {
		t.Fatalf("40 locks take %d connections", inUse)
	}
	if try(db, 0) != nil || try(otherNode, 0) != nil {
		t.Fatal("a lock was given out twice")
	}

	otherNode.MustExecContext(t.Context(), `SELECT pg_terminate_backend(pid, 60000) FROM pg_locks WHERE locktype = 'advisory' AND objid = 0
		AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`)
	unlockLast := try(db, 40)
	for _, unlock := range unlocks {
		unlock()
	}
	if unlockLast == nil || try(otherNode, 40) != nil {
		t.Fatal("a lock that was taken after the connection was lost is not held")
	}
	unlockLast()
	if inUse := db.Stats().InUse; inUse != 0 {
		t.Errorf("%d connections are in use without a lock", inUse)
	}
}
