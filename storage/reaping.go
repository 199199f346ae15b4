package storage

import (
	"context"
	"fmt"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/reaper"
)

// MaxKeptMarkers is the most markers that a bucket can keep for each key.
const MaxKeptMarkers = 100

// SetReaping chooses how a bucket's extraneous markers are cleared away.
func (s *Store) SetReaping(ctx context.Context, actor access.Actor, name string, policy history.Reaping) error {
	if policy.MinAge < 0 || policy.Keep < 0 || policy.Keep > MaxKeptMarkers {
		return errs.Invalid("the minimum age cannot be negative, and 0 to %d markers can be kept", MaxKeptMarkers)
	}
	return s.changeBucket(ctx, actor, access.Configure, name, func(bucket *Bucket) (keymap.BucketEvent, error) {
		bucket.Reaping = &policy
		return keymap.BucketEvent{Action: history.ReapingSet, Detail: fmt.Sprintf("in band %t, background %t, minimum age %s, keep %d",
			policy.InBand, policy.Background, policy.MinAge, policy.Keep)}, nil
	})
}

// ReapOptions narrow a pass of the reaper.
type ReapOptions = reaper.Options

func (s *Store) permitReaping(ctx context.Context, actor access.Actor, options ReapOptions) error {
	if err := permit.Admin(actor); err != nil {
		return err
	}
	if options.MinAge != nil && *options.MinAge < 0 {
		return errs.Invalid("the minimum age cannot be negative")
	}
	if options.Bucket == "" {
		return nil
	}
	bucket, err := s.unlessSecondary(ctx, options.Bucket)
	if err != nil {
		return err
	}
	if !bucket.Reaps().Background {
		return errs.Invalid("background reaping is switched off in the settings of %s", bucket.Name)
	}
	return nil
}

// Reap runs a pass now, in this process, and returns how many markers it took.
func (s *Store) Reap(ctx context.Context, actor access.Actor, options ReapOptions) (int64, error) {
	if err := s.permitReaping(ctx, actor, options); err != nil {
		return 0, err
	}
	pass, err := s.runner.RunNow(ctx, reaper.Name, reaper.Progress{Options: options})
	if pass == nil {
		return 0, s.core.Explain(ctx, err)
	}
	return pass.Items, s.core.Explain(ctx, err)
}
