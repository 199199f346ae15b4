package keymap

import (
	"context"
	"strconv"
	"strings"

	"github.com/google/uuid"

	"cairn/storage/history"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/pg"
)

// holdersOf returns a query for the versions and parts that hold bytes of a blob, directly or through an extent
// list. The id is an SQL expression. The query uses only index probes.
func holdersOf(id string) string {
	const (
		versions = `SELECT bucket, key, seq, is_null, 0 AS part FROM `
		parts    = `SELECT bucket, key, upload, false, number FROM `
		lists    = `(SELECT list, min(stop - length) AS start FROM extents WHERE blob = @ GROUP BY list) l`
	)
	return strings.ReplaceAll(versions+`versions WHERE blob = @
		UNION ALL `+versions+lists+` JOIN versions v ON v.list = l.list AND v.size > l.start
		UNION ALL `+parts+`parts JOIN uploads u ON u.id = upload WHERE blob = @
		UNION ALL `+parts+lists+` JOIN parts p ON p.list = l.list AND p.size > l.start JOIN uploads u ON u.id = upload`, "@", id)
}

// Holder is a version, or a part of an unfinished upload, that holds bytes of some blob.
type Holder struct {
	Bucket, Key string
	// Entry is the version. If Part is not 0, its Seq is the upload's id instead.
	history.Entry
	Part int
}

// Affected returns up to limit holders of a blob.
func (s session) Affected(ctx context.Context, id blob.ID, limit int64) ([]Holder, error) {
	return pg.All(ctx, s.db, func(h *Holder) []any { return []any{&h.Bucket, &h.Key, &h.Seq, &h.Null, &h.Part} }, `
		SELECT b.name, h.key, h.seq, h.is_null, h.part FROM (`+holdersOf("$1")+` LIMIT $2) h JOIN buckets b ON b.id = h.bucket
		ORDER BY 1, 2, 3 DESC, 5`, id, limit)
}

// KnownDamage returns an offset in some content, from start up to stop, at which damage has been recorded.
func (s session) KnownDamage(ctx context.Context, content Content, start, stop int64) (offset int64, found bool, err error) {
	id := content.Blob
	query := `SELECT at FROM damage WHERE blob = $1 AND at >= $2 AND at < $3`
	if content.List != uuid.Nil {
		id = content.List
		query = `
			SELECT at FROM (
				SELECT e.stop - e.length + greatest(d.at - e.blob_offset, 0) AS at FROM extents e JOIN damage d ON d.blob = e.blob
				WHERE (SELECT EXISTS (SELECT FROM damage)) AND e.list = $1 AND e.stop > $2
					AND d.at + ` + strconv.Itoa(blob.BlockSize) + ` > e.blob_offset AND d.at < e.blob_offset + e.length) bad
			WHERE at >= $2 AND at < $3 LIMIT 1`
	}
	found, err = s.db.One(context.WithoutCancel(ctx), query, []any{id, start, stop}, &offset)
	return offset, found, err
}
