package keymap

import (
	"context"
	"strconv"

	"cairn/storage/internal/pg"
	"cairn/storage/recovery"
)

// SoftDeletedKeys returns the keys in a range that have a soft-deleted version whose removal matches a filter.
// Unless overwrites is true, it passes over what an overwrite removed. The range's delimiter must be empty.
func (s session) SoftDeletedKeys(ctx context.Context, bucket int64, within Range, filter DeletionFilter, overwrites bool) ([]string, error) {
	since, until := filter.bounds()
	return pg.All(ctx, s.db, pg.Single[string], `SELECT DISTINCT key FROM soft_deleted s
		WHERE `+inRange+` AND ($8 OR cause <> 'overwrite') AND `+isRemovedWithin("s", "$5", "$6", "$7")+` ORDER BY key LIMIT $4`,
		append(within.args(bucket), since, until, filter.By, overwrites)...)
}

// selectRemoved finds what can be reinstated in each key k, up to the position k.last. The filter of removals is
// $4 to $6, and $7 is the start of the filter for deletions, which is otherwise the same.
var selectRemoved = `
	SELECT k.key, plain.versions + (null_version.seq IS NOT NULL)::int, coalesce(plain.bytes, 0) + coalesce(null_version.size, 0),
		newest.seq, newest.size, null_version.seq,
		coalesce(now_live.seq, now_deleted.since), now_deleted.since IS NOT NULL, coalesce(now_live.seq, now_deleted.seq),
		coalesce(now_deleted.is_covered, false), earlier.since, coalesce(earlier.is_covered, false),
		newest.removed, coalesce(earlier.is_move, newest.removed_by ? 'move')
	FROM unnest($1::text[], $2::uuid[]) k(key, last)
	CROSS JOIN LATERAL (
		SELECT count(*) AS versions, sum(size) AS bytes, max(seq::text COLLATE "C")::uuid AS newest FROM soft_deleted s
		WHERE bucket = $3 AND key = k.key AND seq <= k.last AND NOT is_null AND ` + isRemovedWithin("s", "$4", "$5", "$6") + `) plain
	-- Only the newest null version can return, and only if the key has no null content.
	LEFT JOIN LATERAL (
		SELECT seq, size FROM (SELECT * FROM soft_deleted WHERE bucket = $3 AND key = k.key AND seq <= k.last AND is_null ORDER BY seq DESC LIMIT 1) s
		WHERE ` + isRemovedWithin("s", "$4", "$5", "$6") + `
			AND NOT EXISTS (SELECT FROM versions WHERE bucket = $3 AND key = k.key AND is_null AND NOT is_marker OFFSET 0)
		OFFSET 0) null_version ON true
	CROSS JOIN LATERAL (
		SELECT * FROM soft_deleted WHERE bucket = $3 AND key = k.key AND seq = greatest(plain.newest, null_version.seq) LIMIT 1) newest
	LEFT JOIN LATERAL (SELECT seq FROM live WHERE bucket = $3 AND key = k.key LIMIT 1) now_live ON true
	LEFT JOIN LATERAL (
		SELECT seq, since, ` + isWithin("since", "actor", "$7", "$5", "$6") + ` AS is_covered FROM deleted WHERE bucket = $3 AND key = k.key LIMIT 1) now_deleted ON true
	-- A tool that purges everything also removes markers, which ends their intervals. Such an interval still counts.
	-- A removal that came from another site has the link's actor, so it cannot be compared with that tool's.
	LEFT JOIN LATERAL (
		SELECT since, ` + isWithin("since", "actor", "$7", "$5", "$6") + ` AS is_covered, ` + isMove + ` AS is_move FROM ` + allIntervals + ` h
		WHERE bucket = $3 AND key = k.key AND since > newest.seq AND since < newest.removed AND (until IS NULL OR
			(undone_by = newest.removed_by OR newest.cause = 'other-site') AND NOT undone_by ? 'job' AND until >= coalesce(nullif($7, '00000000000000000000000000000000'::uuid),
				rpad(lpad(to_hex((extract(epoch FROM newest.removed_at) * 1000000)::bigint - ` +
	strconv.FormatInt(recovery.IncidentSpan.Microseconds(), 10) + `), 16, '0'), 32, '0')::uuid))
		ORDER BY since LIMIT 1) earlier ON true`

// Removed returns, by key, what can be reinstated in some keys, each up to its position in upTo. It leaves out the
// keys that have nothing. The filter removals selects the versions, and the filter deletions says which deletions
// a job covers. The two may differ only in their start.
func (s session) Removed(ctx context.Context, bucket int64, upTo []Position, removals, deletions DeletionFilter) (map[string]recovery.Removed, error) {
	params := columnsOf(upTo)
	byKey := map[string]recovery.Removed{}
	if params.Len() == 0 {
		return byKey, nil
	}
	since, until := removals.bounds()
	deletedSince, _ := deletions.bounds()
	found, err := pg.All(ctx, s.db, func(r *recovery.Removed) []any {
		return []any{
			&r.Key, &r.Versions.Files, &r.Versions.Bytes, &r.Newest, &r.NewestSize, &r.Null,
			&r.Now.At, &r.Now.Deleted, &r.Content, &r.CoversNow, &r.Earlier, &r.CoversEarlier, &r.RemovedAt, &r.WasMoved,
		}
	}, selectRemoved, params.Args(bucket, since, until, removals.By, deletedSince)...)
	for _, removed := range found {
		byKey[removed.Key] = removed
	}
	return byKey, err
}
