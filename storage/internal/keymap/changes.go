package keymap

import (
	"context"
	"database/sql"

	"cairn/storage/history"
)

const (
	removedColumns = ` RETURNING v.bucket, v.is_marker, v.size, v.blob, v.list`

	removeVersions = `
		DELETE FROM versions v USING unnest($1::bigint[], $2::text[], $3::uuid[]) r(bucket, key, seq)
		WHERE v.bucket = r.bucket AND v.key = r.key AND v.seq = r.seq` + removedColumns

	unhide = `
		WITH spans AS (
			SELECT * FROM unnest($1::bigint[], $2::text[], $3::uuid[], $4::uuid[], $5::uuid[], $6::jsonb[])
				s(bucket, key, above, below, at, actor)
		), closed AS (
			UPDATE hidden h SET until = s.at, undone_by = s.actor FROM spans s
			WHERE h.bucket = s.bucket AND h.key = s.key AND h.since > s.above AND h.since < s.below AND h.until IS NULL
		)
		DELETE FROM versions v USING spans s
		WHERE v.bucket = s.bucket AND v.key = s.key AND v.seq > s.above AND v.seq < s.below AND v.is_marker` + removedColumns

	insertHidden = `
		INSERT INTO hidden (bucket, key, since, actor) SELECT * FROM unnest($1::bigint[], $2::text[], $3::uuid[], $4::jsonb[])`

	// An interval with no content left below it has nothing to pass to.
	dropOrphanedIntervals = `
		DELETE FROM hidden h USING unnest($1::bigint[], $2::text[]) k(bucket, key), LATERAL (
			SELECT coalesce((SELECT seq FROM versions WHERE bucket = k.bucket AND key = k.key AND NOT is_marker ORDER BY seq LIMIT 1),
				'ffffffffffffffffffffffffffffffff') AS seq OFFSET 0) oldest
		WHERE h.bucket = k.bucket AND h.key = k.key AND h.since < oldest.seq`
)

// changeRows is the rows of history that a round's decisions write.
type changeRows struct {
	removed, unhidden, added, hidden, purgedKeys columns
}

func (r *round) storeChanges(ctx context.Context, decisions []decision) error {
	var rows changeRows
	for _, d := range decisions {
		r.collect(&rows, d)
	}
	// Removals go first, because a key has room for only one null entry.
	if err := r.remove(ctx, removeVersions, &rows.removed); err != nil {
		return err
	}
	if err := r.remove(ctx, unhide, &rows.unhidden); err != nil {
		return err
	}
	return r.writeAll(ctx, []statement{
		{insertVersions, &rows.added}, {insertHidden, &rows.hidden}, {dropOrphanedIntervals, &rows.purgedKeys},
	})
}

func (r *round) collect(rows *changeRows, d decision) {
	bucket, key, change := r.bucketID(d.key), d.key.Name, d.change
	purges := false
	for _, entry := range change.Remove {
		rows.removed.add(bucket, key, entry.Seq)
		purges = purges || !entry.Marker
	}
	if purges && r.buckets[d.key.Bucket].Versioning != history.Off {
		rows.purgedKeys.add(bucket, key)
	}
	for _, span := range change.Unhide {
		rows.unhidden.add(bucket, key, span.Above, span.Below, change.At, d.by.stored)
	}
	if change.Add != nil {
		actor := d.by.stored
		if change.AddedBy != nil {
			actor = toJSON(change.AddedBy)
		}
		addVersion(&rows.added, bucket, key, change.Add, actor, d.added)
		r.usage.of(bucket).count(*change.Add, 1)
	}
	if d.added != nil {
		r.references.add(d.added.Content)
	}
	if change.Hide {
		rows.hidden.add(bucket, key, change.Add.Seq, d.by.stored)
	}
	for _, event := range change.Events {
		r.activity.add(bucket, key, change.At, d.by, event, d.detail)
	}
}

// remove runs a statement that deletes versions, and accounts for what it really deleted.
func (r *round) remove(ctx context.Context, query string, targets *columns) error {
	if targets.count == 0 {
		return nil
	}
	return r.each(ctx, query, targets.args(), func(rows *sql.Rows) error {
		var bucket int64
		var entry history.Entry
		var content Content
		if err := rows.Scan(&bucket, &entry.Marker, &entry.Size, &content.Blob, &content.List); err != nil {
			return err
		}
		r.usage.of(bucket).count(entry, -1)
		r.references.release(content)
		return nil
	})
}
