package keymap

import (
	"context"
	"strings"

	"github.com/lib/pq"

	"cairn/storage/internal/blob"
	"cairn/storage/internal/pg"
)

// isPresent is an SQL condition that is true of a blob f whose bytes are at this site.
const isPresent = `(f.bucket IS NOT NULL AND NOT f.doomed)`

// isBlobOf returns an SQL condition that is true of a blob f that a bucket's link may read, refer to and repair.
// That is so if the blob was written to the bucket and nothing uses it, if the link has sent its bytes, or if a
// version in the bucket holds it, even a soft-deleted one. OFFSET 0 makes each search start from the blob, and not
// from all of the bucket's versions.
func isBlobOf(bucket string) string {
	return strings.ReplaceAll(`(
		f.refs = 0 AND f.bucket = @ OR @ = ANY(f.proven_for)
		OR EXISTS (SELECT FROM (
			SELECT bucket FROM versions WHERE blob = f.id UNION ALL SELECT bucket FROM soft_deleted WHERE blob = f.id OFFSET 0) v WHERE v.bucket = @)
		OR EXISTS (
			SELECT FROM (SELECT list, stop - length AS start FROM extents WHERE blob = f.id OFFSET 0) e,
				LATERAL (SELECT bucket FROM versions WHERE list = e.list AND size > e.start UNION ALL
					SELECT bucket FROM soft_deleted WHERE list = e.list AND size > e.start OFFSET 0) v
			WHERE v.bucket = @)
	) IS TRUE`, "@", bucket)
}

// BlobOf returns a blob whose bytes are here, or nil, and reports whether it is a bucket's own.
func (s session) BlobOf(ctx context.Context, bucket int64, id blob.ID) (stored *blob.Blob, own bool, err error) {
	stored = new(blob.Blob)
	found, err := s.db.One(ctx, `SELECT `+blobColumns+`, `+isBlobOf("$2")+` FROM blobs f WHERE id = $1 AND `+isPresent,
		[]any{id, bucket}, append(blobFields(stored), &own)...)
	if !found {
		return nil, false, err
	}
	return stored, own, nil
}

// NoteBlobProven records that a bucket's other site has sent the same bytes as a blob has here.
func (s session) NoteBlobProven(ctx context.Context, bucket int64, id blob.ID) error {
	_, err := s.db.Exec(ctx, `UPDATE blobs SET proven_for = array_append(array_remove(proven_for, $2), $2) WHERE id = $1`, id, bucket)
	return err
}

// BlobState is what a merge needs to know of a blob that has a row.
type BlobState struct {
	ID   blob.ID
	Size int64
	// Present is true if its bytes are here, and Own if it is the bucket's.
	Present, Own bool
	// Data is the bytes of another bucket's blob, if they are kept in its row.
	Data []byte
}

// BlobStates describes those of some blobs that have a row.
func (t *Turn) BlobStates(bucket *Bucket, ids []blob.ID) ([]BlobState, error) {
	fields := func(b *BlobState) []any { return []any{&b.ID, &b.Size, &b.Present, &b.Own, &b.Data} }
	states, err := pg.All(t.ctx, t.round.db, fields, `
		SELECT id, size, present, own, CASE WHEN NOT own THEN data END FROM (
			SELECT id, size, data, `+isPresent+` AS present, `+isBlobOf("$2")+` AS own FROM blobs f WHERE id = ANY($1) OFFSET 0) found`,
		pq.Array(ids), bucket.ID)
	return states, t.readFailed(err)
}

// stagedUntil keeps a blob from another site long enough for its version's other blobs to follow.
const stagedUntil = `now() + '1 day'`

// ReserveStaged records the id of a blob from another site before its bytes are written. It returns ErrBlobGone if
// the collector is removing an earlier copy, or has yet to take an abandoned one. It tells an abandoned copy by a
// released_at that is not in the future. That is true of a local upload's reservation too, so another site can
// never write over one.
func (s session) ReserveStaged(ctx context.Context, id blob.ID, store string) error {
	reserved, err := s.db.Exec(ctx, `INSERT INTO blobs (id, store, released_at) VALUES ($1, $2, `+stagedUntil+`)
		ON CONFLICT (id) DO UPDATE SET released_at = CASE WHEN blobs.refs = 0 THEN excluded.released_at END
		WHERE NOT blobs.doomed AND (blobs.bucket IS NOT NULL OR blobs.released_at > now() + '1 minute')`, id, store)
	if err != nil {
		return err
	}
	if reserved == 0 {
		return ErrBlobGone
	}
	return nil
}

// FinishStaged records that a reserved blob's bytes are durable.
func (s session) FinishStaged(ctx context.Context, bucket int64, staged blob.Blob) error {
	_, err := s.db.Exec(ctx, `
		WITH finished AS (UPDATE blobs SET bucket = $2, size = $3, block_crcs = $4, data = nullif($5::bytea, ''), store = $6
			WHERE id = $1 AND bucket IS NULL AND NOT doomed RETURNING size)
		UPDATE bucket_usage SET physical_bytes = physical_bytes + size FROM finished WHERE bucket = $2`,
		staged.ID, bucket, staged.Size, staged.BlockCRCs, staged.Data, staged.Store)
	return err
}
