package keymap

import (
	"context"
	"database/sql"
	"slices"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

const selectGaps = `
	SELECT k.n, k.seq, older.*, newer.*
	FROM unnest($1::bigint[], $2::text[], $3::uuid[]) WITH ORDINALITY k(bucket, key, seq, n)
	LEFT JOIN LATERAL (SELECT ` + entryColumns + ` FROM versions v
		WHERE bucket = k.bucket AND key = k.key AND seq < k.seq ORDER BY seq DESC LIMIT 1) older ON true
	LEFT JOIN LATERAL (SELECT ` + entryColumns + ` FROM versions v
		WHERE bucket = k.bucket AND key = k.key AND seq > k.seq ORDER BY seq LIMIT 1) newer ON true`

// loadGaps reads the entries on either side of each marker that the decisions removed. Settling needs them to tell
// whether a removal was an undelete.
func (r *round) loadGaps(ctx context.Context, decisions []decision) (map[Key][]history.Gap, error) {
	var params pg.Columns
	var keys []Key
	gaps := make(map[Key][]history.Gap, len(decisions))
	for _, d := range decisions {
		for _, removed := range d.change.Remove {
			if !removed.Marker || d.merged != nil {
				continue
			}
			if scanned := r.scanned[d.key]; scanned != nil {
				gaps[d.key] = append(gaps[d.key], scanned.gapAt(removed.Seq))
				continue
			}
			keys = append(keys, d.key)
			params.Add(r.bucketID(d.key), d.key.Name, removed.Seq)
		}
	}
	if params.Len() == 0 {
		return gaps, nil
	}
	var n int
	var marker history.Seq
	var older, newer history.Entry
	fields := slices.Concat([]any{&n, &marker}, entryFields(&older), entryFields(&newer))
	return gaps, r.db.Each(ctx, selectGaps, params.Args(), func(rows *sql.Rows) error {
		if err := rows.Scan(fields...); err != nil {
			return err
		}
		key := keys[n-1]
		gaps[key] = append(gaps[key], history.Gap{Marker: marker, Older: orNil(older), Newer: orNil(newer)})
		return nil
	})
}
