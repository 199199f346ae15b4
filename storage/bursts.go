package storage

import (
	"context"
	"time"

	"cairn/storage/access"
	"cairn/storage/burst"
	"cairn/storage/internal/keymap"
)

type (
	// Burst is an unusual run of changes by one person, with one access key or none.
	Burst = burst.Burst
	// BurstQuery selects a bucket's bursts.
	BurstQuery = keymap.BurstQuery
)

// ErrNoSuchBurst reports an id that is not one of the bucket's bursts.
const ErrNoSuchBurst Error = "the burst does not exist"

// Bursts returns a bucket's bursts, newest first, to someone who may manage it.
func (s *Store) Bursts(ctx context.Context, actor access.Actor, name string, query BurstQuery) (Page[Burst], error) {
	bucket, err := s.BucketFor(ctx, actor, access.Manage, name)
	if err == nil {
		err = checkText(query.After)
	}
	if err != nil {
		return Page[Burst]{}, err
	}
	limit := pageSize(query.Limit)
	query.Limit = limit + 1
	bursts, err := s.keymap.Bursts(ctx, bucket.ID, query)
	return pageOf(bursts, limit, func(b Burst) string { return b.ID }), s.explain(ctx, err)
}

// DismissBurst hides a burst's notice from everyone, or shows it again.
func (s *Store) DismissBurst(ctx context.Context, actor access.Actor, name, id string, dismiss bool) error {
	bucket, err := s.BucketFor(ctx, actor, access.Configure, name)
	if err == nil {
		err = checkText(id)
	}
	if err != nil {
		return err
	}
	found, err := s.keymap.DismissBurst(ctx, actor, bucket.ID, id, dismiss)
	if err == nil && !found {
		return ErrNoSuchBurst
	}
	return s.explain(ctx, err)
}

// Changes counts what happened to files in the interval that begins at a time.
type Changes struct {
	At time.Time
	burst.Counts
}

// ChangesOverTime counts a bucket's changes in its last intervals, oldest first. An interval is whole minutes.
func (s *Store) ChangesOverTime(ctx context.Context, actor access.Actor, name string, interval time.Duration, count int) ([]Changes, error) {
	bucket, err := s.BucketFor(ctx, actor, access.Manage, name)
	if err != nil {
		return nil, err
	}
	if interval <= 0 || interval%time.Minute != 0 || count < 1 || count > MaxPage {
		return nil, invalid("ask for 1 to %d intervals of whole minutes", MaxPage)
	}
	from := s.keymap.Clock.Now().Truncate(interval).Add(-time.Duration(count-1) * interval)
	changes := make([]Changes, count)
	for i := range changes {
		changes[i].At = from.Add(time.Duration(i) * interval)
	}
	tallies, err := s.keymap.Tallies(ctx, bucket.ID, from, interval)
	for _, tally := range tallies {
		changes[min(int(tally.At.Sub(from)/interval), count-1)].Add(tally.Action, tally.Changes)
	}
	return changes, s.explain(ctx, err)
}
