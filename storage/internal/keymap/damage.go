package keymap

import (
	"context"
	"strconv"
	"strings"
	"time"

	"github.com/google/uuid"

	"cairn/storage/history"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/pg"
	"cairn/storage/postgres"
)

// Damage is a blob that was found damaged or missing, and the task of repairing it.
type Damage struct {
	Blob blob.ID
	Size int64
	// At is where in the blob the bad block begins.
	At      int64
	Detail  string
	FoundBy string
	Found   time.Time
	// Attempts counts the repairs that failed, the last of them with LastError.
	Attempts  int
	RetryAt   time.Time
	LastError string
}

func (d *Damage) fields() []any {
	return []any{&d.Blob, &d.Size, &d.At, &d.Detail, &d.FoundBy, &d.Found, &d.Attempts, &d.RetryAt, &d.LastError}
}

// RecordDamage records a damaged blob, and reports whether it was not known before. A blob that no version or part
// uses is not recorded. Reads call this, so it does not wait for a standby database. If a crash loses the row, the
// damage will be found again.
func (s session) RecordDamage(ctx context.Context, d Damage) (news bool, err error) {
	changed, err := s.db.Exec(ctx, `
		WITH recorded AS (
			INSERT INTO damage (blob, size, at, detail, found_by, found_at, retry_at)
			SELECT id, size, $2, $3, $4, $5, $5 FROM blobs f WHERE id = $1 AND EXISTS (`+holdersOf("f.id")+`)
			ON CONFLICT DO NOTHING RETURNING blob)
		UPDATE damage_totals SET found = found + 1 FROM recorded WHERE `+postgres.CommitLocally, d.Blob, d.At, d.Detail, d.FoundBy, d.Found)
	return changed > 0, err
}

// Damages returns the recorded damage in order of blob id. Unless dueBy is zero, it returns only that whose repair
// is due by then.
func (s session) Damages(ctx context.Context, after blob.ID, dueBy time.Time, limit int) ([]Damage, error) {
	return pg.All(ctx, s.db, (*Damage).fields, `SELECT blob, size, at, detail, found_by, found_at, attempts, retry_at, last_error
		FROM damage WHERE blob > $1 AND ($2 OR retry_at <= $3) ORDER BY blob LIMIT $4`, after, dueBy.IsZero(), dueBy, limit)
}

// RepairIsDue reports whether any repair is due by a time.
func (s session) RepairIsDue(ctx context.Context, by time.Time) (due bool, err error) {
	_, err = s.db.One(ctx, `SELECT EXISTS (SELECT FROM damage WHERE retry_at <= $1)`, []any{by}, &due)
	return due, err
}

// PostponeRepair records a failed attempt.
func (s session) PostponeRepair(ctx context.Context, id blob.ID, until time.Time, cause string) error {
	_, err := s.db.Exec(ctx, `UPDATE damage SET attempts = attempts + 1, retry_at = $2, last_error = $3 WHERE blob = $1`, id, until, cause)
	return err
}

// CloseDamage drops the record of a blob's damage, and counts a repair if there was one.
func (s session) CloseDamage(ctx context.Context, id blob.ID, repaired bool) error {
	_, err := s.db.Exec(ctx, `WITH closed AS (DELETE FROM damage WHERE blob = $1 RETURNING blob)
		UPDATE damage_totals SET mended = mended + 1 FROM closed WHERE $2`, id, repaired)
	return err
}

// DropUnusedDamage drops the records of damaged blobs that no version or part uses any more.
func (s session) DropUnusedDamage(ctx context.Context) error {
	_, err := s.db.Exec(ctx, `DELETE FROM damage d WHERE NOT EXISTS (`+holdersOf("d.blob")+`)`)
	return err
}

// DamageTotals adds up the recorded damage.
type DamageTotals struct {
	// Blobs and Bytes are damaged now. Unrepaired are those of them for which a repair has failed.
	Blobs, Bytes, Unrepaired int64
	// Found and Repaired count since the site began.
	Found, Repaired int64
}

// DamageTotals adds up the recorded damage. It reads no blob.
func (s session) DamageTotals(ctx context.Context) (t DamageTotals, err error) {
	_, err = s.db.One(ctx, `SELECT d.*, found, mended FROM damage_totals,
		(SELECT count(*), coalesce(sum(size), 0), count(*) FILTER (WHERE attempts > 0) FROM damage) d`,
		nil, &t.Blobs, &t.Bytes, &t.Unrepaired, &t.Found, &t.Repaired)
	return t, err
}

// ReferencedBlob returns a blob that is in use, or nil.
func (s session) ReferencedBlob(ctx context.Context, id blob.ID) (*blob.Blob, error) {
	var stored blob.Blob
	found, err := s.db.One(ctx, `SELECT `+blobColumns+` FROM blobs f WHERE id = $1 AND refs > 0`, []any{id}, blobFields(&stored)...)
	if !found {
		return nil, err
	}
	return &stored, nil
}

// DamagedBlob returns a blob that is in use and is recorded as damaged, or nil.
func (s session) DamagedBlob(ctx context.Context, id blob.ID) (*blob.Blob, error) {
	if found, err := s.db.One(ctx, `SELECT blob FROM damage WHERE blob = $1`, []any{id}, &id); !found {
		return nil, err
	}
	return s.ReferencedBlob(ctx, id)
}

// SurveyBlobs counts the blobs in use, and returns the highest id of any.
func (s session) SurveyBlobs(ctx context.Context) (count int64, last blob.ID, err error) {
	_, err = s.db.One(ctx, `SELECT count(*), (SELECT id FROM blobs ORDER BY id DESC LIMIT 1) FROM blobs WHERE refs > 0`, nil, &count, &last)
	return count, last, err
}

// ReplaceRowData stores verified bytes for a blob that is kept in its row.
func (s session) ReplaceRowData(ctx context.Context, id blob.ID, data []byte) error {
	_, err := s.db.Exec(ctx, `UPDATE blobs SET data = $2 WHERE id = $1 AND store = 'row'`, id, data)
	return err
}

// RepairFailure says why a blob's last repair failed, or nothing if none has.
func (s session) RepairFailure(ctx context.Context, id blob.ID) (failure string, err error) {
	_, err = s.db.One(ctx, `SELECT last_error FROM damage WHERE blob = $1`, []any{id}, &failure)
	return failure, err
}

// holdersOf returns a query for the versions, soft-deleted ones too, and the parts that hold bytes of a blob,
// directly or through an extent list.
// The id is an SQL expression. The query uses only index probes.
func holdersOf(id string) string {
	const (
		versions    = `SELECT bucket, key, seq, is_null, 0 AS part, false AS is_soft_deleted FROM `
		softDeleted = `SELECT bucket, key, seq, is_null, 0, true FROM `
		parts       = `SELECT bucket, key, upload, false, number, false FROM `
		lists       = `(SELECT list, min(stop - length) AS start FROM extents WHERE blob = @ GROUP BY list) l`
	)
	return strings.ReplaceAll(versions+`versions WHERE blob = @
		UNION ALL `+versions+lists+` JOIN versions v ON v.list = l.list AND v.size > l.start
		UNION ALL `+softDeleted+`soft_deleted WHERE blob = @
		UNION ALL `+softDeleted+lists+` JOIN soft_deleted v ON v.list = l.list AND v.size > l.start
		UNION ALL `+parts+`parts JOIN uploads u ON u.id = upload WHERE blob = @
		UNION ALL `+parts+lists+` JOIN parts p ON p.list = l.list AND p.size > l.start JOIN uploads u ON u.id = upload`, "@", id)
}

// Holder is a version, or a part of an unfinished upload, that holds bytes of some blob.
type Holder struct {
	Bucket, Key string
	// Entry is the version. If Part is not 0, its Seq is the upload's id instead.
	history.Entry
	Part        int
	SoftDeleted bool
}

// Affected returns up to limit holders of a blob.
func (s session) Affected(ctx context.Context, id blob.ID, limit int64) ([]Holder, error) {
	return pg.All(ctx, s.db, func(h *Holder) []any { return []any{&h.Bucket, &h.Key, &h.Seq, &h.Null, &h.Part, &h.SoftDeleted} }, `
		SELECT coalesce(b.name, b.deleted_name), h.key, h.seq, h.is_null, h.part, h.is_soft_deleted
		FROM (`+holdersOf("$1")+` LIMIT $2) h JOIN buckets b ON b.id = h.bucket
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
