package keymap

import (
	"context"
	"database/sql"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

const (
	removedColumns = ` RETURNING v.bucket, v.key, v.seq, v.is_marker, v.size, v.blob, v.list`

	removeVersions = `
		DELETE FROM versions v USING unnest($1::bigint[], $2::text[], $3::uuid[]) r(bucket, key, seq)
		WHERE v.bucket = ANY(ARRAY[r.bucket]) AND v.key = r.key AND v.seq = r.seq` + removedColumns

	// insertLost records destroyed versions, with the position at which each stopped being current. The caller
	// gives that position only for a version that was current until now. For the others it is made from
	// noncurrent_since.
	insertLost = `
		INSERT INTO lost (bucket, key, seq, size, until)
		SELECT v.bucket, v.key, v.seq, v.size, coalesce(r.until,
			rpad(lpad(to_hex((extract(epoch FROM v.noncurrent_since) * 1000000)::bigint), 16, '0'), 32, '0')::uuid, v.seq)
		FROM unnest($1::bigint[], $2::text[], $3::uuid[], $4::uuid[]) r(bucket, key, seq, until)
		JOIN versions v ON v.bucket = ANY(ARRAY[r.bucket]) AND v.key = r.key AND v.seq = r.seq
		ON CONFLICT DO NOTHING`

	// An interval belongs to the nearest content below it. dropOrphanedIntervals deletes those that have none
	// left.
	dropOrphanedIntervals = `
		DELETE FROM hidden h USING unnest($1::bigint[], $2::text[]) k(bucket, key), LATERAL (
			SELECT coalesce((SELECT seq FROM versions WHERE bucket = k.bucket AND key = k.key AND NOT is_marker ORDER BY seq LIMIT 1),
				'ffffffffffffffffffffffffffffffff') AS seq OFFSET 0) oldest
		WHERE h.bucket = ANY(ARRAY[k.bucket]) AND h.key = k.key AND h.since < oldest.seq`
)

var insertHidden = pg.InsertInto("hidden", `bucket bigint, key text, since uuid, actor actor`)

// changeRows is the rows of history that a round's decisions write.
type changeRows struct {
	lost, removed, added, hidden pg.Columns
	// purgedKeys lists the keys that may be left with orphaned intervals.
	purgedKeys pg.Columns
	unhidden   unhideRows
	merge      mergeRows
}

// storeChanges writes the entries and hidden intervals of some decisions.
func (r *round) storeChanges(ctx context.Context, decisions []decision) error {
	var rows changeRows
	for _, d := range decisions {
		r.collect(&rows, d)
	}
	// This reads the versions that are about to be removed.
	if err := r.db.Write(ctx, insertLost, &rows.lost); err != nil {
		return err
	}
	// Removals go before additions, because a key may have only one null entry.
	if err := r.remove(ctx, removeVersions, &rows.removed); err != nil {
		return err
	}
	if err := r.unhide(ctx, &rows.unhidden); err != nil {
		return err
	}
	if err := rows.merge.store(ctx, r.session); err != nil {
		return err
	}
	r.queue(statement{insertVersions, &rows.added}, statement{insertHidden, &rows.hidden})
	if rows.purgedKeys.Len() == 0 {
		return nil
	}
	if err := r.flush(ctx); err != nil {
		return err
	}
	return r.db.Write(ctx, dropOrphanedIntervals, &rows.purgedKeys)
}

// collect adds one decision to rows, and to the batch's counts, activity log and rows for other sites.
func (r *round) collect(rows *changeRows, d decision) {
	bucket, key := r.bucketID(d.key), d.key.Name
	change := d.change
	for _, entry := range change.Remove {
		rows.removed.Add(bucket, key, entry.Seq)
	}
	if r.buckets[d.key.Bucket].Versioning != history.Off && (d.merged == nil || !d.merged.Intact) {
		r.collectLosses(rows, d)
	}
	if d.merged != nil {
		r.collectMerged(rows, d)
	}
	if added := change.Add; added != nil && added.Marker && !added.StandIn {
		r.usage.of(bucket).Flow.MarkersMade++
	}
	if r.collectReaped(rows, d) {
		change.Add = nil
	}
	r.collectUnhidden(&rows.unhidden, d)
	if change.Add != nil {
		actor := d.by.stored
		if change.AddedBy != nil {
			actor = pg.ToJSON(change.AddedBy)
		}
		addVersion(&rows.added, bucket, key, change.Add, actor, d.added)
		r.count(storedKey{bucket, key}, *change.Add, 1)
		r.replicateChange(storedKey{bucket, key}, change.Add.Seq)
	}
	if d.added != nil {
		r.references.add(d.added.Content)
	}
	if change.Hide {
		rows.hidden.Add(bucket, key, change.Add.Seq, pg.ActorJSON(d.by.stored))
	}
	if open := change.Open; open != nil {
		rows.hidden.Add(bucket, key, open.Since, pg.ActorJSON(pg.ToJSON(open.Actor)))
		r.replicateChange(storedKey{bucket, key}, open.Since)
	}
	for _, event := range change.Events {
		r.activity.add(bucket, key, r.eventTime(change.At), d.by, event, d.detail)
	}
}

// collectLosses records the content that a decision destroys, so that a view of the past knows what it lacks.
func (r *round) collectLosses(rows *changeRows, d decision) {
	before := rows.lost.Len()
	for _, entry := range d.change.Remove {
		var until history.Seq
		if entry.Seq == seqOf(r.heads[d.key].Live()) {
			until = history.First(d.change.At.Time())
		}
		if !entry.Marker {
			rows.lost.Add(r.bucketID(d.key), d.key.Name, entry.Seq, until)
		}
	}
	if rows.lost.Len() > before {
		rows.purgedKeys.Add(r.bucketID(d.key), d.key.Name)
	}
}

// collectReaped removes the markers that a decision reaps. It reports whether the last of them is the marker that
// the decision itself adds, which is then not stored at all.
func (r *round) collectReaped(rows *changeRows, d decision) (own bool) {
	for _, marker := range d.change.Reap {
		flow := &r.usage.of(r.bucketID(d.key)).Flow
		if d.change.Add != nil {
			flow.ReapedInBand++
		} else {
			flow.ReapedInBackground++
		}
		own = marker.Seq == seqOf(d.change.Add)
		if !own {
			rows.removed.Add(r.bucketID(d.key), d.key.Name, marker.Seq)
		}
	}
	return own
}

// count updates the usage and the backlog for an entry that is added (sign 1) or removed (sign -1).
func (r *round) count(key storedKey, entry history.Entry, sign int64) {
	r.usage.of(key.bucket).count(entry, sign)
	if entry.Marker {
		r.countExtraneous(key, entry.Seq, sign)
	}
}

// remove runs a statement that deletes versions, and accounts for what it really deleted.
func (r *round) remove(ctx context.Context, query string, targets *pg.Columns) error {
	if targets.Len() == 0 {
		return nil
	}
	return r.db.Each(ctx, query, targets.Args(), func(rows *sql.Rows) error {
		var key storedKey
		var entry history.Entry
		var content Content
		if err := rows.Scan(&key.bucket, &key.name, &entry.Seq, &entry.Marker, &entry.Size, &content.Blob, &content.List); err != nil {
			return err
		}
		if err := r.checkGuarded(key, entry); err != nil {
			return err
		}
		r.count(key, entry, -1)
		r.replicateRemoval(key, entry.Seq)
		r.references.release(content)
		return nil
	})
}
