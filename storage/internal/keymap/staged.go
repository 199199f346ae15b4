package keymap

import (
	"context"

	"cairn/storage/internal/blob"
)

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
