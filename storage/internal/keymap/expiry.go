package keymap

import (
	"context"
	"database/sql"
	"time"

	"cairn/storage/expiry"
	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// Expires returns the expiry that is in force. Under MFA Delete there is none, whatever is stored.
func (b *Bucket) Expires(day time.Duration) expiry.Policy {
	if b.MFADelete || b.IsSecondary() {
		return expiry.Policy{Day: day}
	}
	return expiry.Policy{Rules: b.Expiry, Versioning: b.Versioning, Day: day}
}

// ForExpiry is what package expiry needs to know of the version, less what other rows tell.
func (v *Version) ForExpiry() expiry.Version {
	return expiry.Version{Entry: v.Entry, Key: v.Key, Tags: v.Tags, Current: v.Latest, NoncurrentSince: v.noncurrentSince}
}

// BucketWithRules returns the first bucket from a name on that has expiry rules, or nil.
func (s session) BucketWithRules(ctx context.Context, from string) (*Bucket, error) {
	var bucket Bucket
	found, err := s.db.One(ctx, `SELECT `+bucketColumns+` FROM buckets b WHERE name >= $1 AND settings ? 'expiry' ORDER BY name LIMIT 1`,
		[]any{from}, bucket.fields()...)
	if !found {
		return nil, err
	}
	return &bucket, nil
}

const selectAging = `SELECT v.key, v.seq, v.is_null, v.is_marker, v.size, v.tags, v.noncurrent_since FROM versions v `

func agingFields(v *expiry.Version) []any {
	return []any{&v.Key, &v.Seq, &v.Null, &v.Marker, &v.Size, pg.FromJSON(&v.Tags), pg.OrZero(&v.NoncurrentSince)}
}

// Aging returns entries by key, newest first. Unless below is zero it returns
// those of within.After that are older than that, if there are any.
func (s session) Aging(ctx context.Context, bucket int64, within Range, below history.Seq) ([]expiry.Version, error) {
	if !below.IsZero() {
		rest, err := pg.All(ctx, s.db, agingFields, selectAging+`WHERE bucket = $1 AND key = $2 AND seq < $3 ORDER BY seq DESC LIMIT $4`,
			bucket, within.After, below, within.Limit)
		if err != nil || len(rest) > 0 {
			return rest, err
		}
	}
	versions, err := pg.All(ctx, s.db, agingFields, selectAging+`WHERE `+inRange+` ORDER BY key, seq DESC LIMIT $4`, within.args(bucket)...)
	if err != nil {
		return nil, err
	}
	for i := range versions {
		versions[i].Current = i == 0 || versions[i].Key != versions[i-1].Key
	}
	return versions, s.NoteUndeletes(ctx, bucket, versions)
}

// HiddenContent returns the newest content of those of the keys that are deleted.
func (s session) HiddenContent(ctx context.Context, bucket int64, keys []string) ([]expiry.Version, error) {
	var wanted pg.Columns
	for _, key := range keys {
		wanted.Add(key)
	}
	if wanted.Len() == 0 {
		return nil, nil
	}
	return pg.All(ctx, s.db, agingFields, `SELECT v.* FROM unnest($1::text[]) k(key), LATERAL (`+selectAging+`WHERE bucket = $2 AND key = k.key
		AND seq = (SELECT seq FROM deleted WHERE bucket = $2 AND key = k.key) OFFSET 0) v`, wanted.Args(bucket)...)
}

// NoteUndeletes fills in Undeleted. Only a current version that once was not can have it.
func (s session) NoteUndeletes(ctx context.Context, bucket int64, versions []expiry.Version) error {
	var wanted pg.Columns
	for i, v := range versions {
		if v.Current && !v.NoncurrentSince.IsZero() {
			wanted.Add(i, v.Key, v.Seq)
		}
	}
	if wanted.Len() == 0 {
		return nil
	}
	return s.db.Each(ctx, `SELECT k.i, h.until FROM unnest($1::bigint[], $2::text[], $3::uuid[]) k(i, key, seq), LATERAL (
		SELECT until FROM hidden WHERE bucket = $4 AND key = k.key AND since > k.seq AND until IS NOT NULL ORDER BY until DESC LIMIT 1) h`,
		wanted.Args(bucket), func(rows *sql.Rows) error {
			var i int
			var until history.Seq
			err := rows.Scan(&i, &until)
			versions[i].Undeleted = until.Time()
			return err
		})
}

// NewestNoncurrent returns, newest first, the positions of up to so many of each key's noncurrent versions.
func (s session) NewestNoncurrent(ctx context.Context, bucket int64, limits map[string]int) (map[string][]history.Seq, error) {
	var wanted pg.Columns
	for key, limit := range limits {
		if limit > 0 {
			wanted.Add(key, limit)
		}
	}
	found := map[string][]history.Seq{}
	if wanted.Len() == 0 {
		return found, nil
	}
	return found, s.db.Each(ctx, `SELECT k.key, v.seq FROM unnest($1::text[], $2::bigint[]) k(key, most), LATERAL (
			SELECT seq FROM versions WHERE bucket = $3 AND key = k.key AND NOT is_marker
				AND seq < (SELECT seq FROM versions WHERE bucket = $3 AND key = k.key ORDER BY seq DESC LIMIT 1)
			ORDER BY seq DESC LIMIT k.most) v
		ORDER BY v.seq DESC`, wanted.Args(bucket), func(rows *sql.Rows) error {
		var key string
		var seq history.Seq
		err := rows.Scan(&key, &seq)
		found[key] = append(found[key], seq)
		return err
	})
}

// NoteUndeletes does so under the keys' locks.
func (t *Turn) NoteUndeletes(bucket *Bucket, versions []expiry.Version) error {
	return t.failed(t.round.NoteUndeletes(t.ctx, bucket.ID, versions))
}

// NewestNoncurrent reads them under the keys' locks.
func (t *Turn) NewestNoncurrent(bucket *Bucket, limits map[string]int) (map[string][]history.Seq, error) {
	found, err := t.round.NewestNoncurrent(t.ctx, bucket.ID, limits)
	return found, t.failed(err)
}
