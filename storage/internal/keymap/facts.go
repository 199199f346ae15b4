package keymap

import (
	"context"
	"time"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// KeyRange is the keys from From up to, but not including, To. An empty To means no upper bound.
type KeyRange struct {
	From string `json:"from"`
	To   string `json:"to,omitempty"`
}

func (r KeyRange) end() string {
	if r.To == "" {
		return AboveAllKeys
	}
	return r.To
}

// RecordSummary is enough of a record to tell whether two sites agree on it.
type RecordSummary struct {
	Position
	// Entry, Gone and Hiding each stand for a part of the record. They are empty where that is missing.
	Entry  string `json:"entry,omitempty"`
	Gone   string `json:"gone,omitempty"`
	Hiding string `json:"hiding,omitempty"`
}

// recordParts returns a query with one row for each entry, tombstone and interval in a range. It leaves out the
// tombstones up to the horizon $4, which one site may have dropped. The suffix is appended to each of its three
// selects.
func recordParts(suffix string) string {
	return `(SELECT key, seq, 1 AS part, concat('e', acl_seq, '/', tags_seq) AS gist FROM versions WHERE ` + inRange + suffix + `) UNION ALL
		(SELECT key, seq, 2, 'g' FROM tombstones WHERE ` + inRange + ` AND coalesce(removed_at > $4, false)` + suffix + `) UNION ALL
		(SELECT * FROM (SELECT key, since AS seq, 3, concat('h', until) FROM hidden WHERE ` + inRange + `) h WHERE true` + suffix + `)`
}

// Digest returns a hash of the records in a range. It is the same at two sites that agree on them.
func (s session) Digest(ctx context.Context, bucket int64, within KeyRange, horizon time.Time) (digest string, err error) {
	_, err = s.db.One(ctx, `SELECT concat(count(*), ':', to_hex(bit_xor(('x' || left(md5(key || seq || gist), 16))::bit(64)::bigint)))
		FROM (`+recordParts("")+`) f`, []any{bucket, within.From, within.end(), horizon}, &digest)
	return digest, err
}

// RecordSummaries summarises the records of a range, in order. In the key within.From it starts above after.
func (s session) RecordSummaries(ctx context.Context, bucket int64, within KeyRange, after history.Seq, horizon time.Time, limit int) ([]RecordSummary, error) {
	return pg.All(ctx, s.db, func(f *RecordSummary) []any {
		return []any{&f.Key, &f.Seq, pg.OrZero(&f.Entry), pg.OrZero(&f.Gone), pg.OrZero(&f.Hiding)}
	}, `
		SELECT key, seq, min(gist) FILTER (WHERE part = 1), min(gist) FILTER (WHERE part = 2), min(gist) FILTER (WHERE part = 3)
		FROM (`+recordParts(` AND (key > $2 OR seq > $5) ORDER BY key, seq LIMIT $6`)+`) f GROUP BY key, seq ORDER BY key, seq LIMIT $6`,
		bucket, within.From, within.end(), horizon, after, limit)
}

// RangeFrom returns a range that starts at a key and has about the given number of entries.
func (s session) RangeFrom(ctx context.Context, bucket int64, from string, entries int) (KeyRange, error) {
	within := KeyRange{From: from}
	found, err := s.db.One(ctx, `SELECT key FROM versions WHERE bucket = $1 AND key >= $2 ORDER BY key OFFSET $3 LIMIT 1`,
		[]any{bucket, from, entries}, &within.To)
	if found && within.To == from {
		within.To = justAbove(from)
	}
	return within, err
}

// DropTombstones removes up to limit tombstones that are no newer than the horizon.
func (s session) DropTombstones(ctx context.Context, bucket int64, horizon time.Time, limit int) (int64, error) {
	return s.db.Exec(ctx, `DELETE FROM tombstones WHERE ctid = ANY(ARRAY(
		SELECT ctid FROM tombstones WHERE bucket = $1 AND removed_at <= $2 LIMIT $3))`, bucket, horizon, limit)
}

// Tombstones counts a bucket's tombstones.
func (s session) Tombstones(ctx context.Context, bucket int64) (count int64, err error) {
	_, err = s.db.One(ctx, `SELECT count(*) FROM tombstones WHERE bucket = $1`, []any{bucket}, &count)
	return count, err
}

// ReplicatedBuckets returns the buckets that are a primary or a secondary, by name.
func (s session) ReplicatedBuckets(ctx context.Context) ([]BucketUsage, error) {
	return pg.All(ctx, s.db, (*BucketUsage).fields, selectBuckets+`WHERE b.replication IS NOT NULL ORDER BY b.name`)
}

// HeldRemoval is an entry that a deposed primary removed without telling this site.
type HeldRemoval struct {
	history.Entry
	Key     string
	Removed time.Time
}

const heldRemovals = ` FROM held_removals r JOIN versions v USING (bucket, key, seq) WHERE bucket = $1`

// HeldRemovals lists the removals that wait for a bucket's owner, starting after a position.
func (s session) HeldRemovals(ctx context.Context, bucket int64, after Position, limit int) ([]HeldRemoval, error) {
	return pg.All(ctx, s.db, func(h *HeldRemoval) []any { return append(entryFields(&h.Entry), &h.Key, &h.Removed) },
		`SELECT `+entryColumns+`, r.key, r.removed_at`+heldRemovals+` AND (r.key, r.seq) > ($2, $3) ORDER BY r.key, r.seq LIMIT $4`,
		bucket, after.Key, after.Seq, limit)
}

// CountHeldRemovals counts the removals that wait for a bucket's owner.
func (s session) CountHeldRemovals(ctx context.Context, bucket int64) (count int64, err error) {
	_, err = s.db.One(ctx, `SELECT count(*)`+heldRemovals, []any{bucket}, &count)
	return count, err
}

// TidyHeldRemovals drops the held removals whose entries no longer exist.
func (s session) TidyHeldRemovals(ctx context.Context, bucket int64) error {
	_, err := s.db.Exec(ctx, `DELETE FROM held_removals r WHERE bucket = $1
		AND NOT EXISTS (SELECT FROM versions WHERE bucket = $1 AND key = r.key AND seq = r.seq)`, bucket)
	return err
}
