package worker

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"hash/crc32"
	"math"

	"github.com/jmoiron/sqlx"
)

const lockClass = 0x776f726b

func lockID(name string) int32 { return int32(crc32.ChecksumIEEE([]byte(name)) & math.MaxInt32) }

// Hold runs work unless some node holds this name already. PostgreSQL lets go
// when a node dies. A node that only lost its connection works on until its next
// query, so the lock saves effort, and safety must not rest on it.
func Hold(ctx context.Context, db *sqlx.DB, name string, work func() error) (held bool, err error) {
	conn, err := db.Conn(ctx)
	if err != nil {
		return false, err
	}
	defer conn.Close()
	ctx = context.WithoutCancel(ctx)
	if err := conn.QueryRowContext(ctx, `SELECT pg_try_advisory_lock($1, $2)`, lockClass, lockID(name)).Scan(&held); err != nil || !held {
		return false, err
	}
	defer release(ctx, conn, name)
	return true, work()
}

func release(ctx context.Context, conn *sql.Conn, name string) {
	if _, err := conn.ExecContext(ctx, `SELECT pg_advisory_unlock($1, $2)`, lockClass, lockID(name)); err != nil {
		_ = conn.Raw(func(any) error { return driver.ErrBadConn }) // Keeps it out of the pool.
	}
}

func isHeld(ctx context.Context, db *sqlx.DB, name string) (held bool, err error) {
	err = db.GetContext(ctx, &held, `SELECT EXISTS (SELECT FROM pg_locks WHERE locktype = 'advisory' AND classid = $1 AND objid = $2
		AND database = (SELECT oid FROM pg_database WHERE datname = current_database()))`, lockClass, lockID(name))
	return held, err
}
