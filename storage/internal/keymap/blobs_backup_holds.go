package keymap

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"math/rand/v2"

	"github.com/google/uuid"

	"cairn/storage/internal/blob"
)

// holdClass is the first key of the holds' advisory locks: "hold" in ASCII.
const holdClass = 0x686f6c64

// isHeld is true of a row of blobs that a backup has yet to copy.
const isHeld = `EXISTS (SELECT FROM backup_holds h WHERE blobs.id > h.after AND blobs.id <= h.last)`

// Hold keeps every node's collector off a range of blobs. It has no time limit, and ends with its connection.
type Hold struct {
	conn *sql.Conn
	id   int32
}

// HoldBlobs starts a hold on every blob. Whatever a later snapshot of the database refers to will therefore stay.
func (m *Keymap) HoldBlobs(ctx context.Context) (*Hold, error) {
	conn, err := m.db.Conn(ctx)
	if err != nil {
		return nil, err
	}
	hold := &Hold{conn: conn, id: rand.Int32()}
	if _, err := conn.ExecContext(ctx, `SELECT pg_advisory_lock($1, $2)`, holdClass, hold.id); err != nil {
		hold.Release(ctx)
		return nil, err
	}
	if _, err := conn.ExecContext(ctx, `INSERT INTO backup_holds VALUES ($1, $2, $3)`, hold.id, uuid.Nil, uuid.Max); err != nil {
		hold.Release(ctx)
		return nil, err
	}
	return hold, nil
}

// Narrow limits the hold to the blobs whose ids are above after and no higher than last. It fails if the hold's
// connection has been lost.
func (h *Hold) Narrow(ctx context.Context, after, last blob.ID) error {
	_, err := h.conn.ExecContext(ctx, `UPDATE backup_holds SET after = $2, last = $3 WHERE id = $1`, h.id, after, last)
	return err
}

// Release ends the hold. It cannot fail, because closing the connection frees the lock, and the collector drops a
// row whose lock is free.
func (h *Hold) Release(ctx context.Context) {
	_, _ = h.conn.ExecContext(context.WithoutCancel(ctx), `DELETE FROM backup_holds WHERE id = $1`, h.id)
	_ = h.conn.Raw(func(any) error { return driver.ErrBadConn })
}

// dropDeadHolds deletes the holds whose connections have ended, which shows in their locks being free.
func (s session) dropDeadHolds(ctx context.Context) error {
	_, err := s.db.Exec(ctx, `DELETE FROM backup_holds WHERE pg_try_advisory_xact_lock($1, id)`, holdClass)
	return err
}
