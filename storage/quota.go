package storage

import (
	"context"
	"errors"
	"fmt"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
)

// Quota is the most that a bucket may hold, counting every version and unfinished upload.
type Quota = keymap.Quota

// Amount is what a quota counts.
type Amount = keymap.Amount

// SetQuota limits a bucket. Any admin may, and the quota that they set on someone else's binds its owner.
func (s *Store) SetQuota(ctx context.Context, actor access.Actor, name string, quota Quota) error {
	if quota.Bytes < 0 || quota.Objects < 0 {
		return errs.Invalid("a quota cannot be negative")
	}
	admin := access.Administers(actor)
	permitted := func(bucket *BucketUsage) error {
		if !admin {
			if err := mayChangeOwnQuota(actor, &bucket.Bucket); err != nil {
				return err
			}
		}
		changed := *bucket
		changed.Quota = quota
		if changed.SoftDeletedExcess() > bucket.SoftDeletedExcess() {
			return mayEraseByQuota(actor, &bucket.Bucket)
		}
		return nil
	}
	return s.changeBucketIf(ctx, actor, name, permitted, func(bucket *Bucket) (keymap.BucketEvent, error) {
		bucket.Quota = quota
		bucket.Quota.ByAdmin = admin && actor.UserID != bucket.Owner && quota.Limits()
		return keymap.BucketEvent{Action: history.QuotaSet, Detail: fmt.Sprintf("%d bytes, %d objects (0 is no limit)", quota.Bytes, quota.Objects)}, nil
	})
}

func mayChangeOwnQuota(actor access.Actor, bucket *Bucket) error {
	if err := permit.InBucket(actor, access.Configure, bucket); err != nil {
		return err
	}
	if bucket.Quota.ByAdmin {
		return fmt.Errorf("%w: an admin set this quota, and only an admin can change it", errs.AccessDenied)
	}
	return nil
}

// mayEraseByQuota decides on a quota below a bucket's soft-deleted bytes, which makes Cairn erase some of them early.
// It takes the right to erase, or an admin who has just signed in.
func mayEraseByQuota(actor access.Actor, bucket *Bucket) error {
	if access.Administers(actor) && actor.KeyID == "" {
		if actor.Reauthenticated || actor.Operator {
			return nil
		}
		return errs.SignInRequired
	}
	err := permit.InBucket(actor, access.Erase, bucket)
	if errors.Is(err, errs.AccessDenied) {
		return fmt.Errorf("%w: a quota below the soft-deleted bytes erases some of them, which only the owner may do", errs.AccessDenied)
	}
	return err
}
