package activity

import (
	"context"
	"time"

	"cairn/storage/access"
	"cairn/storage/burst"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/pg"
	"cairn/storage/paging"
)

// Changes counts what happened to files in the interval that begins at a time.
type Changes struct {
	At time.Time
	burst.Counts
}

// ChangesOverTime counts a bucket's changes in each of the last count intervals, oldest first. The interval must
// be a whole number of minutes.
func (s *Service) ChangesOverTime(ctx context.Context, actor access.Actor, name string, interval time.Duration, count int) ([]Changes, error) {
	bucket, err := s.core.BucketFor(ctx, actor, access.Manage, name)
	if err != nil {
		return nil, err
	}
	if interval <= 0 || interval%time.Minute != 0 || count < 1 || count > paging.Max {
		return nil, errs.Invalid("ask for 1 to %d intervals of whole minutes", paging.Max)
	}
	from := s.core.Now().Truncate(interval).Add(-time.Duration(count-1) * interval)
	changes := make([]Changes, count)
	for i := range changes {
		changes[i].At = from.Add(time.Duration(i) * interval)
	}
	tallies, err := s.queries.tallies(ctx, bucket.ID, from, interval)
	for _, tally := range tallies {
		changes[min(int(tally.At.Sub(from)/interval), count-1)].Add(tally.Action, tally.Changes)
	}
	return changes, s.core.Explain(ctx, err)
}

// tally is how many changes of one kind fell in the interval that begins at a time.
type tally struct {
	At      time.Time
	Action  history.Action
	Changes int64
}

// tallies adds up a bucket's minutes into intervals, from a time on.
func (q queries) tallies(ctx context.Context, bucket int64, from time.Time, interval time.Duration) ([]tally, error) {
	return pg.All(ctx, q.db, func(t *tally) []any { return []any{&t.At, &t.Action, &t.Changes} }, `
		SELECT date_bin(make_interval(secs => $3), minute, $2), action, sum(changes) FROM activity_minutes
		WHERE bucket = $1 AND minute >= $2 GROUP BY 1, 2`, bucket, from, interval.Seconds())
}
