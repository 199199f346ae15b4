package keymap

import (
	"context"

	"github.com/lib/pq"

	"cairn/storage/internal/blob"
)

// stagedUntil keeps a blob from another site long enough for its version's other blobs to follow.
const stagedUntil = `now() + '1 day'`

// Blob returns a blob whose bytes are here, or nil.
func (s session) Blob(ctx context.Context, id blob.ID) (*blob.Blob, error) {
	found, err := all(ctx, s, blobFields, `SELECT `+blobColumns+` FROM blobs f WHERE id = $1 AND bucket IS NOT NULL AND NOT doomed`, id)
	if len(found) == 0 {
		return nil, err
	}
	return &found[0], err
}

// ReserveStaged records the id of a blob from another site before its bytes are written.
// It is ErrBlobGone if the collector is at work on an earlier copy.
func (s session) ReserveStaged(ctx context.Context, id blob.ID, store string) error {
	reserved, err := s.exec(ctx, `INSERT INTO blobs (id, store, released_at) VALUES ($1, $2, `+stagedUntil+`)
		ON CONFLICT (id) DO UPDATE SET released_at = CASE WHEN blobs.refs = 0 THEN excluded.released_at END WHERE NOT blobs.doomed`, id, store)
	if err == nil && reserved == 0 {
		return ErrBlobGone
	}
	return err
}

// FinishStaged records that a reserved blob's bytes are durable.
func (s session) FinishStaged(ctx context.Context, bucket int64, staged blob.Blob) error {
	_, err := s.exec(ctx, `
		WITH finished AS (UPDATE blobs SET bucket = $2, size = $3, block_crcs = $4, data = nullif($5::bytea, ''), store = $6
			WHERE id = $1 AND bucket IS NULL AND NOT doomed RETURNING size)
		UPDATE bucket_usage SET physical_bytes = physical_bytes + size FROM finished WHERE bucket = $2`,
		staged.ID, bucket, staged.Size, staged.BlockCRCs, staged.Data, staged.Store)
	return err
}

// BlobSizes returns the sizes of those of some blobs that have a row. It is -1 where the bytes are not to be had.
func (t *Turn) BlobSizes(ids []blob.ID) (map[blob.ID]int64, error) {
	found, err := all(t.ctx, t.round.session, func(b *blob.Blob) []any { return []any{&b.ID, &b.Size} },
		`SELECT id, CASE WHEN doomed OR bucket IS NULL THEN -1 ELSE size END FROM blobs WHERE id = ANY($1)`, pq.Array(ids))
	sizes := make(map[blob.ID]int64, len(found))
	for _, stored := range found {
		sizes[stored.ID] = stored.Size
	}
	return sizes, t.failed(err)
}
