package activity

import (
	"context"
	"time"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// trimBatch keeps each transaction of Trim short.
const trimBatch = 5000

// Trim removes from every log the events before a time, which must be a whole minute. It returns how many it
// removed.
func (s *Service) Trim(ctx context.Context, before time.Time) (total int64, err error) {
	buckets, err := s.queries.loggedBuckets(ctx)
	if err != nil {
		return 0, err
	}
	for _, bucket := range buckets {
		for {
			removed, err := s.queries.trim(ctx, bucket, before, trimBatch)
			total += removed
			if err != nil {
				return total, err
			}
			if removed < trimBatch {
				break
			}
		}
	}
	return total, nil
}

// loggedBuckets returns the id of everything that has a log, deleted buckets included.
func (q queries) loggedBuckets(ctx context.Context) ([]int64, error) {
	return pg.All(ctx, q.db, pg.Single[int64], `
		WITH RECURSIVE logged AS (
			SELECT min(bucket) AS bucket FROM activity
			UNION ALL
			SELECT (SELECT min(bucket) FROM activity WHERE bucket > logged.bucket) FROM logged WHERE bucket IS NOT NULL)
		SELECT bucket FROM logged WHERE bucket IS NOT NULL`)
}

// trim removes up to limit of one log's events before a whole minute, and returns how many. It first removes the
// bursts and counts that were made from them, because loggedBuckets no longer finds a bucket once its last event
// is gone.
func (q queries) trim(ctx context.Context, bucket int64, before time.Time, limit int) (int64, error) {
	_, err := q.db.Exec(ctx, `
		WITH old AS (DELETE FROM bursts WHERE bucket = $1 AND first_at < $2 AND last_at < $2)
		DELETE FROM activity_minutes WHERE ctid = ANY(ARRAY(
			SELECT ctid FROM activity_minutes WHERE bucket = $1 AND minute < $2 ORDER BY minute LIMIT $3))`, bucket, before, limit)
	if err != nil {
		return 0, err
	}
	return q.db.Exec(ctx, `
		DELETE FROM activity WHERE ctid = ANY(ARRAY(
			SELECT ctid FROM activity WHERE bucket = $1 AND seq < $2 ORDER BY seq LIMIT $3))`, bucket, history.First(before), limit)
}
