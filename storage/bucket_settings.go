package storage

import (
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
		return keymap.BucketEvent{Action: history.VersioningSet, Detail: string(state)}, s.setVersioning(bucket, state)
	})
}

func (s *Store) setVersioning(bucket *Bucket, state history.Versioning) error {
	if state != history.Enabled && state != history.Suspended {
		return errs.Invalid("versioning can be enabled or suspended")
	}
	if state != history.Enabled && bucket.Replication != nil {
		return fmt.Errorf("%w, which needs versioning enabled; an admin can detach it", errs.Replicated)
	}
	if state != history.Enabled && state != bucket.Versioning && s.Protection().Versioning == VersioningRequired {
		return errs.VersioningRequired
	}
	bucket.Versioning = state
	return nil
}

// SetMFADelete switches MFA Delete, and versioning with it unless state is empty.
// Switching it on needs a code too, which proves that someone can give one.
func (s *Store) SetMFADelete(ctx context.Context, actor access.Actor, name string, on bool, state history.Versioning) error {
	return s.changeBucket(ctx, actor, access.PutBucketVersioning, name, func(bucket *Bucket) (keymap.BucketEvent, error) {
		bucket.MFADelete = on
		if on {
			if len(bucket.Expiry) > 0 {
				return keymap.BucketEvent{}, errs.RulesWithMFADelete
			}
			// With MFA Delete now set, asking again demands the code.
			if err := permit.InBucket(actor, access.PutBucketVersioning, bucket); err != nil {
				return keymap.BucketEvent{}, err
			}
		}
		if state != "" {
			if err := s.setVersioning(bucket, state); err != nil {
				return keymap.BucketEvent{}, err
			}
		}
		return keymap.BucketEvent{Action: history.MFADeleteSet, Detail: strconv.FormatBool(on) + ", versioning " + string(bucket.Versioning)}, nil
	})
}

// changeBucket edits a bucket's settings under its lock, if the actor may take the action. The event that change
// returns is logged, unless change fails.
func (s *Store) changeBucket(ctx context.Context, actor access.Actor, action access.Action, name string,
	change func(*Bucket) (keymap.BucketEvent, error),
) error {
	permitted := func(bucket *BucketUsage) error { return permit.InBucket(actor, action, &bucket.Bucket) }
	return s.changeBucketIf(ctx, actor, name, permitted, change)
}

// changeBucketIf is changeBucket with the caller's own check of permission.
func (s *Store) changeBucketIf(ctx context.Context, actor access.Actor, name string, permitted func(*BucketUsage) error,
	change func(*Bucket) (keymap.BucketEvent, error),
) error {
	// Permission is checked once before the lock too, so that a stranger cannot hold up writers by queueing for it.
	bucket, err := s.core.Bucket(ctx, name)
	if err != nil {
		return err
	}
	if err := permitted(bucket); err != nil {
		return err
	}
	return s.core.Explain(ctx, s.keymap.ChangeBucket(ctx, actor, name, func(bucket *BucketUsage) (keymap.BucketEvent, error) {
		if bucket == nil {
			return keymap.BucketEvent{}, errs.NoSuchBucket
		}
		if err := permitted(bucket); err != nil {
			return keymap.BucketEvent{}, err
		}
		if bucket.IsSecondary() {
			return keymap.BucketEvent{}, errs.AtSecondary(bucket.Replication.PrimaryName())
		}
		return change(&bucket.Bucket)
	}))
}

// Tools that manage buckets set S3's ownership controls and public access block, and expect to read
// them back. Cairn records only the values that describe how it works anyway.

// ObjectWriter is S3's name for the rule that a version belongs to whoever wrote it.
const ObjectWriter = "ObjectWriter"

// PublicAccessBlock is a block whose switches are all off.
type PublicAccessBlock = keymap.PublicAccessBlock

// SetOwnership records a bucket's object ownership. The empty string removes the record.
func (s *Store) SetOwnership(ctx context.Context, actor access.Actor, name, ownership string) error {
	if ownership != "" && ownership != ObjectWriter {
		return errs.Invalid("the object ownership can only be %s", ObjectWriter)
	}
	return s.changeBucket(ctx, actor, access.PutBucketOwnershipControls, name, func(bucket *Bucket) (keymap.BucketEvent, error) {
		bucket.Ownership = ownership
		return keymap.BucketEvent{Action: history.OwnershipSet, Detail: ownership}, nil
	})
}

// SetPublicAccessBlock records a bucket's public access block. Nil removes the record.
func (s *Store) SetPublicAccessBlock(ctx context.Context, actor access.Actor, name string, block *PublicAccessBlock) error {
	return s.changeBucket(ctx, actor, access.PutBucketPublicAccessBlock, name, func(bucket *Bucket) (keymap.BucketEvent, error) {
		bucket.PublicAccessBlock = block
		return keymap.BucketEvent{Action: history.PublicAccessBlockSet, Detail: "nothing is blocked"}, nil
	})
}
