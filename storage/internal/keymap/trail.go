package keymap

import (
	"context"

	"github.com/lib/pq"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// OutlineOfVersions returns up to limit of a key's content versions from a position down, with those that have left its history.
func (s session) OutlineOfVersions(ctx context.Context, bucket int64, key string, upTo history.Seq, limit int) ([]history.Outlined, error) {
	const (
		described = `seq, coalesce(blob::text, list::text || size, ''), coalesce(metadata::text, ''), actor->'move'`
		newest    = ` bucket = $1 AND key = $2 AND seq <= $3 ORDER BY seq DESC LIMIT $4`
	)
	return pg.All(ctx, s.db, func(v *history.Outlined) []any {
		return []any{&v.Seq, &v.Content, &v.Metadata, pg.FromJSON(&v.MovedFrom), &v.Presence}
	}, `SELECT DISTINCT ON (seq) seq, content, md5(metadata), move, presence FROM (
			(SELECT `+described+`, 0 FROM versions WHERE NOT is_marker AND`+newest+`) UNION ALL
			(SELECT `+described+`, 1 FROM soft_deleted WHERE`+newest+`) UNION ALL
			(SELECT seq, '', '', NULL, 2 FROM lost WHERE`+newest+`)
		) v(seq, content, metadata, move, presence) ORDER BY seq DESC, presence LIMIT $4`, bucket, key, upTo, limit)
}

// LastDeparture returns when a key's file was last moved away for good before a position, or zero if it never was.
// It looks no further back than floor.
func (s session) LastDeparture(ctx context.Context, bucket int64, key string, floor, before history.Seq) (at history.Seq, err error) {
	_, err = s.db.One(ctx, `
		SELECT since FROM `+allIntervals+` h WHERE bucket = $1 AND key = $2 AND since BETWEEN $3 AND $4 AND until IS NULL AND `+isMove+`
		UNION ALL
		SELECT removed FROM soft_deleted WHERE bucket = $1 AND key = $2 AND seq BETWEEN $3 AND $4 AND removed <= $4 AND removed_by ? 'move'
		ORDER BY 1 DESC LIMIT 1`, []any{bucket, key, floor, before}, &at)
	return at, err
}

// VersionsAt returns those of a key's content versions at some positions that are in its history or soft-deleted.
func (s session) VersionsAt(ctx context.Context, bucket int64, key string, positions []history.Seq) ([]Version, error) {
	const these = ` v WHERE bucket = $1 AND key = $2 AND seq = ANY($3::uuid[])`
	versions, err := pg.All(ctx, s.db, (*Version).fields, `SELECT `+versionColumns+`, `+latestIsMarkerColumn+` FROM versions`+these,
		bucket, key, pq.Array(positions))
	if err != nil || len(versions) == len(positions) {
		return versions, err
	}
	removed, err := pg.All(ctx, s.db, (*softDeletedRow).fields, `SELECT `+softDeletedColumns+` FROM soft_deleted`+these,
		bucket, key, pq.Array(positions))
	for _, row := range removed {
		versions = append(versions, *row.version())
	}
	return versions, err
}
