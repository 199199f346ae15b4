package keymap

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// BucketEvent is a change to a bucket itself, for the activity log.
type BucketEvent struct {
	Action history.Action
	Detail string
}

// ErrBucketExists reports a name that is taken.
var ErrBucketExists = errors.New("the bucket exists")

// CreateBucket stores a new bucket, and fills in its id and time.
func (m *Keymap) CreateBucket(ctx context.Context, actor access.Actor, bucket *Bucket, event BucketEvent) error {
	at := m.Clock.Next(history.Seq{})
	bucket.ID = rand.Int64()
	bucket.Created = at.Time()
	return m.transact(ctx, nil, func(s session) error {
		created, err := s.db.Exec(ctx, `
			WITH created AS (
				INSERT INTO buckets (id, name, owner, created_at, acl, acl_seq, settings, settings_seq, past_known_since)
				VALUES ($1, $2, $3, $4, $5, $7, $6, $7, CASE WHEN $6::jsonb->>'versioning' <> 'off' THEN 'epoch'::timestamptz END)
				ON CONFLICT (name) DO NOTHING RETURNING id)
			INSERT INTO bucket_usage (bucket) SELECT id FROM created`,
			bucket.ID, bucket.Name, bucket.Owner, bucket.Created, aclJSON(bucket.ACL), pg.ToJSON(bucket.Settings), at)
		if err != nil {
			return err
		}
		if created == 0 {
			return ErrBucketExists
		}
		return s.logBucketEvent(ctx, bucket.ID, at, actor, event)
	})
}

// ChangeBucket lets change edit a bucket's ACL and settings while no write is in
// flight there. The bucket is nil if it does not exist; change must then refuse.
func (m *Keymap) ChangeBucket(ctx context.Context, actor access.Actor, name string, change func(*BucketUsage) (BucketEvent, error)) error {
	var synchronous bool
	err := m.withBucketLocked(ctx, name, func(s session, bucket *BucketUsage) error {
		event, err := change(bucket)
		if err != nil {
			return err
		}
		at := m.Clock.Next(slices.MaxFunc([]history.Seq{bucket.aclSeq, bucket.settingsSeq}, history.Seq.Compare))
		synchronous = bucket.Replication != nil && bucket.Replication.Sync
		_, err = s.db.Exec(ctx, `
			UPDATE buckets SET acl = $2, settings = $3,
				acl_seq = CASE WHEN acl IS DISTINCT FROM $2 THEN $4 ELSE acl_seq END,
				settings_seq = CASE WHEN settings <> $3 THEN $4 ELSE settings_seq END,
				past_known_since = coalesce(past_known_since, CASE WHEN $3->>'versioning' <> 'off' THEN $5::timestamptz END)
			WHERE id = $1`, bucket.ID, aclJSON(bucket.ACL), pg.ToJSON(bucket.Settings), at, at.Time())
		if err != nil {
			return err
		}
		return s.logBucketEvent(ctx, bucket.ID, at, actor, event)
	})
	if err != nil || !synchronous {
		return err
	}
	return m.Confirm(ctx, name, nil)
}

// DeleteBucket removes a bucket unless check returns an error. No write is in flight there while check runs. The
// bucket is nil if it does not exist, and check must then refuse.
func (m *Keymap) DeleteBucket(ctx context.Context, actor access.Actor, name string, check func(*BucketUsage) (BucketEvent, error)) error {
	return m.withBucketLocked(ctx, name, func(s session, bucket *BucketUsage) error {
		event, err := check(bucket)
		if err != nil {
			return err
		}
		if err := s.dropUploadsOf(ctx, bucket.ID); err != nil {
			return err
		}
		if _, err := s.db.Exec(ctx, `WITH gone AS (DELETE FROM lost WHERE bucket = $1) DELETE FROM buckets WHERE id = $1`, bucket.ID); err != nil {
			return err
		}
		return s.logBucketEvent(ctx, bucket.ID, m.Clock.Next(history.Seq{}), actor, event)
	})
}

// withBucketLocked runs work in a transaction that has the bucket's lock exclusively, which keeps out every batch.
func (m *Keymap) withBucketLocked(ctx context.Context, name string, work func(session, *BucketUsage) error) error {
	return m.transact(ctx, nil, func(s session) error {
		if _, err := s.db.Exec(ctx, `SELECT pg_advisory_xact_lock($1, $2)`, lockClass, bucketLock(name)); err != nil {
			return err
		}
		bucket, err := s.Bucket(ctx, name)
		if err != nil {
			return err
		}
		return work(s, bucket)
	})
}
