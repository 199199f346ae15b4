package keymap

import (
	"context"
	"database/sql"
	"slices"
	"strings"
	"time"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// SoftDeletion says how a version left its key's history.
type SoftDeletion struct {
	// Position is that of the change that removed it.
	Position history.Seq
	By       history.Actor
	Cause    Cause
	// EraseAt is when its period ends. It is zero once the version has been erased.
	EraseAt time.Time
}

// At is when the version was removed.
func (d SoftDeletion) At() time.Time { return d.Position.Time() }

// softDeletedRow scans softDeletedColumns.
type softDeletedRow struct {
	Version
	deletion SoftDeletion
}

const softDeletedColumns = versionColumns + `, true, v.removed, v.removed_by, v.cause, v.erase_at`

func (r *softDeletedRow) fields() []any {
	d := &r.deletion
	return append(r.Version.fields(), &d.Position, pg.Actor(&d.By), &d.Cause, &d.EraseAt)
}

func (r softDeletedRow) version() *Version {
	r.SoftDeletion = &r.deletion
	return &r.Version
}

// Gone holds the keys whose content is all soft-deleted. It passes over what an overwrite removed, since the
// version that replaced it stands for the key. It probes once for each key, however many versions that has.
var Gone = Index{
	`(SELECT k.bucket, k.key, newest.* FROM (SELECT DISTINCT ON (bucket, key) bucket, key FROM soft_deleted ` + goneOrder + `) k,
		LATERAL (SELECT seq, size, removed AS since, removed_by AS actor, cause, erase_at FROM soft_deleted
			WHERE bucket = k.bucket AND key = k.key AND cause <> 'overwrite'
				AND NOT EXISTS (SELECT FROM live WHERE bucket = k.bucket AND key = k.key OFFSET 0)
				AND NOT EXISTS (SELECT FROM deleted WHERE bucket = k.bucket AND key = k.key OFFSET 0)
			ORDER BY seq DESC LIMIT 1) newest) gone`,
	Deleted.columns + `, cause, erase_at`,
	func(i *Item) []any { return append(Deleted.fields(i), &i.Cause, &i.EraseAt) },
}

// PostgreSQL cannot turn the order of a subquery around, so Gone must be told when it is read from the end.
const goneOrder, goneBackwards = `ORDER BY bucket, key`, `ORDER BY bucket DESC, key DESC`

// backwards returns the index for a query that wants its keys in descending order.
func (x Index) backwards() Index {
	x.table = strings.Replace(x.table, goneOrder, goneBackwards, 1)
	return x
}

// lookupSoftDeleted reads a soft-deleted version with its blob.
func (s session) lookupSoftDeleted(ctx context.Context, bucket *Bucket, ref Ref) (Found, error) {
	found := Found{Bucket: bucket}
	var row softDeletedRow
	exists, err := s.db.One(ctx, `SELECT `+softDeletedColumns+`, `+blobColumns+` FROM soft_deleted v
		LEFT JOIN LATERAL (SELECT * FROM blobs WHERE id = v.blob LIMIT 1) f ON true
		WHERE v.bucket = $1 AND v.key = $2 AND v.seq = $3`, []any{bucket.ID, ref.Name, ref.Seq}, append(row.fields(), blobFields(&found.Blob)...)...)
	if exists {
		found.Version = row.version()
	}
	return found, err
}

// loadSoftDeleted adds to versions the soft-deleted ones that refs name. Erasure takes no key's lock, so their rows
// are locked instead, until the batch ends.
func (b *batch) loadSoftDeleted(ctx context.Context, refs []Ref, versions map[Ref]*Version) error {
	if len(refs) == 0 {
		return nil
	}
	var params pg.Columns
	for _, ref := range refs {
		params.Add(b.bucketID(ref.Key), ref.Name, ref.Seq)
	}
	var n int
	var row softDeletedRow
	fields := append([]any{&n}, row.fields()...)
	return b.db.Each(ctx, `SELECT r.n, `+softDeletedColumns+`
		FROM unnest($1::bigint[], $2::text[], $3::uuid[]) WITH ORDINALITY r(bucket, key, seq, n),
		LATERAL (SELECT * FROM soft_deleted WHERE bucket = r.bucket AND key = r.key AND seq = r.seq LIMIT 1 FOR KEY SHARE) v`,
		params.Args(), func(rows *sql.Rows) error {
			row = softDeletedRow{}
			if err := rows.Scan(fields...); err != nil {
				return err
			}
			versions[refs[n-1]] = row.version()
			return nil
		})
}

// RemovedHistory returns the versions that have left a key's history from below a position, newest first: up to
// limit that are soft-deleted, and as many that were erased. An erased one has only its key, position, size and
// SoftDeletion, which says nothing if the version was destroyed before Cairn kept such records.
func (s session) RemovedHistory(ctx context.Context, bucket int64, key string, below history.Seq, limit int) ([]Version, error) {
	const newestBelow = ` bucket = $1 AND key = $2 AND seq < $3 ORDER BY seq DESC LIMIT $4`
	kept, err := pg.All(ctx, s.db, (*softDeletedRow).fields, `SELECT `+softDeletedColumns+` FROM soft_deleted v WHERE`+newestBelow, bucket, key, below, limit)
	if err != nil {
		return nil, err
	}
	erased, err := pg.All(ctx, s.db, func(r *softDeletedRow) []any {
		return []any{&r.Key, &r.Seq, &r.Size, &r.deletion.Position, pg.FromJSON(&r.deletion.By), &r.deletion.Cause}
	}, `SELECT key, seq, size, removed, removed_by, coalesce(cause, '') FROM lost l WHERE NOT `+isSoftDeleted("l")+` AND`+newestBelow,
		bucket, key, below, limit)
	if err != nil {
		return nil, err
	}
	var versions []Version
	for _, row := range slices.Concat(kept, erased) {
		versions = append(versions, *row.version())
	}
	slices.SortFunc(versions, func(a, b Version) int { return b.Seq.Compare(a.Seq) })
	return versions, nil
}

// isSoftDeleted is an SQL condition that is true of a row of lost whose version has not been erased yet.
func isSoftDeleted(row string) string {
	return `EXISTS (SELECT FROM soft_deleted WHERE bucket = ` + row + `.bucket AND key = ` + row + `.key AND seq = ` + row + `.seq OFFSET 0)`
}

// allIntervals is a table of a key's intervals that includes those of its soft-deleted content.
const allIntervals = `(SELECT ` + intervalColumns + ` FROM hidden UNION ALL SELECT ` + intervalColumns + ` FROM soft_hidden)`
