package keymap

import (
	"context"
	"database/sql"
	"time"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// ShortLife is the age under which a removed version counts as churn. Such versions are the first to be erased
// when the disk runs low.
const ShortLife = time.Hour

const (
	removedColumns = ` RETURNING v.bucket, v.key, v.seq, v.is_marker, v.size, v.blob, v.list`

	destroyVersions = `
		DELETE FROM versions v USING unnest($1::bigint[], $2::text[], $3::uuid[]) r(bucket, key, seq)
		WHERE v.bucket = ANY(ARRAY[r.bucket]) AND v.key = r.key AND v.seq = r.seq` + removedColumns

	// storedColumns are all the columns of versions, which soft_deleted has too.
	storedColumns = `bucket, size, crc32c, extents, components, seq, is_null, is_marker, is_stand_in, key, etag, owner, actor,
		blob, list, metadata, acl, tags, checksum, assembly, acl_seq, tags_seq, file_share, unpublished, noncurrent_since, absences`

	softDeleteVersions = `
		WITH moved AS (
			DELETE FROM versions v USING unnest($1::bigint[], $2::text[], $3::uuid[], $4::uuid[], $5::timestamptz[], $6::timestamptz[],
				$7::bool[], $8::bool[], $9::bool[], $10::jsonb[], $11::text[])
				r(bucket, key, seq, removed, removed_at, erase_at, was_current, was_unversioned, was_short_lived, removed_by, cause)
			WHERE v.bucket = ANY(ARRAY[r.bucket]) AND v.key = r.key AND v.seq = r.seq
			RETURNING v.*, r.removed, r.removed_at, r.erase_at, r.was_current, r.was_unversioned, r.was_short_lived, r.removed_by, r.cause)
		INSERT INTO soft_deleted (` + storedColumns + `, removed, removed_at, erase_at, was_current, was_unversioned, was_short_lived, removed_by, cause)
		SELECT ` + storedColumns + `, removed, removed_at, erase_at, was_current, was_unversioned, was_short_lived,
			coalesce(removed_by, ($10::jsonb[])[1]), cause FROM moved
		RETURNING bucket, key, seq, size`

	// insertLost records removed versions, with the position at which each stopped being current. The caller
	// gives that position only for a version that was current until now. For the others it is made from
	// noncurrent_since.
	insertLost = `
		INSERT INTO lost (bucket, key, seq, size, until, removed, removed_by, cause)
		SELECT v.bucket, v.key, v.seq, v.size, coalesce(r.until,
			rpad(lpad(to_hex((extract(epoch FROM v.noncurrent_since) * 1000000)::bigint), 16, '0'), 32, '0')::uuid, v.seq),
			r.removed, coalesce(r.removed_by, ($6::jsonb[])[1]), r.cause
		FROM unnest($1::bigint[], $2::text[], $3::uuid[], $4::uuid[], $5::uuid[], $6::jsonb[], $7::text[])
			r(bucket, key, seq, until, removed, removed_by, cause)
		JOIN versions v ON v.bucket = ANY(ARRAY[r.bucket]) AND v.key = r.key AND v.seq = r.seq
		ON CONFLICT DO NOTHING`

	// An interval belongs to the nearest content below it. moveOrphanedIntervals deletes those that have none
	// left, and keeps the ones that have soft-deleted content below them.
	moveOrphanedIntervals = `
		WITH orphaned AS (
			DELETE FROM hidden h USING unnest($1::bigint[], $2::text[]) k(bucket, key), LATERAL (
				SELECT coalesce((SELECT seq FROM versions WHERE bucket = k.bucket AND key = k.key AND NOT is_marker ORDER BY seq LIMIT 1),
					'ffffffffffffffffffffffffffffffff') AS seq OFFSET 0) oldest
			WHERE h.bucket = ANY(ARRAY[k.bucket]) AND h.key = k.key AND h.since < oldest.seq RETURNING h.*)
		INSERT INTO soft_hidden (` + intervalColumns + `) SELECT ` + intervalColumns + ` FROM orphaned o
		WHERE EXISTS (SELECT FROM soft_deleted WHERE bucket = o.bucket AND key = o.key AND seq < o.since OFFSET 0)
		ON CONFLICT (bucket, key, since) DO UPDATE SET until = excluded.until, undone_by = excluded.undone_by
		WHERE excluded.until > soft_hidden.until OR soft_hidden.until IS NULL`

	// When another site reinstates content, it also sends the intervals above that, as they are now.
	// dropSupersededIntervals deletes this site's copies, which may still be open.
	dropSupersededIntervals = `
		DELETE FROM soft_hidden h USING unnest($1::bigint[], $2::text[], $3::uuid[], $4::uuid[]) k(bucket, key, first, last)
		WHERE h.bucket = ANY(ARRAY[k.bucket]) AND h.key = k.key AND h.since > k.first
			AND EXISTS (SELECT FROM versions WHERE bucket = h.bucket AND key = h.key AND seq < h.since AND NOT is_marker OFFSET 0)`

	intervalColumns = `bucket, key, since, actor, until, undone_by, opened`

	// dropReissued deletes the soft-deleted versions that are in their key's history again, under another id with
	// the same time. It compares where the bytes are, and not just their checksums, which another site could forge.
	dropReissued = `
		WITH reissued AS (
			DELETE FROM soft_deleted s USING unnest($1::bigint[], $2::text[], $3::uuid[], $4::uuid[]) r(bucket, key, first, last)
			WHERE s.bucket = ANY(ARRAY[r.bucket]) AND s.key = r.key AND s.seq BETWEEN r.first AND r.last AND EXISTS (
				SELECT FROM versions v WHERE v.bucket = s.bucket AND v.key = s.key AND v.seq BETWEEN r.first AND r.last AND NOT v.is_marker
					AND (v.size, v.etag, v.blob, v.metadata) IS NOT DISTINCT FROM (s.size, s.etag, s.blob, s.metadata)
					AND NOT EXISTS (
						SELECT stop, length, blob, blob_offset FROM extents WHERE list = s.list AND stop <= s.size EXCEPT
						SELECT stop, length, blob, blob_offset FROM extents WHERE list = v.list AND stop <= s.size)
				OFFSET 0)
			RETURNING s.bucket, s.key, s.seq, s.size, s.blob, s.list
		), found AS (
			DELETE FROM lost l USING reissued r WHERE l.bucket = ANY(ARRAY[r.bucket]) AND l.key = r.key AND l.seq = r.seq)
		SELECT bucket, size, blob, list FROM reissued`

	setRemovalsKnownSince = `UPDATE buckets b SET removals_known_since = k.since
		FROM unnest($1::bigint[], $2::timestamptz[]) k(id, since) WHERE b.id = ANY(ARRAY[k.id])`
)

// removalRows holds the entries that a round takes out of histories.
type removalRows struct {
	// destroyed holds markers too.
	destroyed, softDeleted, lost pg.Columns
	// purgedKeys lists the keys that may be left with orphaned intervals.
	purgedKeys pg.Columns
	// reissued lists the microseconds in which a merge may have reissued a soft-deleted version.
	reissued pg.Columns
	// knownSince holds the changes to removals_known_since.
	knownSince pg.Columns
	// now is read once for all the rows.
	now time.Time
}

// collectRemovals adds the entries that a decision removes. The guard has said what becomes of each content version.
func (r *round) collectRemovals(rows *removalRows, d decision) {
	if len(d.change.Remove) == 0 {
		return
	}
	bucket := r.buckets[d.key.Bucket]
	head := r.heads[d.key]
	isVersioned := bucket.Versioning != history.Off
	var anyContent bool
	for _, entry := range d.change.Remove {
		if entry.Marker || d.cause == Reissue {
			rows.destroyed.Add(bucket.ID, d.key.Name, entry.Seq)
			continue
		}
		anyContent = true
		if rows.now.IsZero() {
			rows.now = r.clock.Now()
		}
		by := pg.ActorJSON(d.remover())
		wasCurrent := entry.Seq == seqOf(head.Live())
		keepFor := r.guarded[storedPosition{storedKey{bucket.ID, d.key.Name}, entry.Seq}]
		if keepFor > 0 {
			rows.softDeleted.Add(bucket.ID, d.key.Name, entry.Seq, d.change.At, rows.now, rows.now.Add(keepFor),
				wasCurrent, !isVersioned, rows.now.Sub(entry.Seq.Time()).Abs() < ShortLife, by, string(d.cause))
		} else {
			rows.destroyed.Add(bucket.ID, d.key.Name, entry.Seq)
		}
		if !isVersioned {
			rows.noteRecordKept(bucket, keepFor > 0)
			continue
		}
		var until history.Seq
		if wasCurrent {
			until = history.First(d.change.At.Time())
		}
		rows.lost.Add(bucket.ID, d.key.Name, entry.Seq, until, d.change.At, by, string(d.cause))
	}
	// While versioning is off, a key has an interval only if it was reinstated, and its floor then shows that.
	if anyContent && (isVersioned || head.Floor != seqOf(head.Latest)) {
		rows.purgedKeys.Add(bucket.ID, d.key.Name)
	}
}

// noteRecordKept notes when an unversioned bucket starts or stops keeping a record of what is removed.
func (rows *removalRows) noteRecordKept(bucket *BucketUsage, isKept bool) {
	if bucket.recordsRemovals == isKept {
		return
	}
	bucket.recordsRemovals = isKept
	var since time.Time
	if isKept {
		since = rows.now
	}
	rows.knownSince.Add(bucket.ID, since)
}

// collectReissued adds an entry that a merge adds or removes. Another site may have reinstated it under a new id.
func (r *round) collectReissued(rows *removalRows, d decision, entry history.Entry) {
	bucket := r.buckets[d.key.Bucket]
	anySoftDeleted := bucket.Usage.SoftDeleted+r.usage.of(bucket.ID).SoftDeleted > 0 || len(d.change.Remove) > 0
	if anySoftDeleted && !entry.Marker {
		rows.reissued.Add(bucket.ID, d.key.Name, history.First(entry.Seq.Time()), history.Last(entry.Seq.Time()))
	}
}

func (r *round) storeRemovals(ctx context.Context, rows *removalRows) error {
	// insertLost goes first, because it reads the versions that are about to be removed.
	if err := r.writeAll(ctx, []statement{{insertLost, &rows.lost}, {setRemovalsKnownSince, &rows.knownSince}}); err != nil {
		return err
	}
	if err := r.softDelete(ctx, &rows.softDeleted); err != nil {
		return err
	}
	return r.destroy(ctx, destroyVersions, &rows.destroyed)
}

// softDelete moves versions to soft_deleted. They keep their references to their content.
func (r *round) softDelete(ctx context.Context, targets *pg.Columns) error {
	if targets.Len() == 0 {
		return nil
	}
	return r.db.Each(ctx, softDeleteVersions, targets.Args(), func(rows *sql.Rows) error {
		var key storedKey
		var entry history.Entry
		if err := rows.Scan(&key.bucket, &key.name, &entry.Seq, &entry.Size); err != nil {
			return err
		}
		r.count(key, entry, -1)
		r.usage.of(key.bucket).countSoftDeleted(entry.Size, 1)
		r.replicateRemoval(key, entry.Seq)
		return nil
	})
}

// destroy runs a statement that deletes versions, and accounts for what it really deleted.
func (r *round) destroy(ctx context.Context, query string, targets *pg.Columns) error {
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
		if err := r.checkDestroyed(key, entry); err != nil {
			return err
		}
		r.count(key, entry, -1)
		r.replicateRemoval(key, entry.Seq)
		r.references.release(content)
		return nil
	})
}

// tidyAfterRemovals does what needs the round's new entries and intervals to be stored first.
func (r *round) tidyAfterRemovals(ctx context.Context, rows *removalRows) error {
	if rows.purgedKeys.Len()+rows.reissued.Len() == 0 {
		return nil
	}
	if err := r.flush(ctx); err != nil {
		return err
	}
	if err := r.db.Write(ctx, moveOrphanedIntervals, &rows.purgedKeys); err != nil {
		return err
	}
	if rows.reissued.Len() == 0 {
		return nil
	}
	if err := r.db.Write(ctx, dropSupersededIntervals, &rows.reissued); err != nil {
		return err
	}
	return r.db.Each(ctx, dropReissued, rows.reissued.Args(), func(rows *sql.Rows) error {
		var bucket, size int64
		var content Content
		if err := rows.Scan(&bucket, &size, &content.Blob, &content.List); err != nil {
			return err
		}
		r.usage.of(bucket).countSoftDeleted(size, -1)
		r.references.release(content)
		return nil
	})
}
