package activity

import (
	"context"
	"time"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// This file finds the changes that moments are made of. No table is indexed by both folder and time, which keeps
// writes cheap. So a small folder's changes are read from its keys' histories, which is exact. A large folder's are
// read from the bucket's log, a bounded stretch at a time.

const (
	// maxHistoryRows is the most versions and deletions that a folder may have for its histories to be read.
	maxHistoryRows = 5000
	// maxLogRows is how many events, or counts by minute, one page reads.
	maxLogRows = 2000
)

type changeSearch struct {
	bucket int64
	keys   keyRange
	// before is where the log is read back from.
	before                   time.Time
	seesLog, seesSoftDeleted bool
}

type foundChanges struct {
	// changes are moments that have yet to be grouped.
	changes []Moment
	fromLog bool
	// readBackTo is where the reading of the log stopped, or zero if it reached the start.
	readBackTo time.Time
}

func (q queries) changes(ctx context.Context, search changeSearch) (foundChanges, error) {
	isSmall, err := q.hasFewHistoryRows(ctx, search)
	switch {
	case err != nil:
		return foundChanges{}, err
	case isSmall:
		return q.changesInHistories(ctx, search)
	case search.seesLog:
		return q.changesInMinutes(ctx, search)
	}
	return q.changesInEvents(ctx, search)
}

const inKeyRange = `bucket = $1 AND key >= $2 AND key < $3`

func (q queries) hasFewHistoryRows(ctx context.Context, search changeSearch) (isSmall bool, err error) {
	_, err = q.db.One(ctx, `SELECT count(*) <= $5 FROM (
			SELECT FROM versions WHERE `+inKeyRange+`
			UNION ALL SELECT FROM hidden WHERE `+inKeyRange+`
			UNION ALL SELECT FROM soft_deleted WHERE $4 AND `+inKeyRange+`
			UNION ALL SELECT FROM soft_hidden WHERE $4 AND `+inKeyRange+`
			LIMIT $5 + 1) entries`,
		[]any{search.bucket, search.keys.from, search.keys.to, search.seesSoftDeleted, maxHistoryRows}, &isSmall)
	return isSmall, err
}

// changeRow is one change, or the count of an actor's changes of one kind in a minute.
type changeRow struct {
	action            history.Action
	by                history.Actor
	first, last       history.Seq
	changes           int64
	leastKey, mostKey string
}

func (r *changeRow) fields() []any {
	return []any{&r.action, pg.Actor(&r.by), &r.first, &r.last, &r.changes, &r.leastKey, &r.mostKey}
}

var momentKinds = map[history.Action]MomentKind{
	history.Created: FilesAdded, history.Overwritten: FilesUpdated, history.Deleted: FilesDeleted, history.Undeleted: FilesUndeleted,
	history.Purged: FilesPurged, history.Expired: FilesPurged, history.Moved: FilesMoved,
}

// changesAmong keeps the rows that changed files, and may have done so within the range.
func changesAmong(rows []changeRow, keys keyRange) (changes []Moment) {
	for _, row := range rows {
		if momentKinds[row.action] == "" || row.mostKey < keys.from || row.leastKey >= keys.to {
			continue
		}
		row.by.Move = nil // It differs from file to file, and may name a bucket that the actor cannot see.
		change := Moment{
			Kind: momentKinds[row.action], By: row.by, First: row.first.Time(), Last: row.last.Time(), Changes: row.changes,
			ReachesOutside: row.leastKey < keys.from || row.mostKey >= keys.to,
		}
		if row.changes == 1 {
			change.Key = row.leastKey
		}
		changes = append(changes, change)
	}
	return changes
}

// changesInHistories reads no marker, so reaping does not change its answer. A version that an overwrite removed is
// no change of its own, since the new version stands for it.
func (q queries) changesInHistories(ctx context.Context, search changeSearch) (foundChanges, error) {
	rows, err := pg.All(ctx, q.db, (*changeRow).fields, `
		WITH content AS (
			SELECT key, seq, actor FROM versions WHERE `+inKeyRange+` AND NOT is_marker
			UNION ALL SELECT key, seq, actor FROM soft_deleted WHERE $4 AND `+inKeyRange+`
		), intervals AS (
			SELECT key, since, actor, until, undone_by FROM hidden WHERE `+inKeyRange+`
			UNION ALL SELECT key, since, actor, until, undone_by FROM soft_hidden WHERE $4 AND `+inKeyRange+`
		)
		SELECT action, actor, seq, seq, 1, key, key FROM (
			SELECT CASE WHEN lag(seq) OVER (PARTITION BY key ORDER BY seq) IS NULL THEN 'create' ELSE 'overwrite' END, actor, seq, key FROM content
			UNION ALL SELECT DISTINCT 'undelete', undone_by, until, key FROM intervals WHERE until IS NOT NULL
			UNION ALL (SELECT 'delete', actor, since, key FROM intervals
				UNION SELECT 'delete', removed_by, removed, key FROM soft_deleted WHERE $4 AND `+inKeyRange+` AND cause = 'delete')
			UNION ALL SELECT 'purge', removed_by, removed, key FROM soft_deleted
				WHERE $4 AND `+inKeyRange+` AND cause NOT IN ('delete', 'overwrite')
		) changes(action, actor, seq, key)`,
		search.bucket, search.keys.from, search.keys.to, search.seesSoftDeleted)
	return foundChanges{changes: changesAmong(rows, search.keys)}, err
}

// changesInMinutes reads the log's counts by minute, which know only the first and the last key that was changed.
func (q queries) changesInMinutes(ctx context.Context, search changeSearch) (foundChanges, error) {
	rows, err := pg.All(ctx, q.db, (*changeRow).fields, `
		SELECT action, actor, first_seq, last_seq, changes, least_key, most_key FROM activity_minutes
		WHERE bucket = $1 AND minute <= $2 AND first_seq < $3 ORDER BY minute DESC FETCH FIRST $4 ROWS WITH TIES`,
		search.bucket, search.before, history.First(search.before), maxLogRows)
	found := foundChanges{changes: changesAmong(rows, search.keys), fromLog: true}
	if len(rows) >= maxLogRows {
		found.readBackTo = rows[len(rows)-1].first.Time().Truncate(time.Minute)
	}
	return found, err
}

// changesInEvents is for someone who may not read the log. It uses an event only to find a change that a key's
// history still shows, and blanks the action of any other.
func (q queries) changesInEvents(ctx context.Context, search changeSearch) (foundChanges, error) {
	rows, err := pg.All(ctx, q.db, (*changeRow).fields, `
		SELECT CASE WHEN shown.actor IS NULL THEN '' ELSE e.action END, coalesce(shown.actor, '{}'), e.seq, e.seq, 1, e.key, e.key
		FROM (SELECT action, seq, key, version FROM activity WHERE bucket = $1 AND seq < $4 ORDER BY seq DESC LIMIT $5) e
		LEFT JOIN LATERAL (
			SELECT actor FROM versions WHERE e.action IN ('create', 'overwrite') AND e.key >= $2 AND e.key < $3
				AND bucket = $1 AND key = e.key AND seq = e.version
			UNION ALL SELECT actor FROM hidden WHERE e.action IN ('delete', 'move') AND e.key >= $2 AND e.key < $3
				AND bucket = $1 AND key = e.key AND since = e.version
			LIMIT 1) shown ON true
		ORDER BY e.seq DESC`,
		search.bucket, search.keys.from, search.keys.to, history.First(search.before), maxLogRows)
	found := foundChanges{changes: changesAmong(rows, search.keys), fromLog: true}
	if len(rows) == maxLogRows {
		found.readBackTo = rows[len(rows)-1].first.Time()
	}
	return found, err
}
