package keymap

import (
	"context"
	"database/sql"
	"time"

	"github.com/lib/pq"
	"github.com/lib/pq/pqerror"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/pg"
	"cairn/storage/recovery"
)

// DeletedBucket is a bucket that was deleted, and can still be restored. Its Name is the one that it had.
type DeletedBucket struct {
	BucketUsage
	Deleted   time.Time
	DeletedBy history.Actor
	// EraseAt is when it goes for good, and FilesUntil is when the last of its soft-deleted versions does.
	// FilesUntil is zero if it has none.
	EraseAt, FilesUntil time.Time
}

var selectDeletedBuckets = `
	SELECT ` + bucketUsageColumns + `, b.deleted_at, b.deleted_by, greatest(b.erase_at, files.until), files.until
	FROM buckets b JOIN bucket_usage u ON u.bucket = b.id,
		LATERAL (SELECT max(erase_at) AS until FROM soft_deleted WHERE bucket = b.id AND erase_at IS NOT NULL) files
	WHERE b.deleted_at IS NOT NULL `

func (b *DeletedBucket) fields() []any {
	return append(b.BucketUsage.fields(), &b.Deleted, pg.FromJSON(&b.DeletedBy), &b.EraseAt, pg.OrZero(&b.FilesUntil))
}

// DeletedBucket returns a deleted bucket by its id, or nil.
func (s session) DeletedBucket(ctx context.Context, id int64) (*DeletedBucket, error) {
	var bucket DeletedBucket
	found, err := s.db.One(ctx, selectDeletedBuckets+`AND b.id = $1`, []any{id}, bucket.fields()...)
	if !found {
		return nil, err
	}
	return &bucket, nil
}

// DeletedBucketQuery selects deleted buckets. A field that is empty selects all.
type DeletedBucketQuery struct {
	Owner, Name string
	// After is the id of the bucket that the last page ended on.
	After int64
	Limit int
}

// DeletedBuckets returns deleted buckets, the last deleted first.
func (s session) DeletedBuckets(ctx context.Context, query DeletedBucketQuery) ([]DeletedBucket, error) {
	return pg.All(ctx, s.db, (*DeletedBucket).fields, selectDeletedBuckets+`AND $1 IN ('', b.owner) AND $2 IN ('', b.deleted_name)
		AND ($3::bigint = 0 OR (b.deleted_at, b.id) < (SELECT deleted_at, id FROM buckets WHERE id = $3))
		ORDER BY b.deleted_at DESC, b.id DESC LIMIT $4`, query.Owner, query.Name, query.After, query.Limit)
}

// DeleteBucket deletes a bucket unless check returns an error. No write is in flight there while check runs. The
// bucket is nil if it does not exist, and check must then refuse. The bucket's row stays, without its name, for
// its soft-delete period and for as long as it has soft-deleted versions.
func (m *Keymap) DeleteBucket(ctx context.Context, actor access.Actor, name string, check func(*BucketUsage) (BucketEvent, error)) error {
	return m.withBucketLocked(ctx, name, func(s session, bucket *BucketUsage) error {
		event, err := check(bucket)
		if err != nil {
			return err
		}
		if err := s.dropUploadsOf(ctx, bucket.ID); err != nil {
			return err
		}
		at := m.Clock.Next(history.Seq{})
		period := m.Protection.PeriodOf(&bucket.Bucket)
		if period == 0 && bucket.Usage.SoftDeleted == 0 {
			err = s.dropBucket(ctx, bucket.ID)
		} else {
			// A job names its bucket, so it would go on in a new bucket of that name.
			_, err = s.db.Exec(ctx, `
				WITH jobs AS (DELETE FROM jobs WHERE bucket = $1), shares AS (DELETE FROM shares WHERE bucket = $1)
				UPDATE buckets SET name = NULL, deleted_name = name, deleted_at = $2, deleted_by = $3, erase_at = $4 WHERE id = $1`,
				bucket.ID, at.Time(), pg.ToJSON(Remembered(actor)), at.Time().Add(period))
		}
		if err != nil {
			return err
		}
		return s.logBucketEvent(ctx, bucket.ID, at, actor, event)
	})
}

// dropBucket deletes for good a bucket that has no versions, soft-deleted or not.
func (s session) dropBucket(ctx context.Context, id int64) error {
	_, err := s.db.Exec(ctx, `
		WITH losses AS (DELETE FROM lost WHERE bucket = $1), intervals AS (DELETE FROM soft_hidden WHERE bucket = $1)
		DELETE FROM buckets WHERE id = $1`, id)
	return err
}

// RestoreBucket gives a deleted bucket the name, owner, ACL and settings of restored, and so makes it a bucket again.
// It returns ErrNoBucket if the bucket has been restored or erased meanwhile, and ErrBucketExists if the name is taken.
func (m *Keymap) RestoreBucket(ctx context.Context, actor access.Actor, restored *Bucket, event BucketEvent) error {
	at := m.Clock.Next(history.Seq{})
	err := m.transact(ctx, nil, func(s session) error {
		changed, err := s.db.Exec(ctx, `
			UPDATE buckets SET name = $2, owner = $3, acl = $4, settings = $5, acl_seq = greatest(acl_seq, $6), settings_seq = greatest(settings_seq, $6),
				past_known_since = coalesce(past_known_since, CASE WHEN $5::jsonb->>'versioning' <> 'off' THEN $7::timestamptz END),
				deleted_name = NULL, deleted_at = NULL, deleted_by = NULL, erase_at = NULL
			WHERE id = $1 AND deleted_at IS NOT NULL`,
			restored.ID, restored.Name, restored.Owner, aclJSON(restored.ACL), pg.ToJSON(restored.Settings), at, at.Time())
		if err != nil {
			return err
		}
		if changed == 0 {
			return ErrNoBucket
		}
		return s.logBucketEvent(ctx, restored.ID, at, actor, event)
	})
	if pq.As(err, pqerror.UniqueViolation) != nil {
		return ErrBucketExists
	}
	return err
}

// EmptiedAt returns when the emptying of a bucket began, judging by its soft-deleted versions. It is zero if it has none.
func (s session) EmptiedAt(ctx context.Context, bucket int64) (time.Time, error) {
	var emptying recovery.Emptying
	// An overwrite removes one version and adds another at the same position. The removal is taken first.
	err := s.db.Each(ctx, `SELECT e.at, e.is_write FROM soft_deleted, LATERAL (VALUES (seq, true), (removed, false)) e(at, is_write)
		WHERE bucket = $1 ORDER BY e.at, e.is_write`, []any{bucket}, func(rows *sql.Rows) error {
		var at history.Seq
		var isWrite bool
		if err := rows.Scan(&at, &isWrite); err != nil {
			return err
		}
		if isWrite {
			emptying.NoteWrite()
		} else {
			emptying.NoteRemoval(at.Time())
		}
		return nil
	})
	return emptying.Began, err
}
