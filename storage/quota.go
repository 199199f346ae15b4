package storage

import (
	"context"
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
	permitted := func(bucket *Bucket) error {
		if admin {
			return nil
		}
		if err := permit.InBucket(actor, access.Configure, bucket); err != nil || !bucket.Quota.ByAdmin {
			return err
		}
		return fmt.Errorf("%w: an admin set this quota, and only an admin can change it", errs.AccessDenied)
	}
	return s.changeBucketIf(ctx, actor, name, permitted, func(bucket *Bucket) (keymap.BucketEvent, error) {
		bucket.Quota = quota
		bucket.Quota.ByAdmin = admin && actor.UserID != bucket.Owner && quota.Limits()
		return keymap.BucketEvent{Action: history.QuotaSet, Detail: fmt.Sprintf("%d bytes, %d objects (0 is no limit)", quota.Bytes, quota.Objects)}, nil
	})
}
