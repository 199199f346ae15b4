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

// ForExpiry returns what package expiry needs to know of the version. It leaves Undeleted and Newer unset, since
// those come from other rows.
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

// Aging returns the entries in a range, by key and newest first, for expiry rules to judge. A page may have ended
// within the key within.After, at the position below. If that key has older entries, Aging returns only those.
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
	var params pg.Columns
	for _, key := range keys {
		params.Add(key)
	}
	if params.Len() == 0 {
		return nil, nil
	}
	return pg.All(ctx, s.db, agingFields, `SELECT v.* FROM unnest($1::text[]) k(key), LATERAL (`+selectAging+`WHERE bucket = $2 AND key = k.key
		AND seq = (SELECT seq FROM deleted WHERE bucket = $2 AND key = k.key) OFFSET 0) v`, params.Args(bucket)...)
}

// NoteUndeletes sets Undeleted to the time of each version's last undelete. It looks only at versions that are
// current but have been noncurrent, since no other can have one.
func (s session) NoteUndeletes(ctx context.Context, bucket int64, versions []expiry.Version) error {
	var params pg.Columns
	for i, v := range versions {
		if v.Current && !v.NoncurrentSince.IsZero() {
			params.Add(i, v.Key, v.Seq)
		}
	}
	if params.Len() == 0 {
		return nil
	}
	return s.db.Each(ctx, `SELECT k.i, h.until FROM unnest($1::bigint[], $2::text[], $3::uuid[]) k(i, key, seq), LATERAL (
		SELECT until FROM hidden WHERE bucket = $4 AND key = k.key AND since > k.seq AND until IS NOT NULL ORDER BY until DESC LIMIT 1) h`,
		params.Args(bucket), func(rows *sql.Rows) error {
			var i int
			var until history.Seq
			err := rows.Scan(&i, &until)
			versions[i].Undeleted = until.Time()
			return err
		})
}

// NewestNoncurrent returns the positions of some keys' noncurrent versions, newest first. The map limits names
// the keys, and says how many to return for each.
func (s session) NewestNoncurrent(ctx context.Context, bucket int64, limits map[string]int) (map[string][]history.Seq, error) {
	var params pg.Columns
	for key, limit := range limits {
		if limit > 0 {
			params.Add(key, limit)
		}
	}
	found := map[string][]history.Seq{}
	if params.Len() == 0 {
		return found, nil
	}
	return found, s.db.Each(ctx, `SELECT k.key, v.seq FROM unnest($1::text[], $2::bigint[]) k(key, most), LATERAL (
			SELECT seq FROM versions WHERE bucket = $3 AND key = k.key AND NOT is_marker
				AND seq < (SELECT seq FROM versions WHERE bucket = $3 AND key = k.key ORDER BY seq DESC LIMIT 1)
			ORDER BY seq DESC LIMIT k.most) v
		ORDER BY v.seq DESC`, params.Args(bucket), func(rows *sql.Rows) error {
		var key string
		var seq history.Seq
		err := rows.Scan(&key, &seq)
		found[key] = append(found[key], seq)
		return err
	})
}

// NoteUndeletes is Keymap.NoteUndeletes under the op's locks.
func (t *Turn) NoteUndeletes(bucket *Bucket, versions []expiry.Version) error {
	return t.readFailed(t.round.NoteUndeletes(t.ctx, bucket.ID, versions))
}

// NewestNoncurrent is Keymap.NewestNoncurrent under the op's locks.
func (t *Turn) NewestNoncurrent(bucket *Bucket, limits map[string]int) (map[string][]history.Seq, error) {
	found, err := t.round.NewestNoncurrent(t.ctx, bucket.ID, limits)
	return found, t.readFailed(err)
}
