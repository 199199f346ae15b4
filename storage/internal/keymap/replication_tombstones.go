package keymap

import (
	"context"
	"time"
)

// DropTombstones removes up to limit tombstones that are no newer than the horizon.
func (s session) DropTombstones(ctx context.Context, bucket int64, horizon time.Time, limit int) (int64, error) {
	return s.db.Exec(ctx, `DELETE FROM tombstones WHERE ctid = ANY(ARRAY(
		SELECT ctid FROM tombstones WHERE bucket = $1 AND removed_at <= $2 LIMIT $3))`, bucket, horizon, limit)
}

// Tombstones counts a bucket's tombstones.
func (s session) Tombstones(ctx context.Context, bucket int64) (count int64, err error) {
	_, err = s.db.One(ctx, `SELECT count(*) FROM tombstones WHERE bucket = $1`, []any{bucket}, &count)
	return count, err
}
