package keymap

import (
	"context"
	"database/sql"
	"time"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
	"cairn/storage/recovery"
)

// This file erases soft-deleted versions, which is the only way in which they are destroyed. Erasure changes no
// history, so it takes none of the write path's locks. It locks the rows instead.

// ErasureReason says why versions were erased. Its values are stored, and never change.
type ErasureReason string

// The reasons.
const (
	PeriodEnded ErasureReason = "period"
	OnRequest   ErasureReason = "request"
	LowDisk     ErasureReason = "disk"
	OverQuota   ErasureReason = "quota"
)

// eraseQuery returns the statement that erases the rows whose bucket, key and seq a query selects and locks. It
// does not find them again by their ctid, because compaction may move a row while the query waits for it.
// A version that was removed while versioning was off gets its row in lost now.
func eraseQuery(selection string) string {
	return `
		WITH chosen AS MATERIALIZED (` + selection + `
		), erased AS (
			DELETE FROM soft_deleted s USING chosen c WHERE s.bucket = ANY(ARRAY[c.bucket]) AND s.key = c.key AND s.seq = c.seq
			RETURNING s.bucket, s.key, s.seq, size, blob, list, removed, removed_by, cause, was_unversioned, erase_at
		), noted AS (
			INSERT INTO lost (bucket, key, seq, size, until, removed, removed_by, cause)
			SELECT bucket, key, seq, size, (left(removed::text, 18) || '0000000000000000')::uuid, removed, removed_by, cause
			FROM erased WHERE was_unversioned ON CONFLICT DO NOTHING)
		SELECT bucket, key, size, blob, list, erase_at FROM erased`
}

// dropSoftIntervals deletes the intervals that no longer have soft-deleted content below them.
const dropSoftIntervals = `
	DELETE FROM soft_hidden h USING unnest($1::bigint[], $2::text[]) k(bucket, key)
	WHERE h.bucket = ANY(ARRAY[k.bucket]) AND h.key = k.key
		AND NOT EXISTS (SELECT FROM soft_deleted WHERE bucket = h.bucket AND key = h.key AND seq < h.since OFFSET 0)`

const addErasedTotal = `
	INSERT INTO erased_totals AS t (reason, versions, bytes, last_at) VALUES ($1, $2, $3, $4)
	ON CONFLICT (reason) DO UPDATE SET versions = t.versions + $2, bytes = t.bytes + $3, last_at = $4`

// erasedBatch is what one transaction has erased.
type erasedBatch struct {
	recovery.Tally
	usage usageChanges
	// lastKey and lastEraseAt are the greatest among the versions.
	lastKey     string
	lastEraseAt time.Time
}

// erase runs an eraseQuery in the transaction of s, and releases the content of what it erased.
func (m *Keymap) erase(ctx context.Context, s session, reason ErasureReason, query string, args ...any) (erasedBatch, error) {
	erased := erasedBatch{usage: usageChanges{}}
	released := newReferences()
	seen := map[storedKey]bool{}
	var keys pg.Columns
	err := s.db.Each(ctx, query, args, func(rows *sql.Rows) error {
		var key storedKey
		var size int64
		var content Content
		var eraseAt time.Time
		if err := rows.Scan(&key.bucket, &key.name, &size, &content.Blob, &content.List, &eraseAt); err != nil {
			return err
		}
		erased.Add(size)
		erased.lastKey = max(erased.lastKey, key.name)
		if eraseAt.After(erased.lastEraseAt) {
			erased.lastEraseAt = eraseAt
		}
		released.release(content)
		erased.usage.of(key.bucket).countErased(size)
		if !seen[key] {
			seen[key] = true
			keys.Add(key.bucket, key.name)
		}
		return nil
	})
	if err != nil || erased.Files == 0 {
		return erased, err
	}
	if err := s.db.Write(ctx, dropSoftIntervals, &keys); err != nil {
		return erased, err
	}
	if err := released.storeAsErased(ctx, s); err != nil {
		return erased, err
	}
	if _, err := s.db.Exec(ctx, addErasedTotal, string(reason), erased.Files, erased.Bytes, m.Clock.Now()); err != nil {
		return erased, err
	}
	return erased, erased.usage.store(ctx, s)
}

// eraseBatch is erase in a transaction of its own.
func (m *Keymap) eraseBatch(ctx context.Context, reason ErasureReason, query string, args ...any) (erased erasedBatch, err error) {
	err = m.transact(ctx, nil, func(s session) (err error) {
		erased, err = m.erase(ctx, s, reason, query, args...)
		return err
	})
	if err != nil {
		return erasedBatch{}, err
	}
	return erased, nil
}

const (
	releaseErasedLists = `UPDATE extent_lists l SET released_at = clock_timestamp(), was_erased = true
		FROM unnest($1::uuid[]) r(id) WHERE l.id = ANY(ARRAY[r.id])`

	releaseErasedBlobs = `
		UPDATE blobs b SET refs = b.refs + c.refs, released_at = CASE WHEN b.refs + c.refs = 0 THEN clock_timestamp() END,
			was_erased = b.refs + c.refs = 0
		FROM unnest($1::uuid[], $2::bigint[]) c(id, refs) WHERE b.id = ANY(ARRAY[c.id]) AND NOT b.doomed`
)

// storeAsErased is store for references that are only released. It marks the content for prompt collection.
func (r references) storeAsErased(ctx context.Context, s session) error {
	var lists, blobs pg.Columns
	for _, id := range sortedIDs(r.released) {
		lists.Add(id)
	}
	for _, id := range sortedIDs(r.counts) {
		blobs.Add(id, r.counts[id])
	}
	return s.writeAll(ctx, []statement{{releaseErasedLists, &lists}, {releaseErasedBlobs, &blobs}})
}

func (u *Usage) countErased(size int64) {
	u.countSoftDeleted(size, -1)
	u.Flow.Erased++
	u.Flow.ErasedBytes += size
}

// ErasureRange selects soft-deleted versions of one bucket.
type ErasureRange struct {
	Bucket int64
	// From and To bound the keys, both included.
	From, To string
	// Version, unless it is zero, selects only that version.
	Version history.Seq
	// RemovedAfter and RemovedBy bound the time of their removal.
	RemovedAfter, RemovedBy time.Time
}

const inErasureRange = ` FROM soft_deleted WHERE bucket = $1 AND key >= $2 AND key <= $3
	AND $4::uuid IN ('00000000000000000000000000000000', seq) AND removed_at > $5 AND removed_at <= $6`

func (r ErasureRange) args() []any {
	return []any{r.Bucket, r.From, r.To, r.Version, r.RemovedAfter, r.RemovedBy}
}

// CountSoftDeleted adds up the versions in a range.
func (s session) CountSoftDeleted(ctx context.Context, within ErasureRange) (count recovery.Tally, err error) {
	_, err = s.db.One(ctx, `SELECT count(*), coalesce(sum(size), 0)`+inErasureRange, within.args(), &count.Files, &count.Bytes)
	return count, err
}

var eraseRange = eraseQuery(`SELECT bucket, key, seq` + inErasureRange + ` ORDER BY key, seq LIMIT $7 FOR UPDATE`)

// Erase erases up to limit versions from the start of a range, and moves that start up to them.
func (m *Keymap) Erase(ctx context.Context, within *ErasureRange, limit int) (recovery.Tally, error) {
	erased, err := m.eraseBatch(ctx, OnRequest, eraseRange, append(within.args(), limit)...)
	within.From = max(within.From, erased.lastKey)
	return erased.Tally, err
}

var eraseVersions = eraseQuery(`SELECT s.* FROM unnest($1::text[], $2::uuid[]) p(key, seq),
	LATERAL (SELECT bucket, key, seq FROM soft_deleted WHERE bucket = $3 AND key = p.key AND seq = p.seq LIMIT 1 FOR UPDATE) s`)

// EraseVersions erases the soft-deleted versions at some positions.
func (m *Keymap) EraseVersions(ctx context.Context, bucket int64, positions []Position) error {
	params := columnsOf(positions)
	if params.Len() == 0 {
		return nil
	}
	_, err := m.eraseBatch(ctx, OnRequest, eraseVersions, params.Args(bucket)...)
	return err
}

// CountHidden adds up the versions of the keys in a range that were deleted by its time. The index is Deleted, or a
// part of it.
func (s session) CountHidden(ctx context.Context, index Index, within ErasureRange) (count recovery.Tally, err error) {
	_, err = s.db.One(ctx, `SELECT count(*), coalesce(sum(v.size), 0) FROM (SELECT * FROM `+index.table+`) d,
		LATERAL (SELECT size FROM versions WHERE bucket = $1 AND key = d.key AND NOT is_marker OFFSET 0) v
		WHERE d.bucket = $1 AND d.key >= $2 AND d.key <= $3 AND d.since <= $4`,
		[]any{within.Bucket, within.From, within.To, history.Last(within.RemovedBy)}, &count.Files, &count.Bytes)
	return count, err
}

// EraseBucket erases a deleted bucket, unless it still has soft-deleted versions. It reports whether it did.
func (m *Keymap) EraseBucket(ctx context.Context, id int64) (erased bool, err error) {
	return m.eraseBucket(ctx, id, nil)
}

// eraseBucket also leaves a bucket whose period ends after dueBy, unless that is nil.
func (m *Keymap) eraseBucket(ctx context.Context, id int64, dueBy *time.Time) (erased bool, err error) {
	err = m.transact(ctx, nil, func(s session) (err error) {
		erased, err = s.db.One(ctx, `SELECT id FROM buckets
			WHERE id = $1 AND deleted_at IS NOT NULL AND coalesce(erase_at <= $2, true)
				AND NOT EXISTS (SELECT FROM soft_deleted WHERE bucket = $1) FOR UPDATE`, []any{id, dueBy}, &id)
		if !erased {
			return err
		}
		return s.dropBucket(ctx, id)
	})
	return erased && err == nil, err
}
