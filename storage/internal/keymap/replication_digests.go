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
