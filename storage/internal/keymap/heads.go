package keymap

import (
	"context"
	"database/sql"
	"slices"

	"cairn/storage/history"
)

// selectHeads finds the newest content without reading the markers above it: it
// starts from the deleted index, or from where that content stood before a removal.
const selectHeads = `
	SELECT k.n, latest.*, content.*, null_entry.*, second.*, hider.since, hider.actor,
		greatest(latest.seq, (SELECT greatest(since, until) FROM hidden
			WHERE bucket = k.bucket AND key = k.key ORDER BY since DESC LIMIT 1))
	FROM unnest($1::bigint[], $2::text[], $3::bool[], $4::uuid[], $5::bool[])
		WITH ORDINALITY k(bucket, key, wants_null, ceiling, wants_second, n)
	CROSS JOIN LATERAL (
		SELECT ` + entryColumns + ` FROM versions v WHERE bucket = k.bucket AND key = k.key ORDER BY seq DESC LIMIT 1
	) latest
	LEFT JOIN LATERAL (
		SELECT ` + entryColumns + ` FROM versions v
		WHERE latest.is_marker AND bucket = k.bucket AND key = k.key AND NOT is_marker
			AND seq <= coalesce(k.ceiling, (SELECT seq FROM deleted WHERE bucket = k.bucket AND key = k.key))
		ORDER BY seq DESC LIMIT 1
	) content ON true
	LEFT JOIN LATERAL (
		SELECT ` + entryColumns + ` FROM versions v WHERE k.wants_null AND bucket = k.bucket AND key = k.key AND is_null LIMIT 1
	) null_entry ON true
	LEFT JOIN LATERAL (
		SELECT seq, is_null, is_marker FROM versions WHERE k.wants_second AND bucket = k.bucket AND key = k.key AND seq < latest.seq
		ORDER BY seq DESC LIMIT 1
	) second ON true
	LEFT JOIN LATERAL (
		SELECT since, actor FROM hidden
		WHERE (latest.is_marker OR k.ceiling IS NOT NULL) AND bucket = k.bucket AND key = k.key AND until IS NULL
			AND since > CASE WHEN latest.is_marker THEN content.seq ELSE latest.seq END
		ORDER BY since LIMIT 1
	) hider ON true`

// loadHeads reads the tops of keys. After a change, no key's newest content is above its ceiling.
func (b *batch) loadHeads(ctx context.Context, keys []Key, ceilings map[Key]history.Seq) (map[Key]history.Head, error) {
	var wanted columns
	for _, key := range keys {
		bucket := b.buckets[key.Bucket]
		// Where no marker is extraneous, no second entry is a marker.
		wantsSecond := bucket.Reaps().InBand && bucket.Usage.Extraneous()+b.usage.of(bucket.ID).Extraneous() > 0
		wanted.add(bucket.ID, key.Name, bucket.Versioning != history.Enabled, ceilings[key], wantsSecond)
	}
	heads := make(map[Key]history.Head, len(keys))
	if wanted.count == 0 {
		return heads, nil
	}
	var n int
	var latest, content, null, second history.Entry
	var hidden history.Interval
	var floor history.Seq
	fields := slices.Concat([]any{&n}, entryFields(&latest), entryFields(&content), entryFields(&null),
		[]any{&second.Seq, orZero(&second.Null), orZero(&second.Marker), &hidden.Since, fromJSON{&hidden.Actor}, &floor})
	return heads, b.each(ctx, selectHeads, wanted.args(), func(rows *sql.Rows) error {
		hidden = history.Interval{}
		if err := rows.Scan(fields...); err != nil {
			return err
		}
		head := history.Head{Latest: orNil(latest), Second: orNil(second), Content: orNil(content), Null: orNil(null), Floor: floor}
		if !latest.Marker {
			head.Content = head.Latest
		}
		if !hidden.Since.IsZero() {
			head.Hidden = new(hidden)
		} else if head.Deleted() {
			head.Hidden = &history.Interval{Since: latest.Seq, Assumed: true}
		}
		heads[keys[n-1]] = head
		return nil
	})
}

const selectGaps = `
	SELECT k.n, k.seq, older.*, newer.*
	FROM unnest($1::bigint[], $2::text[], $3::uuid[]) WITH ORDINALITY k(bucket, key, seq, n)
	LEFT JOIN LATERAL (SELECT ` + entryColumns + ` FROM versions v
		WHERE bucket = k.bucket AND key = k.key AND seq < k.seq ORDER BY seq DESC LIMIT 1) older ON true
	LEFT JOIN LATERAL (SELECT ` + entryColumns + ` FROM versions v
		WHERE bucket = k.bucket AND key = k.key AND seq > k.seq ORDER BY seq LIMIT 1) newer ON true`

// loadGaps reads the neighbours of the markers that the decisions removed.
func (b *batch) loadGaps(ctx context.Context, decisions []decision) (map[Key][]history.Gap, error) {
	var wanted columns
	var keys []Key
	for _, d := range decisions {
		for _, removed := range d.change.Remove {
			if removed.Marker && d.merged == nil {
				keys = append(keys, d.key)
				wanted.add(b.bucketID(d.key), d.key.Name, removed.Seq)
			}
		}
	}
	gaps := make(map[Key][]history.Gap, len(keys))
	if wanted.count == 0 {
		return gaps, nil
	}
	var n int
	var marker history.Seq
	var older, newer history.Entry
	fields := slices.Concat([]any{&n, &marker}, entryFields(&older), entryFields(&newer))
	return gaps, b.each(ctx, selectGaps, wanted.args(), func(rows *sql.Rows) error {
		if err := rows.Scan(fields...); err != nil {
			return err
		}
		gaps[keys[n-1]] = append(gaps[keys[n-1]], history.Gap{Marker: marker, Older: orNil(older), Newer: orNil(newer)})
		return nil
	})
}
