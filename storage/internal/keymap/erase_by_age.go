package keymap

import (
	"context"
	"time"

	"cairn/storage/internal/pg"
	"cairn/storage/recovery"
)

// This file finds and erases what has come to the end of its soft-delete period.

// firstErasure and lastErasure are when the periods of the soft-deleted versions in the bucket of u end.
const (
	firstErasure = `(SELECT min(erase_at) FROM soft_deleted WHERE bucket = u.bucket AND erase_at IS NOT NULL)`
	lastErasure  = `(SELECT max(erase_at) FROM soft_deleted WHERE bucket = u.bucket AND erase_at IS NOT NULL)`
)

// ErasureTimes returns when the first and the last period of the site's soft-deleted versions end. They are zero if
// it has none.
func (s session) ErasureTimes(ctx context.Context) (first, last time.Time, err error) {
	_, err = s.db.One(ctx, `SELECT min(`+firstErasure+`), max(`+lastErasure+`) FROM bucket_usage u WHERE soft_deleted > 0`,
		nil, pg.OrZero(&first), pg.OrZero(&last))
	return first, last, err
}

// DueRange is the versions of one bucket whose periods end from From to Until, both included.
type DueRange struct {
	Bucket      int64
	From, Until time.Time
}

// DueRanges returns a range for each bucket that has versions whose period has ended by a time.
func (s session) DueRanges(ctx context.Context, by time.Time) ([]DueRange, error) {
	return pg.All(ctx, s.db, func(r *DueRange) []any { return []any{&r.Bucket, &r.From, &r.Until} }, `
		SELECT u.bucket, due.first, $1::timestamptz FROM bucket_usage u, LATERAL (SELECT `+firstErasure+` AS first OFFSET 0) due
		WHERE u.soft_deleted > 0 AND due.first <= $1 ORDER BY due.first`, by)
}

var eraseDue = eraseQuery(`SELECT bucket, key, seq FROM soft_deleted WHERE bucket = $1 AND erase_at BETWEEN $2 AND $3
	ORDER BY erase_at LIMIT $4 FOR UPDATE SKIP LOCKED`)

// EraseDue erases up to limit versions from the start of a range, and moves that start up to them. It passes over
// a version that is being recovered.
func (m *Keymap) EraseDue(ctx context.Context, due *DueRange, limit int) (recovery.Tally, error) {
	erased, err := m.eraseBatch(ctx, PeriodEnded, eraseDue, due.Bucket, due.From, due.Until, limit)
	if erased.Files > 0 {
		due.From = erased.lastEraseAt
	}
	return erased.Tally, err
}

// DueBuckets returns the deleted buckets whose period has ended by a time, and that hold nothing more.
func (s session) DueBuckets(ctx context.Context, by time.Time) ([]int64, error) {
	return pg.All(ctx, s.db, pg.Single[int64], `SELECT id FROM buckets b WHERE deleted_at IS NOT NULL AND erase_at <= $1
		AND (SELECT soft_deleted FROM bucket_usage WHERE bucket = b.id) = 0`, by)
}

// EraseDueBucket is EraseBucket for one of DueBuckets. It leaves a bucket that has been restored and deleted again since.
func (m *Keymap) EraseDueBucket(ctx context.Context, id int64, by time.Time) error {
	_, err := m.eraseBucket(ctx, id, &by)
	return err
}
