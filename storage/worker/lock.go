package worker

import (
	"context"
	"hash/crc32"
	"math"

	"github.com/jmoiron/sqlx"

	"cairn/storage/postgres"
)

const lockClass = 0x776f726b

func lockID(name string) int32 { return int32(crc32.ChecksumIEEE([]byte(name)) & math.MaxInt32) }

// Hold runs work unless some node holds this name already. PostgreSQL lets go
// when a node dies. A node that only lost its connection works on until its next
// query, so the lock saves effort, and safety must not rest on it.
func Hold(ctx context.Context, db *sqlx.DB, name string, work func() error) (held bool, err error) {
	unlock, err := postgres.PoolOf(db).TryLock(ctx, postgres.LockKey{Class: lockClass, ID: lockID(name)})
	if unlock == nil {
		return false, err
	}
	defer unlock()
	return true, work()
}

func isHeld(ctx context.Context, db *sqlx.DB, name string) (held bool, err error) {
	err = db.GetContext(ctx, &held, `SELECT EXISTS (SELECT FROM pg_locks WHERE locktype = 'advisory' AND classid = $1 AND objid = $2
		AND database = (SELECT oid FROM pg_database WHERE datname = current_database()))`, lockClass, lockID(name))
	return held, err
}
