package keymap

import (
	"context"
	"maps"
	"slices"
	"time"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/pg"
	"cairn/storage/recovery"
)

// This file finds and erases versions before their period ends. The caller decides in which order, and how many.

// SoftDeletedBucket is a bucket that has soft-deleted versions.
type SoftDeletedBucket struct {
	BucketUsage
	IsDeleted bool
}

// SoftDeletedBuckets returns every bucket that has soft-deleted versions.
func (s session) SoftDeletedBuckets(ctx context.Context) ([]SoftDeletedBucket, error) {
	fields := func(b *SoftDeletedBucket) []any { return append(b.fields(), &b.IsDeleted) }
	return pg.All(ctx, s.db, fields, `SELECT `+bucketUsageColumns+`, b.deleted_at IS NOT NULL
		FROM bucket_usage u JOIN buckets b ON b.id = u.bucket WHERE u.soft_deleted > 0`)
}

// BucketsOverQuota returns the buckets for which SoftDeletedExcess is above 0.
func (s session) BucketsOverQuota(ctx context.Context) ([]BucketUsage, error) {
	found, err := pg.All(ctx, s.db, (*BucketUsage).fields, selectBuckets+`
		WHERE b.name IS NOT NULL AND u.soft_deleted_bytes > (b.settings->'quota'->>'bytes')::bigint`)
	return slices.DeleteFunc(found, func(b BucketUsage) bool { return b.SoftDeletedExcess() <= 0 }), err
}

// RemovalRange selects a bucket's soft-deleted versions by the time of their removal.
type RemovalRange struct {
	Bucket int64
	// ShortLived selects those that lived for under ShortLife. Otherwise the others are selected.
	ShortLived bool
	// From and Until are both included.
	From, Until time.Time
	// SparesBursts leaves out what a burst removed, unless that burst is usual or dismissed.
	SparesBursts bool
}

// Scarce says which room is lacking, and so what erasing a version is worth. A version that is worth nothing is
// never erased early.
type Scarce struct {
	// Quota counts the size of each version.
	Quota bool
	// BlobDir counts the files that it frees in the blob directory, and Database the rows.
	BlobDir, Database bool
}

// Room is an amount of disk space or of a quota.
type Room struct{ Bytes, Files int64 }

// IsAny reports whether either amount is above 0.
func (r Room) IsAny() bool { return r.Bytes > 0 || r.Files > 0 }

// Candidate is a version that can be erased early.
type Candidate struct {
	Bucket int64
	key    string
	seq    history.Seq

	RemovedAt time.Time
	Size      int64
	// Frees estimates the room that erasing it gives, and InDatabase the part of those bytes that is in the database.
	Frees      Room
	InDatabase int64
}

const (
	// removalRanges is a table r of the parameters that rangeArgs returns.
	removalRanges = ` unnest($1::bigint[], $2::bool[], $3::timestamptz[], $4::timestamptz[], $5::bool[])
		WITH ORDINALITY r(bucket, short_lived, first, last, spares_bursts, n)`

	// inRemovalRange is true of a version s that is in the range r. A removal's time is read a little after that of
	// its event, which is what a burst is timed by. A dismissed burst is open again once it has grown by half.
	inRemovalRange = ` s.bucket = r.bucket AND s.was_short_lived = r.short_lived AND s.removed_at BETWEEN r.first AND r.last
		AND NOT (r.spares_bursts AND EXISTS (
			SELECT FROM bursts WHERE bucket = s.bucket AND first_at <= s.removed_at AND last_at + interval '1 minute' >= s.removed_at
				AND actor = s.removed_by - 'job' AND NOT is_usual AND 2 * (overwritten + deleted + purged) >= 3 * lost_when_dismissed OFFSET 0))`

	// listUsers says who else needs all that the version s uses of its extent list.
	listUsers = `LATERAL (SELECT EXISTS (SELECT FROM versions WHERE list = s.list AND size >= s.size) AS is_in_use,
		EXISTS (SELECT FROM soft_deleted WHERE list = s.list AND size >= s.size AND (size > s.size OR removed > s.removed)) AS is_shared OFFSET 0) l`

	// ownBlobs adds up the blobs of s that no version in a history uses. A blob that several soft-deleted versions
	// share is divided among them. A file takes whole blocks of 4 KiB.
	ownBlobs = `LATERAL (
		SELECT count(*) FILTER (WHERE store = '` + blob.InDir + `') AS files, coalesce(bool_or(is_held), false) AS is_held,
			coalesce(sum(((length + 4095) / 4096 * 4096 + refs - 1) / refs) FILTER (WHERE store = '` + blob.InDir + `'), 0) AS in_files,
			coalesce(sum(length / refs) FILTER (WHERE store = '` + blob.InRow + `'), 0) AS in_rows
		FROM (SELECT s.blob, s.size UNION ALL
			SELECT blob, length FROM extents WHERE list = s.list AND stop <= s.size AND NOT l.is_in_use AND NOT l.is_shared) piece(blob, length),
		LATERAL (SELECT store, refs, ` + isHeld + ` AS is_held FROM blobs WHERE id = piece.blob AND refs > 0 AND (refs = 1 AND s.list IS NULL OR
			NOT EXISTS (SELECT FROM versions WHERE blob = blobs.id OFFSET 0) AND NOT EXISTS (SELECT FROM extents e WHERE e.blob = blobs.id
				AND EXISTS (SELECT FROM versions WHERE list = e.list AND size >= e.stop OFFSET 0) OFFSET 0)) LIMIT 1) b) own`

	// candidatesInRange selects the candidates in r, oldest removal first. $6 to $8 are the fields of Scarce. The rows
	// of a version are taken for 500 bytes. What a running backup holds would free nothing, and is left out.
	candidatesInRange = `
		SELECT s.bucket, s.key, s.seq, s.removed_at, s.size,
			(CASE WHEN $6 THEN s.size WHEN $7 THEN own.in_files ELSE 0 END + db.bytes)::bigint AS bytes,
			CASE WHEN $7 THEN own.files ELSE 0 END AS files, db.bytes::bigint AS in_database
		FROM soft_deleted s, ` + listUsers + `, ` + ownBlobs + `, LATERAL (SELECT CASE WHEN $8 THEN own.in_rows + 500 ELSE 0 END AS bytes) db
		WHERE` + inRemovalRange + `
			AND CASE WHEN $6 THEN s.size > 0 ELSE NOT own.is_held AND ($8 OR own.files > 0 OR l.is_shared AND NOT l.is_in_use) END
		ORDER BY s.removed_at`
)

func rangeArgs(ranges []RemovalRange, more ...any) []any {
	var rows pg.Columns
	for _, r := range ranges {
		rows.Add(r.Bucket, r.ShortLived, r.From, r.Until, r.SparesBursts)
	}
	return rows.Args(more...)
}

func (c Scarce) args(ranges []RemovalRange, more ...any) []any {
	return append(rangeArgs(ranges, c.Quota, c.BlobDir, c.Database), more...)
}

// NarrowRanges moves the start of each range up to its first candidate, and drops the ranges that have none.
// Later queries then need not pass over the same versions again.
func (s session) NarrowRanges(ctx context.Context, ranges []RemovalRange, scarce Scarce) ([]RemovalRange, error) {
	if len(ranges) == 0 {
		return nil, nil
	}
	fields := func(r *RemovalRange) []any {
		return []any{&r.Bucket, &r.ShortLived, &r.From, &r.Until, &r.SparesBursts}
	}
	return pg.All(ctx, s.db, fields, `SELECT r.bucket, r.short_lived, c.removed_at, r.last, r.spares_bursts
		FROM`+removalRanges+`, LATERAL (`+candidatesInRange+` LIMIT 1) c`, scarce.args(ranges)...)
}

// Candidates returns the first candidates of some ranges together, oldest removal first.
func (s session) Candidates(ctx context.Context, ranges []RemovalRange, scarce Scarce, limit int) ([]Candidate, error) {
	fields := func(c *Candidate) []any {
		return []any{&c.Bucket, &c.key, &c.seq, &c.RemovedAt, &c.Size, &c.Frees.Bytes, &c.Frees.Files, &c.InDatabase}
	}
	return pg.All(ctx, s.db, fields, `SELECT c.* FROM`+removalRanges+`, LATERAL (`+candidatesInRange+` LIMIT $9) c
		ORDER BY c.removed_at LIMIT $9`, scarce.args(ranges, limit)...)
}

// CanFree reports whether erasing all the candidates in some ranges would free so many bytes. It reads only as many
// as it must.
func (s session) CanFree(ctx context.Context, ranges []RemovalRange, scarce Scarce, bytes int64) (can bool, err error) {
	if len(ranges) == 0 {
		return false, nil
	}
	_, err = s.db.One(ctx, `SELECT EXISTS (SELECT FROM (SELECT sum(c.bytes) OVER (ROWS UNBOUNDED PRECEDING) AS total
		FROM`+removalRanges+`, LATERAL (`+candidatesInRange+`) c) running WHERE total >= $9::bigint)`, scarce.args(ranges, bytes), &can)
	return can, err
}

// SumRanges adds up all the versions in some ranges.
func (s session) SumRanges(ctx context.Context, ranges []RemovalRange) (sum recovery.Tally, err error) {
	if len(ranges) == 0 {
		return sum, nil
	}
	_, err = s.db.One(ctx, `SELECT count(*), coalesce(sum(v.size), 0)
		FROM`+removalRanges+`, LATERAL (SELECT size FROM soft_deleted s WHERE`+inRemovalRange+` OFFSET 0) v`, rangeArgs(ranges), &sum.Files, &sum.Bytes)
	return sum, err
}

// eraseCandidates compares the time of the removal, since a version may have been recovered and removed again.
var eraseCandidates = eraseQuery(`SELECT s.* FROM unnest($1::bigint[], $2::text[], $3::uuid[], $4::timestamptz[]) p(bucket, key, seq, removed_at),
	LATERAL (SELECT bucket, key, seq FROM soft_deleted WHERE bucket = p.bucket AND key = p.key AND seq = p.seq
		AND removed_at - p.removed_at = '0' LIMIT 1 FOR UPDATE SKIP LOCKED) s`)

// EraseEarly erases candidates, and logs in each of their buckets the event that describe returns. It passes over
// a version that is being recovered.
func (m *Keymap) EraseEarly(ctx context.Context, actor access.Actor, candidates []Candidate, reason ErasureReason,
	describe func(recovery.Tally) BucketEvent,
) (recovery.Tally, error) {
	var rows pg.Columns
	for _, c := range candidates {
		rows.Add(c.Bucket, c.key, c.seq, c.RemovedAt)
	}
	var erased erasedBatch
	err := m.transact(ctx, nil, func(s session) (err error) {
		if erased, err = m.erase(ctx, s, reason, eraseCandidates, rows.Args()...); err != nil {
			return err
		}
		for _, bucket := range slices.Sorted(maps.Keys(erased.usage)) {
			flow := erased.usage[bucket].Flow
			if err := m.LogEvent(ctx, s.db, bucket, actor, describe(recovery.Tally{Files: flow.Erased, Bytes: flow.ErasedBytes})); err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		return recovery.Tally{}, err
	}
	return erased.Tally, nil
}

// Uncollected estimates the room that collecting all released content would give. It leaves out what a backup
// holds, and uploads that are in flight.
func (s session) Uncollected(ctx context.Context, scarce Scarce) (room Room, err error) {
	_, err = s.db.One(ctx, `
		SELECT coalesce(sum(size), 0) + (SELECT coalesce(sum(l.size - `+longestUse+`), 0) FROM extent_lists l WHERE released_at IS NOT NULL AND $1),
			count(*) FILTER (WHERE store = '`+blob.InDir+`')
		FROM blobs WHERE released_at IS NOT NULL AND size > 0 AND NOT `+isHeld+`
			AND (store = '`+blob.InDir+`' AND $1 OR store = '`+blob.InRow+`' AND $2)`, []any{scarce.BlobDir, scarce.Database}, &room.Bytes, &room.Files)
	return room, err
}
