package keymap

import (
	"context"

	"github.com/lib/pq"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// PlainCopy is what a plain link last did with a key.
type PlainCopy struct {
	// Position is the entry that was carried. Its Seq is zero if there is none.
	Position
	// ETag is the service's own for the object that was left there, if one was.
	ETag string
}

// PlainCopies returns the records of some keys.
func (s session) PlainCopies(ctx context.Context, link int64, keys []string) (map[string]PlainCopy, error) {
	found, err := pg.All(ctx, s.db, func(c *PlainCopy) []any { return []any{&c.Key, &c.Seq, pg.OrZero(&c.ETag)} },
		pg.ForEachKey(`SELECT key, seq, etag FROM plain_copies WHERE link = $1 AND key = k.name`), link, pq.StringArray(keys))
	copies := make(map[string]PlainCopy, len(found))
	for _, record := range found {
		copies[record.Key] = record
	}
	return copies, err
}

// NotePlainCopies stores records, and drops those with no entry.
func (s session) NotePlainCopies(ctx context.Context, link int64, copies []PlainCopy) error {
	var kept, dropped pg.Columns
	for _, record := range copies {
		if record.Seq.IsZero() {
			dropped.Add(link, record.Key)
		} else {
			kept.Add(link, record.Key, record.Seq, record.ETag)
		}
	}
	return s.writeAll(ctx, []statement{
		{`INSERT INTO plain_copies (link, key, seq, etag) SELECT link, key, seq, nullif(etag, '')
			FROM unnest($1::bigint[], $2::text[], $3::uuid[], $4::text[]) c(link, key, seq, etag) JOIN links l ON l.id = link
			ON CONFLICT (link, key) DO UPDATE SET seq = excluded.seq, etag = excluded.etag`, &kept},
		{`DELETE FROM plain_copies c USING unnest($1::bigint[], $2::text[]) d(link, key) WHERE c.link = ANY(ARRAY[d.link]) AND c.key = d.key`, &dropped},
	})
}

// Current is a key's current version, as a plain service should list it.
type Current struct {
	Position
	Size int64
	// ETag is the service's own, or empty if this version has not been put there.
	ETag string
}

// CurrentAfter returns a page of a link's bucket, in order of key.
func (s session) CurrentAfter(ctx context.Context, link Link, after string, limit int) ([]Current, error) {
	return pg.All(ctx, s.db, func(c *Current) []any { return []any{&c.Key, &c.Seq, &c.Size, pg.OrZero(&c.ETag)} }, `
		SELECT key, seq, size, (SELECT etag FROM plain_copies WHERE link = $2 AND key = l.key AND seq = l.seq)
		FROM live l WHERE bucket = $1 AND key > $3 ORDER BY key LIMIT $4`, link.BucketID, link.ID, after, limit)
}

// HasEntryOrTombstone reports whether an entry is here, or its tombstone.
func (s session) HasEntryOrTombstone(ctx context.Context, bucket int64, key string, seq history.Seq) (known bool, err error) {
	_, err = s.db.One(ctx, `SELECT EXISTS (SELECT FROM versions WHERE bucket = $1 AND key = $2 AND seq = $3)
		OR EXISTS (SELECT FROM tombstones WHERE bucket = $1 AND key = $2 AND seq = $3)`, []any{bucket, key, seq}, &known)
	return known, err
}
