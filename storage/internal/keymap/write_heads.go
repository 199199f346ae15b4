package keymap

import (
	"context"
	"database/sql"
	"slices"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

const (
	headsOfKeys = `
		FROM unnest($1::bigint[], $2::text[], $3::uuid[]) WITH ORDINALITY k(bucket, key, ceiling, n)
		CROSS JOIN LATERAL (
			SELECT ` + entryColumns + ` FROM versions v WHERE bucket = k.bucket AND key = k.key ORDER BY seq DESC LIMIT 1
		) latest`

	// floorColumn is the highest position that a key has used, for an entry or for either end of its last
	// interval.
	floorColumn = `greatest(latest.seq, (SELECT greatest(since, until) FROM hidden
		WHERE bucket = k.bucket AND key = k.key ORDER BY since DESC LIMIT 1))`

	// There are two ways to find the newest content under a marker, and neither reads the markers above it. Before
	// a change, joinIndexedContent starts from the key's row in the table deleted.
	joinIndexedContent = `
		LEFT JOIN LATERAL (SELECT * FROM deleted WHERE latest.is_marker AND bucket = k.bucket AND key = k.key LIMIT 1) hider ON true
		LEFT JOIN LATERAL (
			SELECT ` + entryColumns + ` FROM versions v
			WHERE latest.is_marker AND bucket = k.bucket AND key = k.key AND seq <= hider.seq AND NOT is_marker ORDER BY seq DESC LIMIT 1
		) content ON true`

	// After a change that row is out of date, so joinUncoveredContent searches down from the key's ceiling.
	joinUncoveredContent = `
		LEFT JOIN LATERAL (
			SELECT ` + entryColumns + ` FROM versions v
			WHERE latest.is_marker AND bucket = k.bucket AND key = k.key AND seq <= k.ceiling AND NOT is_marker ORDER BY seq DESC LIMIT 1
		) content ON true
		LEFT JOIN LATERAL (
			SELECT since, actor FROM hidden WHERE bucket = k.bucket AND key = k.key AND until IS NULL
				AND since > CASE WHEN latest.is_marker THEN content.seq ELSE latest.seq END
			ORDER BY since LIMIT 1
		) hider ON true`

	joinNullEntry = `
		LEFT JOIN LATERAL (
			SELECT ` + entryColumns + ` FROM versions v WHERE bucket = k.bucket AND key = k.key AND is_null LIMIT 1
		) null_entry ON true`

	joinSecondEntry = `
		LEFT JOIN LATERAL (
			SELECT seq, is_null, is_marker FROM versions WHERE bucket = k.bucket AND key = k.key AND seq < latest.seq
			ORDER BY seq DESC LIMIT 1
		) second ON true`
)

// headShape says which parts of heads to load, since each part costs an index probe for every key.
type headShape struct {
	// uncovered is true when heads are loaded again after a change.
	uncovered bool
	// null and second ask for Head.Null and Head.Second.
	null, second bool
}

// headRow is one key's row of a headShape's query.
type headRow struct {
	ordinal                       int64
	latest, content, null, second history.Entry
	hidden                        history.Interval
	floor                         history.Seq
}

// query returns the SQL for heads of this shape, and the fields of row to scan its columns into.
func (shape headShape) query(row *headRow) (query string, fields []any) {
	selected := `k.n, ` + floorColumn + `, hider.since, hider.actor, latest.*, content.*`
	joins := joinIndexedContent
	fields = []any{pg.OrZero(&row.ordinal), &row.floor, &row.hidden.Since, pg.Actor(&row.hidden.Actor)}
	fields = append(fields, entryFields(&row.latest)...)
	fields = append(fields, entryFields(&row.content)...)
	if shape.uncovered {
		joins = joinUncoveredContent
	}
	if shape.null {
		selected += `, null_entry.*`
		joins += joinNullEntry
		fields = append(fields, entryFields(&row.null)...)
	}
	if shape.second {
		selected += `, second.*`
		joins += joinSecondEntry
		fields = append(fields, &row.second.Seq, pg.OrZero(&row.second.Null), pg.OrZero(&row.second.Marker))
	}
	return `SELECT ` + selected + headsOfKeys + joins, fields
}

func (row *headRow) head() history.Head {
	head := history.Head{Latest: orNil(row.latest), Second: orNil(row.second), Content: orNil(row.content), Null: orNil(row.null), Floor: row.floor}
	if !row.latest.Marker {
		head.Content = head.Latest
	}
	if !row.hidden.Since.IsZero() {
		head.Hidden = new(row.hidden)
	} else if head.Deleted() {
		head.Hidden = &history.Interval{Since: row.latest.Seq, Assumed: true}
	}
	return head
}

// loadHeads reads the heads of keys, with one range scan where it can and with index probes otherwise. Before a
// change, ceilings is nil. After one, it gives for each key a position that its newest content is not above.
func (r *round) loadHeads(ctx context.Context, keys []Key, ceilings map[Key]history.Seq) (heads map[Key]history.Head, err error) {
	if r.scanned, err = r.scanRange(ctx, keys); err != nil {
		return nil, err
	}
	heads = make(map[Key]history.Head, len(keys))
	shape := r.headShape(ceilings != nil)
	var params pg.Columns
	var probed []Key
	for _, key := range keys {
		if head, known := r.scanned[key].head(shape); known {
			heads[key] = head
		} else {
			probed = append(probed, key)
			params.Add(r.bucketID(key), key.Name, ceilings[key])
		}
	}
	if len(probed) == 0 {
		return heads, nil
	}
	var row headRow
	query, fields := shape.query(&row)
	return heads, r.db.Each(ctx, query, params.Args(), func(rows *sql.Rows) error {
		if err := rows.Scan(fields...); err != nil {
			return err
		}
		heads[probed[row.ordinal-1]] = row.head()
		return nil
	})
}

// headShape returns the least shape that serves all of the batch's buckets.
func (b *batch) headShape(uncovered bool) headShape {
	shape := headShape{uncovered: uncovered, null: b.needsNull}
	for _, bucket := range b.buckets {
		shape.null = shape.null || bucket.Versioning != history.Enabled
		// Only in-band reaping needs the second entry, and only if that is a marker. It cannot be one in a bucket
		// that has no extraneous markers.
		shape.second = shape.second || bucket.Reaps().InBand && bucket.Usage.Extraneous()+b.usage.of(bucket.ID).Extraneous() > 0
	}
	return shape
}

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
			if !removed.Marker || d.merged != nil || d.reinstated != nil {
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
