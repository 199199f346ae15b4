// Package core holds what the Store shares with the services beside it: jobs, activity and stats.
package core

import (
	"context"
	"log/slog"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/internal/pg"
	"cairn/storage/valid"
)

// Core is one site's database, with the means to load a bucket for an actor and to explain a failure.
type Core struct {
	Keymap *keymap.Keymap
	SQL    pg.Session
	Log    *slog.Logger
	// Actors returns someone's present rights. If it is nil, nobody has any.
	Actors func(ctx context.Context, userID, keyID string) (access.Actor, error)
	// OnDiskFull is called whenever a failure is explained as a full disk.
	OnDiskFull func()
}

// Now is the site's time.
func (c *Core) Now() time.Time { return c.Keymap.Clock.Now() }

// Bucket loads a bucket and checks no permission. The caller must decide who may see it.
func (c *Core) Bucket(ctx context.Context, name string) (*keymap.BucketUsage, error) {
	if !valid.IsText(name) {
		return nil, errs.NoSuchBucket
	}
	bucket, err := c.Keymap.Bucket(ctx, name)
	if err != nil {
		return nil, c.Explain(ctx, err)
	}
	if bucket == nil {
		return nil, errs.NoSuchBucket
	}
	return bucket, nil
}

// BucketFor loads a bucket if the actor may take an action there. A write must ask again under the lock.
func (c *Core) BucketFor(ctx context.Context, actor access.Actor, action access.Action, name string) (*keymap.BucketUsage, error) {
	return c.BucketForKey(ctx, actor, action, name, "")
}

// BucketForKey is BucketFor for an action on one key, or for a listing under a prefix.
func (c *Core) BucketForKey(ctx context.Context, actor access.Actor, action access.Action, name, key string) (*keymap.BucketUsage, error) {
	bucket, err := c.Bucket(ctx, name)
	if err != nil {
		return nil, err
	}
	if err := permit.OnKey(actor, action, &bucket.Bucket, key); err != nil {
		return nil, err
	}
	return bucket, nil
}

// DeletedBucketFor loads a deleted bucket if the actor may take an action there, by its grants as they were.
func (c *Core) DeletedBucketFor(ctx context.Context, actor access.Actor, action access.Action, id int64) (*keymap.DeletedBucket, error) {
	bucket, err := c.Keymap.DeletedBucket(ctx, id)
	if err != nil {
		return nil, c.Explain(ctx, err)
	}
	if bucket == nil || !permit.May(actor, access.ListSoftDeleted, &bucket.Bucket, nil) {
		return nil, errs.NoSuchDeletedBucket
	}
	if err := permit.InBucket(actor, action, &bucket.Bucket); err != nil {
		return nil, err
	}
	return bucket, nil
}

// OverseenBucket loads a bucket for an admin, or for someone who may manage it.
func (c *Core) OverseenBucket(ctx context.Context, actor access.Actor, name string) (*keymap.BucketUsage, error) {
	if access.Administers(actor) {
		return c.Bucket(ctx, name)
	}
	return c.BucketFor(ctx, actor, access.Manage, name)
}

// ActorNow returns the rights that someone who acted earlier has at present.
func (c *Core) ActorNow(ctx context.Context, earlier history.Actor) (access.Actor, error) {
	if c.Actors == nil {
		return access.Actor{}, errs.AccessDenied
	}
	return c.Actors(ctx, earlier.UserID, earlier.KeyID)
}
