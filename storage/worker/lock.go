package worker

import (
	"context"
	"hash/crc32"
	"math"
	"time"

	"github.com/jmoiron/sqlx"

	"cairn/storage/postgres"
)

const lockClass = 0x776f726b

func lockID(name string) int32 { return int32(crc32.ChecksumIEEE([]byte(name)) & math.MaxInt32) }

// TryWithLock runs work under the advisory lock for a name, and reports whether it got the lock. It does not wait
// for a lock that is taken.
//
// PostgreSQL releases the lock when a node dies. But a node that has only lost its connection goes on
// working until its next query. So the lock only saves duplicate effort, and safety must not depend on it.
func TryWithLock(ctx context.Context, db *sqlx.DB, name string, work func() error) (locked bool, err error) {
	unlock, err := postgres.PoolOf(db).TryLock(ctx, postgres.LockKey{Class: lockClass, ID: lockID(name)})
	if unlock == nil {
		return false, err
	}
	defer unlock()
	return true, work()
}

// lockPoll is how often WithLock tries a lock that is taken.
const lockPoll = 20 * time.Millisecond

// WithLock is TryWithLock that waits for the lock. It uses no connection of its own meanwhile.
func WithLock(ctx context.Context, db *sqlx.DB, name string, work func() error) error {
	for {
		if locked, err := TryWithLock(ctx, db, name, work); locked || err != nil {
			return err
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(lockPoll):
		}
	}
}

// isLocked reports whether any node has the advisory lock for a name.
func isLocked(ctx context.Context, db *sqlx.DB, name string) (locked bool, err error) {
	err = db.GetContext(ctx, &locked, `SELECT EXISTS (SELECT FROM pg_locks WHERE locktype = 'advisory' AND classid = $1 AND objid = $2
		AND database = (SELECT oid FROM pg_database WHERE datname = current_database()))`, lockClass, lockID(name))
	return locked, err
}
