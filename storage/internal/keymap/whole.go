package keymap

import (
	"context"
	"database/sql"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
	"cairn/storage/recovery"
)

// WholeKey sums up a key's history: its latest entry, and the number and size of its content versions.
type WholeKey struct {
	Key      string
	Latest   history.Seq
	Versions recovery.Tally
}

// WholeKeys returns every key that has a version or a marker. The range's delimiter must be empty.
func (s session) WholeKeys(ctx context.Context, bucket int64, within Range) ([]WholeKey, error) {
	return pg.All(ctx, s.db, func(k *WholeKey) []any { return []any{&k.Key, &k.Latest, &k.Versions.Files, &k.Versions.Bytes} }, `
		SELECT key, max(seq::text COLLATE "C")::uuid, count(*) FILTER (WHERE NOT is_marker), sum(size) FROM versions
		WHERE `+inRange+` GROUP BY key ORDER BY key LIMIT $4`, within.args(bucket)...)
}

// OldestEntries returns the entries of some of the op's Keys, oldest first, from the start of each key's history
// up to its position in upTo. It stops at limit entries in all, and says how many it found.
func (t *Turn) OldestEntries(bucket string, upTo []Position, limit int) (entries map[string][]history.Entry, count int, err error) {
	params := columnsOf(upTo)
	entries = map[string][]history.Entry{}
	err = t.round.db.Each(t.ctx, `
		SELECT k.key, v.* FROM unnest($1::text[], $2::uuid[]) WITH ORDINALITY k(key, seq, n), LATERAL (
			SELECT `+entryColumns+` FROM versions v WHERE bucket = $3 AND v.key = k.key AND v.seq <= k.seq ORDER BY v.seq LIMIT $4) v
		ORDER BY k.n, v.seq LIMIT $4`, params.Args(t.round.buckets[bucket].ID, limit), func(rows *sql.Rows) error {
		var key string
		var entry history.Entry
		err := rows.Scan(append([]any{&key}, entryFields(&entry)...)...)
		entries[key] = append(entries[key], entry)
		count++
		return err
	})
	return entries, count, t.readFailed(err)
}
