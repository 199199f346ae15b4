package keymap

import (
	"context"
	"time"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// HeldRemoval is an entry that a deposed primary removed without telling this site.
type HeldRemoval struct {
	history.Entry
	Key     string
	Removed time.Time
}

const heldRemovals = ` FROM held_removals r JOIN versions v USING (bucket, key, seq) WHERE bucket = $1`

// HeldRemovals lists the removals that wait for a bucket's owner, starting after a position.
func (s session) HeldRemovals(ctx context.Context, bucket int64, after Position, limit int) ([]HeldRemoval, error) {
	return pg.All(ctx, s.db, func(h *HeldRemoval) []any { return append(entryFields(&h.Entry), &h.Key, &h.Removed) },
		`SELECT `+entryColumns+`, r.key, r.removed_at`+heldRemovals+` AND (r.key, r.seq) > ($2, $3) ORDER BY r.key, r.seq LIMIT $4`,
		bucket, after.Key, after.Seq, limit)
}

// CountHeldRemovals counts the removals that wait for a bucket's owner.
func (s session) CountHeldRemovals(ctx context.Context, bucket int64) (count int64, err error) {
	_, err = s.db.One(ctx, `SELECT count(*)`+heldRemovals, []any{bucket}, &count)
	return count, err
}

// TidyHeldRemovals drops the held removals whose entries no longer exist.
func (s session) TidyHeldRemovals(ctx context.Context, bucket int64) error {
	_, err := s.db.Exec(ctx, `DELETE FROM held_removals r WHERE bucket = $1
		AND NOT EXISTS (SELECT FROM versions WHERE bucket = $1 AND key = r.key AND seq = r.seq)`, bucket)
	return err
}

// IsHeld reports whether an entry's removal waits for the owner.
func (t *Turn) IsHeld(ref Ref) (held bool, err error) {
	_, err = t.round.db.One(t.ctx, `SELECT EXISTS (SELECT FROM held_removals WHERE bucket = $1 AND key = $2 AND seq = $3)`,
		[]any{t.round.bucketID(ref.Key), ref.Name, ref.Seq}, &held)
	return held, t.readFailed(err)
}
