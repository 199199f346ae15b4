package keymap

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/lib/pq"

	"cairn/storage/access"
	"cairn/storage/expiry"
	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// Bucket is a bucket's row.
type Bucket struct {
	ID      int64
	Name    string
	Owner   string
	Created time.Time
	ACL     access.ACL
	Settings
	// Replication is nil unless the bucket is a primary or a secondary.
	Replication *Replication
	// SoftDelete is the bucket's own period, or nil if it has the site's. See Protection.PeriodOf.
	SoftDelete *time.Duration

	// These say when the ACL and the settings last changed, so that linked sites can tell which are newer.
	aclSeq, settingsSeq history.Seq
}

// Settings is what an owner configures. It changes as a whole, under one sequencer.
type Settings struct {
	Versioning history.Versioning `json:"versioning"`
	// MFADelete makes removing any entry, and changing versioning, need a fresh code.
	MFADelete bool  `json:"mfa_delete,omitempty"`
	Quota     Quota `json:"quota,omitzero"`
	// Reaping is nil until the owner departs from the default.
	Reaping *history.Reaping `json:"reaping,omitempty"`
	Expiry  expiry.Rules     `json:"expiry,omitempty"`
	// Location is the region that the bucket's creator named. It has no effect.
	Location string            `json:"location,omitempty"`
	Tags     map[string]string `json:"tags,omitempty"`
	CORS     []CORSRule        `json:"cors,omitempty"`
	// Ownership is the object ownership that an S3 client has set. It can only be ObjectWriter, which is how Cairn
	// always behaves.
	Ownership string `json:"ownership,omitempty"`
	// PublicAccessBlock is nil until an S3 client sets one.
	PublicAccessBlock *PublicAccessBlock `json:"public_access_block,omitempty"`
}

// PublicAccessBlock has no fields, since Cairn takes only a block whose four switches are off.
type PublicAccessBlock struct{}

// CORSRule lets pages from other origins use a bucket.
type CORSRule struct {
	ID            string   `json:"id,omitempty"`
	Origins       []string `json:"origins"`
	Methods       []string `json:"methods"`
	Headers       []string `json:"headers,omitempty"`
	ExposeHeaders []string `json:"expose,omitempty"`
	MaxAgeSeconds *int     `json:"max_age,omitempty"`
}

// BucketUsage is a bucket with what it holds.
type BucketUsage struct {
	Bucket
	Usage Usage

	// wasLinked is true once the bucket has had another site.
	wasLinked bool
	// recordsRemovals is true while removals_known_since is set.
	recordsRemovals bool
}

// Resource is what package access needs to know of the bucket.
func (b *Bucket) Resource() access.Bucket {
	return access.Bucket{Name: b.Name, Owner: b.Owner, ACL: b.ACL, MFADelete: b.MFADelete, Secondary: b.IsSecondary()}
}

const bucketColumns = `coalesce(b.name, b.deleted_name), b.id, b.owner, b.created_at, b.acl, b.settings, b.replication,
	b.soft_delete_seconds, b.acl_seq, b.settings_seq`

var (
	bucketUsageColumns = bucketColumns + `, b.was_linked, b.removals_known_since IS NOT NULL, ` + usageColumns
	selectBuckets      = `SELECT ` + bucketUsageColumns + `
		FROM buckets b JOIN bucket_usage u ON u.bucket = b.id `
)

func (b *Bucket) fields() []any {
	return []any{
		&b.Name, &b.ID, &b.Owner, &b.Created, pg.FromJSON(&b.ACL), pg.FromJSON(&b.Settings), pg.FromJSON(&b.Replication),
		periodScanner{&b.SoftDelete}, &b.aclSeq, &b.settingsSeq,
	}
}

func (b *BucketUsage) fields() []any {
	return slices.Concat(b.Bucket.fields(), []any{&b.wasLinked, &b.recordsRemovals}, b.Usage.fields())
}

// Bucket returns a bucket by name, or nil.
func (s session) Bucket(ctx context.Context, name string) (*BucketUsage, error) {
	var bucket BucketUsage
	found, err := s.db.One(ctx, selectBuckets+`WHERE b.name = $1`, []any{name}, bucket.fields()...)
	if !found {
		return nil, err
	}
	return &bucket, nil
}

// BucketCandidates returns, by name, the buckets that may be in an actor's list.
// It only narrows them down: access.ListAllMyBuckets decides on each.
func (s session) BucketCandidates(ctx context.Context, actor access.Actor, othersOnly bool, prefix, after string, limit int) ([]BucketUsage, error) {
	var shared []string
	for _, grantee := range actor.Grantees() {
		if grantee != access.Everyone {
			shared = append(shared, string(pg.ToJSON([]map[string]any{{"to": grantee, "opens_files": true}})))
		}
	}
	return pg.All(ctx, s.db, (*BucketUsage).fields, selectBuckets+`WHERE (b.owner = $1 OR b.acl @> ANY($2::jsonb[])) AND NOT ($7 AND b.owner = $1)
		AND coalesce(b.name = ANY(nullif($3::text[], '{}')), true) AND starts_with(b.name, $4) AND b.name > $5 ORDER BY b.name LIMIT $6`,
		actor.UserID, pq.StringArray(shared), pq.StringArray(actor.Limits.Buckets), prefix, after, limit, othersOnly)
}

func (s session) bucketsNamed(ctx context.Context, names []string) (map[string]*BucketUsage, error) {
	found, err := pg.All(ctx, s.db, (*BucketUsage).fields, selectBuckets+`WHERE b.name = ANY($1)`, pq.StringArray(names))
	buckets := make(map[string]*BucketUsage, len(found))
	for i := range found {
		buckets[found[i].Name] = &found[i]
	}
	return buckets, err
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
	bucket.ID = rand.Int64()
	bucket.Created = at.Time()
	return m.transact(ctx, nil, func(s session) error {
		created, err := s.db.Exec(ctx, `
			WITH created AS (
				INSERT INTO buckets (id, name, owner, created_at, acl, acl_seq, settings, settings_seq, removals_known_since, past_known_since)
				VALUES ($1, $2, $3, $4, $5, $7, $6, $7, 'epoch', CASE WHEN $6::jsonb->>'versioning' <> 'off' THEN 'epoch'::timestamptz END)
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

// ChangeLocalSettings is ChangeBucket for the soft-delete period, which no other site hears of.
func (m *Keymap) ChangeLocalSettings(ctx context.Context, actor access.Actor, name string, change func(*BucketUsage) (BucketEvent, error)) error {
	return m.withBucketLocked(ctx, name, func(s session, bucket *BucketUsage) error {
		event, err := change(bucket)
		if err != nil {
			return err
		}
		if _, err := s.db.Exec(ctx, `UPDATE buckets SET soft_delete_seconds = $2 WHERE id = $1`, bucket.ID, secondsOf(bucket.SoftDelete)); err != nil {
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
