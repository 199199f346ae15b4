package storage

import (
	"context"
	"slices"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/typed"
)

// The default and the longest soft-delete period.
const (
	DefaultSoftDelete = 7 * 24 * time.Hour
	MaxSoftDelete     = 365 * 24 * time.Hour
)

// DefaultProtection is in force at a site that has never been served.
var DefaultProtection = Protection{SoftDelete: DefaultSoftDelete, Versioning: VersioningOptional}

// rememberProtection saves a server's protection, or loads the saved one for a command. If a command used the
// default instead, it could destroy what the server would have kept.
func rememberProtection(ctx context.Context, keys *keymap.Keymap, given *Protection) (Protection, error) {
	if given == nil {
		saved := DefaultProtection
		err := keys.LoadProtection(ctx, &saved)
		return saved, err
	}
	protection := *given
	if protection.Versioning == "" {
		protection.Versioning = VersioningOptional
	}
	if !slices.Contains([]VersioningPolicy{VersioningOptional, VersioningDefault, VersioningRequired}, protection.Versioning) {
		return protection, errs.Invalid("versioning can be optional, default or required")
	}
	for _, period := range []time.Duration{protection.SoftDelete, protection.SoftDeleteMin} {
		if err := checkPeriod(period); err != nil {
			return protection, err
		}
	}
	return protection, keys.SaveProtection(ctx, protection)
}

func checkPeriod(period time.Duration) error {
	if period < 0 || period > MaxSoftDelete || period%time.Second != 0 {
		return errs.Invalid("a soft-delete period is a whole number of seconds, from 0 to 365 days")
	}
	return nil
}

// Protection returns the site's protection. Its PeriodOf gives a bucket's soft-delete period.
func (s *Store) Protection() Protection { return s.keymap.Protection }

// SetSoftDelete sets a bucket's own soft-delete period, or with nil gives it the site's. What is soft-deleted
// already keeps the period that it had. Making the period shorter needs the right to erase.
func (s *Store) SetSoftDelete(ctx context.Context, actor access.Actor, name string, period *time.Duration) error {
	protection := s.Protection()
	if _, err := s.BucketFor(ctx, actor, access.SetSoftDelete, name); err != nil {
		return err
	}
	detail := "the site's default"
	if period != nil {
		if err := checkPeriod(*period); err != nil {
			return err
		}
		if *period < protection.SoftDeleteMin {
			return errs.Invalid("this site keeps deleted content for at least %s", typed.Period(protection.SoftDeleteMin))
		}
		detail = typed.Period(*period)
	}
	// This does not go through changeBucket, because a secondary has a period of its own too.
	return s.core.Explain(ctx, s.keymap.ChangeLocalSettings(ctx, actor, name, func(bucket *BucketUsage) (keymap.BucketEvent, error) {
		event := keymap.BucketEvent{Action: history.SoftDeleteSet, Detail: detail}
		if err := permit.InBucket(actor, access.SetSoftDelete, bucketOf(bucket)); err != nil {
			return event, err
		}
		before := protection.PeriodOf(&bucket.Bucket)
		bucket.SoftDelete = period
		if protection.PeriodOf(&bucket.Bucket) < before {
			return event, permit.InBucket(actor, access.Erase, &bucket.Bucket)
		}
		return event, nil
	}))
}
