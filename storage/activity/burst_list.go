package activity

import (
	"context"
	"time"

	"cairn/storage/access"
	"cairn/storage/burst"
	"cairn/storage/errs"
	"cairn/storage/paging"
	"cairn/storage/valid"
)

// Bursts returns a bucket's bursts, newest first, to someone who may manage it.
func (s *Service) Bursts(ctx context.Context, actor access.Actor, name string, query BurstQuery) (paging.Page[burst.Burst], error) {
	bucket, err := s.core.BucketFor(ctx, actor, access.Manage, name)
	if err == nil {
		err = valid.Text(query.After)
	}
	if err != nil {
		return paging.Page[burst.Burst]{}, err
	}
	limit := paging.Size(query.Limit)
	query.Limit = limit + 1
	bursts, err := s.queries.bursts(ctx, bucket.ID, query)
	return paging.Cut(bursts, limit, func(b burst.Burst) string { return b.ID }), s.core.Explain(ctx, err)
}

// DismissBurst hides a burst's notice from everyone, or shows it again.
func (s *Service) DismissBurst(ctx context.Context, actor access.Actor, name, id string, dismiss bool) error {
	bucket, err := s.core.BucketFor(ctx, actor, access.Configure, name)
	if err == nil {
		err = valid.Text(id)
	}
	if err != nil {
		return err
	}
	found, err := s.queries.setDismissed(ctx, actor, bucket.ID, id, dismiss)
	if err == nil && !found {
		return errs.NoSuchBurst
	}
	return s.core.Explain(ctx, err)
}

// Changes counts what happened to files in the interval that begins at a time.
type Changes struct {
	At time.Time
	burst.Counts
}

// ChangesOverTime counts a bucket's changes in its last intervals, oldest first. An interval is whole minutes.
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
