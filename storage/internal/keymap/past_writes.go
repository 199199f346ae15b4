package keymap

import (
	"context"
	"time"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// CurrentWrite is a key's current version, with what a reader found there just before it was written.
type CurrentWrite struct {
	Key    string
	Size   int64
	Author history.Actor
	// Replaced is the version that was current then. It is zero if the key could not be read, or if ReplacedIsLost.
	Replaced       history.Seq
	ReplacedIsLost bool
}

// CurrentWrites describes, by key, the versions at some positions. It leaves out those that are no longer current.
func (s session) CurrentWrites(ctx context.Context, bucket int64, positions []Position) (map[string]CurrentWrite, error) {
	var keys pg.Columns
	for _, position := range positions {
		keys.Add(position.Key, position.Seq, history.Last(position.Seq.Time().Add(-time.Microsecond)))
	}
	fields := func(w *CurrentWrite) []any {
		return []any{&w.Key, &w.Size, pg.Actor(&w.Author), &w.Replaced, &w.ReplacedIsLost}
	}
	found, err := pg.All(ctx, s.db, fields, `
		SELECT k.key, w.size, w.actor, CASE WHEN hidden.since IS NULL AND lost.seq IS NULL THEN c.seq END, lost.seq IS NOT NULL
		FROM unnest($2::text[], $3::uuid[], $4::uuid[]) k(key, written, just_before)
		JOIN LATERAL (SELECT seq, size, actor, is_marker FROM versions WHERE bucket = $1 AND key = k.key ORDER BY seq DESC LIMIT 1) w
			ON w.seq = k.written AND NOT w.is_marker`+WithSoftDeleted.asOfJoins(WithSoftDeleted.contentAsOf(), "k.just_before"),
		append([]any{bucket}, keys.Args()...)...)
	writes := make(map[string]CurrentWrite, len(found))
	for _, write := range found {
		writes[write.Key] = write
	}
	return writes, err
}
