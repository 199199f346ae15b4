package keymap

import (
	"context"
	"errors"
	"math/rand/v2"
	"time"

	"github.com/lib/pq"

	"cairn/storage/access"
	"cairn/storage/history"
)

// Bucket is a bucket's row.
type Bucket struct {
	ID      int64
	Name    string
	Owner   string
	Created time.Time
	ACL     access.ACL
	Settings
}

// Settings is what an owner configures. It changes as a whole, under one sequencer.
type Settings struct {
	Versioning history.Versioning `json:"versioning"`
	// MFADelete makes removing any entry, and changing versioning, need a fresh code.
	MFADelete bool `json:"mfa_delete,omitempty"`
	// Location is whatever its creator named. It has no effect.
	Location string            `json:"location,omitempty"`
	Tags     map[string]string `json:"tags,omitempty"`
	CORS     []CORSRule        `json:"cors,omitempty"`
}

// CORSRule lets pages from other origins use a bucket.
type CORSRule struct {
	ID            string   `json:"id,omitempty"`
	Origins       []string `json:"origins"`
	Methods       []string `json:"methods"`
	Headers       []string `json:"headers,omitempty"`
	ExposeHeaders []string `json:"expose,omitempty"`
	MaxAgeSeconds *int     `json:"max_age,omitempty"`
}

// Usage counts what a bucket holds.
type Usage struct {
	// Objects and Bytes count the current versions.
	Objects, Bytes int64
	// Versions and StoredBytes count every content version, current ones too.
	Versions, StoredBytes int64
	Markers               int64
	// Deleted counts the keys that can be undeleted.
	Deleted int64
}

// BucketUsage is a bucket with what it holds.
type BucketUsage struct {
	Bucket
	Usage Usage
}

// Resource is what package access needs to know of the bucket.
func (b *Bucket) Resource() access.Bucket {
	return access.Bucket{Name: b.Name, Owner: b.Owner, ACL: b.ACL, MFADelete: b.MFADelete}
}

const (
	bucketColumns = `b.id, b.name, b.owner, b.created_at, b.acl, b.settings`
	usageColumns  = `u.objects, u.bytes, u.versions, u.stored_bytes, u.markers, u.deleted`
	selectBuckets = `SELECT ` + bucketColumns + `, ` + usageColumns + `
		FROM buckets b JOIN bucket_usage u ON u.bucket = b.id `
)

func (b *Bucket) fields() []any {
	return []any{&b.ID, &b.Name, &b.Owner, &b.Created, fromJSON{&b.ACL}, fromJSON{&b.Settings}}
}

func (b *BucketUsage) fields() []any {
	u := &b.Usage
	return append(b.Bucket.fields(), &u.Objects, &u.Bytes, &u.Versions, &u.StoredBytes, &u.Markers, &u.Deleted)
}

// Bucket returns a bucket by name, or nil.
func (s session) Bucket(ctx context.Context, name string) (*BucketUsage, error) {
	var bucket BucketUsage
	found, err := s.one(ctx, selectBuckets+`WHERE b.name = $1`, []any{name}, bucket.fields()...)
	if !found {
		return nil, err
	}
	return &bucket, nil
}

// BucketsOf returns an owner's buckets by name.
func (s session) BucketsOf(ctx context.Context, owner, prefix, after string, limit int) ([]BucketUsage, error) {
	return all(ctx, s, (*BucketUsage).fields,
		selectBuckets+`WHERE b.owner = $1 AND starts_with(b.name, $2) AND b.name > $3 ORDER BY b.name LIMIT $4`,
		owner, prefix, after, limit)
}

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
	bucket.ID, bucket.Created = rand.Int64(), at.Time()
	return m.transact(ctx, nil, func(s session) error {
		created, err := s.exec(ctx, `
			WITH created AS (
				INSERT INTO buckets (id, name, owner, created_at, acl, acl_seq, settings, settings_seq)
				VALUES ($1, $2, $3, $4, $5, $7, $6, $7) ON CONFLICT (name) DO NOTHING RETURNING id)
			INSERT INTO bucket_usage (bucket) SELECT id FROM created`,
			bucket.ID, bucket.Name, bucket.Owner, bucket.Created, toJSONOrNull(bucket.ACL), toJSON(bucket.Settings), at)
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
	return m.withBucketLocked(ctx, name, func(s session, bucket *BucketUsage) error {
		event, err := change(bucket)
		if err != nil {
			return err
		}
		var floor history.Seq
		if _, err := s.one(ctx, `SELECT greatest(acl_seq, settings_seq) FROM buckets WHERE id = $1`, []any{bucket.ID}, &floor); err != nil {
			return err
		}
		at := m.Clock.Next(floor)
		_, err = s.exec(ctx, `
			UPDATE buckets SET acl = $2, settings = $3,
				acl_seq = CASE WHEN acl IS DISTINCT FROM $2 THEN $4 ELSE acl_seq END,
				settings_seq = CASE WHEN settings <> $3 THEN $4 ELSE settings_seq END
			WHERE id = $1`, bucket.ID, toJSONOrNull(bucket.ACL), toJSON(bucket.Settings), at)
		if err != nil {
			return err
		}
		return s.logBucketEvent(ctx, bucket.ID, at, actor, event)
	})
}

// DeleteBucket removes a bucket if check, called as ChangeBucket calls change, allows it.
func (m *Keymap) DeleteBucket(ctx context.Context, actor access.Actor, name string, check func(*BucketUsage) (BucketEvent, error)) error {
	return m.withBucketLocked(ctx, name, func(s session, bucket *BucketUsage) error {
		event, err := check(bucket)
		if err != nil {
			return err
		}
		if err := s.dropUploadsOf(ctx, bucket.ID); err != nil {
			return err
		}
		if _, err := s.exec(ctx, `DELETE FROM buckets WHERE id = $1`, bucket.ID); err != nil {
			return err
		}
		return s.logBucketEvent(ctx, bucket.ID, m.Clock.Next(history.Seq{}), actor, event)
	})
}

func (m *Keymap) withBucketLocked(ctx context.Context, name string, work func(session, *BucketUsage) error) error {
	return m.transact(ctx, nil, func(s session) error {
		if _, err := s.exec(ctx, `SELECT pg_advisory_xact_lock($1, $2)`, lockClass, bucketLock(name)); err != nil {
			return err
		}
		bucket, err := s.Bucket(ctx, name)
		if err != nil {
			return err
		}
		return work(s, bucket)
	})
}

func (s session) bucketsNamed(ctx context.Context, names []string) (map[string]*BucketUsage, error) {
	found, err := all(ctx, s, (*BucketUsage).fields, selectBuckets+`WHERE b.name = ANY($1)`, pq.StringArray(names))
	buckets := make(map[string]*BucketUsage, len(found))
	for i := range found {
		buckets[found[i].Name] = &found[i]
	}
	return buckets, err
}
