package keymap

import (
	"context"
	"maps"
	"slices"
	"time"

	"github.com/lib/pq"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
	"cairn/storage/search"
)

// This file reads deletions in the order of time, and adds them up by folder. Each query reads a bounded number of
// rows, so that its caller can stop before a page gets slow.

// isMove is true of a row of deleted or Gone that is the old name of a moved file.
const isMove = `(actor ? 'move')`

// WithoutMoved returns the index Deleted or Gone without the old names of moved files.
func (x Index) WithoutMoved() Index {
	x.table = `(SELECT * FROM ` + x.table + ` WHERE NOT ` + isMove + `) unmoved`
	return x
}

// DeletionScope selects the deletions in a folder of a bucket.
type DeletionScope struct {
	Bucket int64
	Folder string
	Filter DeletionFilter
	// Moved selects the old names of moved files, in place of all other deletions.
	Moved bool
	// SoftDeleted adds the removals of versions that are soft-deleted.
	SoftDeleted bool
}

// args returns $1 to $8. The first three are those of inRange.
func (s DeletionScope) args(more ...any) []any {
	since, until := s.Filter.bounds()
	return append([]any{s.Bucket, s.Folder, s.Folder + AboveAllKeys, since, until, s.Filter.By, s.Moved, s.SoftDeleted}, more...)
}

var (
	// inScope is the part of a DeletionScope that is not about keys.
	inScope = isMove + ` = $7 AND ` + isWithin("since", "actor", "$4", "$5", "$6")

	// deletionLog has a row for each deleted key, and one for each soft-deleted version that was not just overwritten.
	deletionLog = `(
		SELECT bucket, key, seq, size, since, actor, false AS is_removal, true AS was_current FROM deleted UNION ALL
		SELECT bucket, key, seq, size, removed, removed_by, true, was_current FROM soft_deleted WHERE $8 AND cause <> 'overwrite') log`

	// newestOfLog is deletionLog within the times of a scope and below the position $9, by the indexes on time.
	newestOfLog = `(
		(SELECT key, seq, size, since, actor, false AS is_removal FROM deleted
		WHERE bucket = $1 AND ` + isMove + ` = $7 AND since BETWEEN $4 AND $5 AND since < $9 AND size >= 0 ORDER BY since DESC)
		UNION ALL
		(SELECT key, seq, size, removed, removed_by, true FROM soft_deleted
		WHERE $8 AND bucket = $1 AND (removed_by ? 'move') = $7 AND removed BETWEEN $4 AND $5 AND removed < $9
			AND size >= 0 AND cause <> 'overwrite' ORDER BY removed DESC)) log`
)

// Deletion is a deleted key, or the removal of one soft-deleted version. The key of a removal may have other content.
type Deletion struct {
	Position
	Size      int64
	Hider     history.Interval
	IsRemoval bool
}

func (d *Deletion) fields() []any {
	return []any{&d.Key, &d.Seq, &d.Size, &d.Hider.Since, pg.Actor(&d.Hider.Actor), &d.IsRemoval}
}

// DeletionScan is a read of deletions, newest first, that goes on from where it has got to.
type DeletionScan struct {
	DeletionScope
	// Search lets through the keys that match, and those in a folder that matches.
	Search search.Query
	// Below is the position that the scan has reached.
	Below history.Seq
	// SkippedFolders are passed over. The likeliest should come first.
	SkippedFolders []string
	// OnlyAt names keys whose deletions and removals are passed over, except the one at the position.
	OnlyAt []Position
}

// args returns $1 to $14.
func (s DeletionScan) args(more ...any) []any {
	keys, positions := pq.StringArray{}, pq.StringArray{}
	for _, only := range s.OnlyAt {
		keys = append(keys, only.Key)
		positions = append(positions, only.Seq.String())
	}
	return s.DeletionScope.args(append([]any{
		s.Below, likePatterns(s.Search), pq.StringArray(s.Search.ExpressionsWithFolders()),
		append(pq.StringArray{}, s.SkippedFolders...), keys, positions,
	}, more...)...)
}

// isWanted is what a DeletionScan asks of a row besides its time. The CASE puts the tests that most rows fail first.
var isWanted = `CASE WHEN key ^@ ANY($12::text[]) OR key = ANY($13::text[]) AND since <> ALL($14::uuid[])
		OR key < $2 OR key >= $3 THEN false
	ELSE ($6 = '' OR ` + IsBy("actor", "$6") + `) AND ` + isMatch("$2", "$10", "$11") + ` END`

// NextDeletions returns up to limit deletions, and reads at most maxRead rows to find them. It also returns the
// position that the scan has then reached, which is zero if no deletion is left.
func (s session) NextDeletions(ctx context.Context, scan DeletionScan, limit, maxRead int) (found []Deletion, reached history.Seq, err error) {
	found, err = pg.All(ctx, s.db, (*Deletion).fields, `
		SELECT * FROM (SELECT * FROM `+newestOfLog+` ORDER BY since DESC LIMIT $16) log WHERE `+isWanted+` LIMIT $15`, scan.args(limit, maxRead)...)
	if err != nil {
		return nil, reached, err
	}
	if len(found) == limit {
		return found, found[limit-1].Hider.Since, nil
	}
	// The parameters of the scope that it has no use for are only given their types.
	_, err = s.db.One(ctx, `SELECT since FROM `+newestOfLog+` WHERE num_nulls($2::text, $3::text, $6::text) = 0 ORDER BY since DESC OFFSET $10 LIMIT 1`,
		scan.DeletionScope.args(scan.Below, maxRead-1), &reached)
	return found, reached, err
}

// RemainingDeletions returns all that a scan has still to find, if at most maxRead rows lie outside what it skips.
// It reads in the order of keys, so that it takes no longer however many deletions there are elsewhere.
func (s session) RemainingDeletions(ctx context.Context, scan DeletionScan, maxRead int) (found []Deletion, isAll bool, err error) {
	from, to := scan.gaps()
	var rows int
	_, err = s.db.One(ctx, `SELECT count(*) FROM (SELECT FROM unnest($2::text[], $3::text[]) gap(first, stop), LATERAL (
			SELECT FROM deleted WHERE bucket = $1 AND key >= gap.first AND key < gap.stop UNION ALL
			SELECT FROM soft_deleted WHERE $4 AND bucket = $1 AND key >= gap.first AND key < gap.stop OFFSET 0) log LIMIT $5) read`,
		[]any{scan.Bucket, from, to, scan.SoftDeleted, maxRead + 1}, &rows)
	if err != nil || rows > maxRead {
		return nil, false, err
	}
	found, err = pg.All(ctx, s.db, (*Deletion).fields, `
		SELECT * FROM (
			SELECT key, seq, size, since, actor, is_removal FROM unnest($15::text[], $16::text[]) gap(first, stop),
				LATERAL (SELECT * FROM `+deletionLog+` WHERE bucket = $1 AND key >= gap.first AND key < gap.stop OFFSET 0) log
			UNION ALL
			SELECT log.* FROM unnest($14::uuid[]) only_at, LATERAL (SELECT * FROM `+newestOfLog+` WHERE since = only_at LIMIT 1) log
		) log WHERE since < $9 AND `+inScope+` AND `+isWanted+` ORDER BY since DESC`, scan.args(from, to)...)
	return found, true, err
}

// gaps returns the ranges of keys in the scan's folder that lie between its SkippedFolders and the keys of OnlyAt.
// Each is given by its first key and the first one past it.
func (s DeletionScan) gaps() (from, to pq.StringArray) {
	ends := map[string]string{}
	for _, only := range s.OnlyAt {
		ends[only.Key] = justAbove(only.Key)
	}
	for _, folder := range s.SkippedFolders {
		ends[folder] = folder + AboveAllKeys
	}
	next := s.Folder
	for _, start := range slices.Sorted(maps.Keys(ends)) {
		from = append(from, next)
		to = append(to, start)
		next = max(next, ends[start])
	}
	return append(from, next), append(to, s.Folder+AboveAllKeys)
}

// DeletionTotal adds up the files that a DeletionScope selects.
type DeletionTotal struct {
	Files, Bytes int64
	// HasNewer is true if one of them was deleted at or after a given position.
	HasNewer bool
	// Hidden and Removed count the rows that were read of deleted keys and of soft-deleted versions.
	Hidden, Removed int
}

// TotalOfDeletions adds up the deletions in a folder that has no live key. It reads up to maxHidden deleted
// keys, and up to maxRemoved soft-deleted versions.
func (s session) TotalOfDeletions(ctx context.Context, scope DeletionScope, newerFrom history.Seq, maxHidden, maxRemoved int) (total DeletionTotal, err error) {
	_, err = s.db.One(ctx, `
		WITH hidden AS (
			SELECT count(*) FILTER (WHERE counts) AS files, sum(size) FILTER (WHERE counts) AS bytes,
				bool_or(counts AND since >= $9) AS has_newer, count(*) AS read
			FROM (SELECT size, since, `+inScope+` AS counts FROM deleted WHERE `+inRange+` ORDER BY key LIMIT $10) d
		), removals AS NOT MATERIALIZED (
			SELECT key, seq, size, removed AS since, removed_by AS actor, cause FROM soft_deleted
			WHERE $8 AND `+inRange+` ORDER BY key DESC, seq DESC LIMIT $11
		), removed AS (
			SELECT count(*) AS files, sum(size) AS bytes, bool_or(since >= $9) AS has_newer
			FROM (SELECT DISTINCT ON (key) * FROM removals WHERE cause <> 'overwrite' ORDER BY key DESC, seq DESC) s
			WHERE `+inScope+` AND ((SELECT read = 0 FROM hidden) OR NOT EXISTS (SELECT FROM deleted WHERE bucket = $1 AND key = s.key OFFSET 0)))
		SELECT h.files + r.files, coalesce(h.bytes, 0) + coalesce(r.bytes, 0), (h.has_newer OR r.has_newer) IS TRUE,
			h.read, (SELECT count(*) FROM removals)
		FROM hidden h, removed r`,
		scope.args(newerFrom, maxHidden, maxRemoved), &total.Files, &total.Bytes, &total.HasNewer, &total.Hidden, &total.Removed)
	return total, err
}

// FoldersWithFiles returns those of some folders that have a live key, at any depth.
func (s session) FoldersWithFiles(ctx context.Context, bucket int64, folders []string) ([]string, error) {
	if len(folders) == 0 {
		return nil, nil
	}
	return pg.All(ctx, s.db, pg.Single[string],
		pg.ForEachKey(`SELECT k.name FROM live WHERE bucket = $1 AND key >= k.name AND key < k.name || $3 ORDER BY key LIMIT 1`),
		bucket, pq.StringArray(folders), AboveAllKeys)
}

// StartOfLastDeletion returns when the last deletion in a scope began, or the zero time if there was none. One
// deletion is all that one job deleted, or all that one person or access key did without a longer pause.
func (s session) StartOfLastDeletion(ctx context.Context, scope DeletionScope, pause time.Duration) (time.Time, error) {
	var start history.Seq
	found, err := s.db.One(ctx, `
		WITH scope AS NOT MATERIALIZED (SELECT since, actor FROM (SELECT * FROM `+deletionLog+` WHERE `+inRange+` OFFSET 0) log WHERE was_current AND `+inScope+`)
		SELECT since FROM (
			SELECT since, actor, micros - lead(micros) OVER (ORDER BY since DESC) AS pause
			FROM scope, LATERAL (SELECT ('x' || left(replace(since::text, '-', ''), 16))::bit(64)::bigint) t(micros)
			WHERE actor = (SELECT actor FROM scope ORDER BY since DESC LIMIT 1)) run
		WHERE pause IS NULL OR pause > $9 AND NOT actor ? 'job' ORDER BY since DESC LIMIT 1`, scope.args(pause.Microseconds()), &start)
	if !found {
		return time.Time{}, err
	}
	return start.Time(), nil
}
