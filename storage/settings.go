package storage

import (
	"cmp"
	"context"
	"fmt"
	"strconv"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
)

// SetVersioning enables or suspends versioning. It can never be off again.
func (s *Store) SetVersioning(ctx context.Context, actor access.Actor, name string, state history.Versioning) error {
	return s.changeBucket(ctx, actor, access.PutBucketVersioning, name, func(bucket *Bucket) (keymap.BucketEvent, error) {
		return keymap.BucketEvent{Action: history.VersioningSet, Detail: string(state)}, setVersioning(bucket, state)
	})
}

func setVersioning(bucket *Bucket, state history.Versioning) error {
	if state != history.Enabled && state != history.Suspended {
		return errs.Invalid("versioning can be enabled or suspended")
	}
	if state != history.Enabled && bucket.Replication != nil {
		return fmt.Errorf("%w, which needs versioning enabled; an admin can detach it", errs.Replicated)
	}
	bucket.Versioning = state
	return nil
}

// SetMFADelete switches MFA Delete, and versioning with it unless state is empty.
// Switching it on needs a code too, which proves that someone can give one.
func (s *Store) SetMFADelete(ctx context.Context, actor access.Actor, name string, on bool, state history.Versioning) error {
	return s.changeBucket(ctx, actor, access.PutBucketVersioning, name, func(bucket *Bucket) (event keymap.BucketEvent, err error) {
		if bucket.MFADelete = on; on {
			err = permit.InBucket(actor, access.PutBucketVersioning, bucket)
		}
		if on && len(bucket.Expiry) > 0 {
			err = errs.RulesWithMFADelete
		}
		if state != "" {
			err = cmp.Or(err, setVersioning(bucket, state))
		}
		return keymap.BucketEvent{Action: history.MFADeleteSet, Detail: strconv.FormatBool(on) + ", versioning " + string(bucket.Versioning)}, err
	})
}

func (s *Store) changeBucket(ctx context.Context, actor access.Actor, action access.Action, name string,
	change func(*Bucket) (keymap.BucketEvent, error),
) error {
	return s.changeBucketIf(ctx, actor, name, func(bucket *Bucket) error { return permit.InBucket(actor, action, bucket) }, change)
}

func (s *Store) changeBucketIf(ctx context.Context, actor access.Actor, name string, permitted func(*Bucket) error,
	change func(*Bucket) (keymap.BucketEvent, error),
) error {
	// Asked first, so that a stranger cannot hold up writers by queueing for the lock.
	bucket, err := s.core.Bucket(ctx, name)
	if err != nil {
		return err
	}
	if err := permitted(&bucket.Bucket); err != nil {
		return err
	}
	return s.core.Explain(ctx, s.keymap.ChangeBucket(ctx, actor, name, func(bucket *BucketUsage) (keymap.BucketEvent, error) {
		if bucket == nil {
			return keymap.BucketEvent{}, errs.NoSuchBucket
		}
		if err := permitted(&bucket.Bucket); err != nil {
			return keymap.BucketEvent{}, err
		}
		if bucket.IsSecondary() {
			return keymap.BucketEvent{}, errs.AtSecondary(bucket.Replication.PrimaryName())
		}
		return change(&bucket.Bucket)
	}))
}
