package keymap

import (
	"context"
	"time"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// LoggedBuckets returns the id of everything that has a log, deleted buckets included.
func (s session) LoggedBuckets(ctx context.Context) ([]int64, error) {
	return pg.All(ctx, s.db, pg.Single[int64], `
		WITH RECURSIVE logged AS (
			SELECT min(bucket) AS bucket FROM activity
			UNION ALL
			SELECT (SELECT min(bucket) FROM activity WHERE bucket > logged.bucket) FROM logged WHERE bucket IS NOT NULL)
		SELECT bucket FROM logged WHERE bucket IS NOT NULL`)
}

// TrimActivity removes up to limit of a log's events from before a whole minute, and says how many.
// What was made from them goes first, while LoggedBuckets still finds the bucket.
func (s session) TrimActivity(ctx context.Context, bucket int64, before time.Time, limit int) (int64, error) {
	_, err := s.db.Exec(ctx, `
		WITH old AS (DELETE FROM bursts WHERE bucket = $1 AND first_at < $2 AND last_at < $2)
		DELETE FROM activity_minutes WHERE ctid = ANY(ARRAY(
			SELECT ctid FROM activity_minutes WHERE bucket = $1 AND minute < $2 ORDER BY minute LIMIT $3))`, bucket, before, limit)
	if err != nil {
		return 0, err
	}
	return s.db.Exec(ctx, `
		DELETE FROM activity WHERE ctid = ANY(ARRAY(
			SELECT ctid FROM activity WHERE bucket = $1 AND seq < $2 ORDER BY seq LIMIT $3))`, bucket, history.First(before), limit)
}
