package keymap

import (
	"context"
	"database/sql"
	"time"

	"github.com/google/uuid"
	"github.com/lib/pq"

	"cairn/storage/internal/blob"
	"cairn/storage/internal/pg"
)

const blobColumns = `f.id, f.store, f.size, f.block_crcs, f.data`

func blobFields(b *blob.Blob) []any {
	return []any{&b.ID, pg.OrZero(&b.Store), pg.OrZero(&b.Size), &b.BlockCRCs, &b.Data}
}

// ReserveBlob records an id before its file is written, so that the file is collected if the upload never
// finishes. The statement is safe to repeat, because the driver sends it again if its reply is lost.
func (s session) ReserveBlob(ctx context.Context, id blob.ID, store string) error {
	_, err := s.db.Exec(context.WithoutCancel(ctx), `INSERT INTO blobs (id, store, released_at) VALUES ($1, $2, now())
		ON CONFLICT DO NOTHING`, id, store)
	return err
}

// Renew restarts the grace period of the released blobs and lists among ids.
// It passes over locked rows, which are being changed anyway, and so never waits.
func (s session) Renew(ctx context.Context, ids []uuid.UUID) error {
	for _, table := range []string{"extent_lists", "blobs"} {
		_, err := s.db.Exec(ctx, `UPDATE `+table+` SET released_at = now() WHERE id = ANY(ARRAY(
			SELECT id FROM `+table+` WHERE id = ANY($1) AND released_at IS NOT NULL FOR UPDATE SKIP LOCKED))`, pq.Array(ids))
		if err != nil {
			return err
		}
	}
	return nil
}

// Garbage says what a collector may take.
type Garbage struct {
	// Grace is how long something must have been released.
	Grace time.Duration
	// ReleasedBy shortens the grace period: whatever was released by then may be taken too. It must come from a
	// Cutoff for which AllRenewedSince is true.
	ReleasedBy time.Time
	// OnlyErased leaves what no erasure has released.
	OnlyErased bool
	// InUse lists what is in use in this process.
	InUse         func() []uuid.UUID
	Limit         int
	SkippedStores []string
}

// condition is true of the rows of blobs and extent_lists that may be taken.
func (g Garbage) condition() string {
	const isGarbage = `released_at <= $1 AND id <> ALL(coalesce($2::uuid[], '{}'))`
	if g.OnlyErased {
		return isGarbage + ` AND was_erased`
	}
	return isGarbage
}

// args returns $1 and $2 of the condition, and the limit as $3. It reads the clock before it calls InUse, so that an
// upload which begins in between is too young to take.
func (g Garbage) args(ctx context.Context, s session) ([]any, error) {
	var releasedBy time.Time
	_, err := s.db.One(ctx, `SELECT now() - make_interval(secs => $1)`, []any{g.Grace.Seconds()}, &releasedBy)
	if g.ReleasedBy.After(releasedBy) {
		releasedBy = g.ReleasedBy
	}
	return []any{releasedBy, pq.Array(g.InUse()), g.Limit}, err
}

// DoomBlobs claims unreferenced blobs for removal, including any that an interrupted collector had claimed. No
// write can refer to them afterwards. The caller removes their bytes, and then calls ForgetBlobs.
func (s session) DoomBlobs(ctx context.Context, garbage Garbage) ([]blob.Blob, error) {
	args, err := garbage.args(ctx, s)
	if err != nil {
		return nil, err
	}
	if err := s.dropDeadHolds(ctx); err != nil {
		return nil, err
	}
	return pg.All(ctx, s.db, func(b *blob.Blob) []any { return []any{&b.ID, &b.Store, &b.Size} }, `
		UPDATE blobs SET doomed = true WHERE id = ANY(ARRAY(
			SELECT id FROM blobs WHERE `+garbage.condition()+` AND store <> ALL(coalesce($4::text[], '{}')) AND NOT `+isHeld+`
			ORDER BY released_at LIMIT $3 FOR UPDATE SKIP LOCKED))
		RETURNING id, store, size`, append(args, pq.Array(garbage.SkippedStores))...)
}

// ForgetBlobs deletes the rows of doomed blobs whose bytes are gone.
func (m *Keymap) ForgetBlobs(ctx context.Context, ids []blob.ID) error {
	return m.transact(ctx, nil, func(s session) error {
		freed := usageChanges{}
		err := s.db.Each(ctx, `DELETE FROM blobs WHERE id = ANY($1) AND doomed RETURNING bucket, size`, []any{pq.Array(ids)}, func(rows *sql.Rows) error {
			var bucket, size int64
			err := rows.Scan(pg.OrZero(&bucket), &size)
			freed.of(bucket).PhysicalBytes -= size
			freed.of(bucket).Flow.BytesFreed += size
			return err
		})
		if err != nil {
			return err
		}
		return freed.store(ctx, s)
	})
}

// TrimList releases one list's extents beyond its longest surviving user, and
// reports whether any list was waiting for that.
func (m *Keymap) TrimList(ctx context.Context, garbage Garbage) (found bool, err error) {
	garbage.Limit = 1
	args, err := garbage.args(ctx, m.session)
	if err != nil {
		return false, err
	}
	err = m.transact(ctx, nil, func(s session) (err error) {
		var list uuid.UUID
		var wasErased bool
		found, err = s.db.One(ctx, `SELECT id, was_erased FROM extent_lists WHERE `+garbage.condition()+`
			ORDER BY released_at LIMIT $3 FOR UPDATE SKIP LOCKED`, args, &list, &wasErased)
		if !found {
			return err
		}
		return s.trim(ctx, list, wasErased)
	})
	return found, err
}

// longestUse is the greatest size at which anything uses the list l.
const longestUse = `greatest((SELECT max(size) FROM versions WHERE list = l.id),
	(SELECT max(size) FROM soft_deleted WHERE list = l.id), (SELECT max(size) FROM parts WHERE list = l.id), 0)`

// trim cuts a list down to what is in use. The caller has locked the list, and trim reads its users in a later
// statement, so that it sees every append that committed before the lock was granted.
func (s session) trim(ctx context.Context, list uuid.UUID, wasErased bool) error {
	var keep int64
	if _, err := s.db.One(ctx, `SELECT `+longestUse+` FROM (SELECT $1::uuid AS id) l`, []any{list}, &keep); err != nil {
		return err
	}
	released := newReferences()
	_, err := released.releaseAll(ctx, s, `DELETE FROM extents WHERE list = $1 AND stop > $2 RETURNING blob, NULL::uuid, length`, list, keep)
	if err != nil {
		return err
	}
	if keep == 0 {
		_, err = s.db.Exec(ctx, `DELETE FROM extent_lists WHERE id = $1`, list)
	} else {
		_, err = s.db.Exec(ctx, `UPDATE extent_lists SET released_at = NULL, was_erased = false, trimmed = trimmed OR size > $2, size = $2 WHERE id = $1`, list, keep)
	}
	if err != nil {
		return err
	}
	if wasErased {
		return released.storeAsErased(ctx, s)
	}
	return released.store(ctx, s)
}
