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

// eraseQuery returns the statement that erases the rows that a query selects and locks, by their ctid.
// A version that was removed while versioning was off gets its row in lost now.
func eraseQuery(selection string) string {
	return `
		WITH erased AS (
			DELETE FROM soft_deleted WHERE ctid = ANY(ARRAY(` + selection + `))
			RETURNING bucket, key, seq, size, blob, list, removed, removed_by, cause, was_unversioned
		), noted AS (
			INSERT INTO lost (bucket, key, seq, size, until, removed, removed_by, cause)
			SELECT bucket, key, seq, size, (left(removed::text, 18) || '0000000000000000')::uuid, removed, removed_by, cause
			FROM erased WHERE was_unversioned ON CONFLICT DO NOTHING)
		SELECT bucket, key, size, blob, list FROM erased`
}

// dropSoftIntervals deletes the intervals that no longer have soft-deleted content below them.
const dropSoftIntervals = `
	DELETE FROM soft_hidden h USING unnest($1::bigint[], $2::text[]) k(bucket, key)
	WHERE h.bucket = ANY(ARRAY[k.bucket]) AND h.key = k.key
		AND NOT EXISTS (SELECT FROM soft_deleted WHERE bucket = h.bucket AND key = h.key AND seq < h.since OFFSET 0)`

// erase runs an eraseQuery in the session's transaction, and releases the content of what it erased.
// It also returns the greatest key that it erased from.
func (s session) erase(ctx context.Context, query string, args ...any) (erased recovery.Tally, lastKey string, err error) {
	released := newReferences()
	usage := usageChanges{}
	seen := map[storedKey]bool{}
	var keys pg.Columns
	err = s.db.Each(ctx, query, args, func(rows *sql.Rows) error {
		var key storedKey
		var size int64
		var content Content
		if err := rows.Scan(&key.bucket, &key.name, &size, &content.Blob, &content.List); err != nil {
			return err
		}
		erased.Add(size)
		lastKey = max(lastKey, key.name)
		released.release(content)
		usage.of(key.bucket).countErased(size)
		if !seen[key] {
			seen[key] = true
			keys.Add(key.bucket, key.name)
		}
		return nil
	})
	if err != nil {
		return erased, lastKey, err
	}
	if err := s.db.Write(ctx, dropSoftIntervals, &keys); err != nil {
		return erased, lastKey, err
	}
	if err := released.store(ctx, s); err != nil {
		return erased, lastKey, err
	}
	return erased, lastKey, usage.store(ctx, s)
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

var eraseRange = eraseQuery(`SELECT ctid` + inErasureRange + ` ORDER BY key, seq LIMIT $7 FOR UPDATE`)

// Erase erases up to limit versions from the start of a range, and moves that start up to them.
func (m *Keymap) Erase(ctx context.Context, within *ErasureRange, limit int) (erased recovery.Tally, err error) {
	var lastKey string
	err = m.transact(ctx, nil, func(s session) (err error) {
		erased, lastKey, err = s.erase(ctx, eraseRange, append(within.args(), limit)...)
		return err
	})
	if err != nil {
		return recovery.Tally{}, err
	}
	within.From = max(within.From, lastKey)
	return erased, nil
}

var eraseVersions = eraseQuery(`SELECT s.ctid FROM unnest($1::text[], $2::uuid[]) p(key, seq),
	LATERAL (SELECT ctid FROM soft_deleted WHERE bucket = $3 AND key = p.key AND seq = p.seq LIMIT 1 FOR UPDATE) s`)

// EraseVersions erases the soft-deleted versions at some positions.
func (m *Keymap) EraseVersions(ctx context.Context, bucket int64, positions []Position) error {
	params := columnsOf(positions)
	if params.Len() == 0 {
		return nil
	}
	return m.transact(ctx, nil, func(s session) error {
		_, _, err := s.erase(ctx, eraseVersions, params.Args(bucket)...)
		return err
	})
}

// CountHidden adds up the versions of the keys in a range that were deleted by its time.
func (s session) CountHidden(ctx context.Context, within ErasureRange) (count recovery.Tally, err error) {
	_, err = s.db.One(ctx, `SELECT count(*), coalesce(sum(v.size), 0) FROM deleted d,
		LATERAL (SELECT size FROM versions WHERE bucket = $1 AND key = d.key AND NOT is_marker OFFSET 0) v
		WHERE d.bucket = $1 AND d.key >= $2 AND d.key <= $3 AND d.since <= $4`,
		[]any{within.Bucket, within.From, within.To, history.Last(within.RemovedBy)}, &count.Files, &count.Bytes)
	return count, err
}

// EraseBucket erases a deleted bucket, unless it still has soft-deleted versions. It reports whether it did.
func (m *Keymap) EraseBucket(ctx context.Context, id int64) (erased bool, err error) {
	err = m.transact(ctx, nil, func(s session) (err error) {
		erased, err = s.db.One(ctx, `SELECT id FROM buckets
			WHERE id = $1 AND deleted_at IS NOT NULL AND NOT EXISTS (SELECT FROM soft_deleted WHERE bucket = $1) FOR UPDATE`, []any{id}, &id)
		if !erased {
			return err
		}
		return s.dropBucket(ctx, id)
	})
	return erased && err == nil, err
}
