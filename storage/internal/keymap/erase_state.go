package keymap

import (
	"context"
	"time"

	"cairn/storage/access"
	"cairn/storage/internal/pg"
	"cairn/storage/recovery"
)

// LongestGap is how far the clock may move between two reports that a server is running. After a longer gap,
// nothing is erased by age until servers have run for as long.
const LongestGap = 24 * time.Hour

// ErasureState is what decides, for the whole site, what may be erased without anyone asking.
type ErasureState struct {
	// Now is the time that the state is for. Erasure must judge ages by it, since the clock may have jumped since.
	Now time.Time
	// Protects is true if a low disk leaves protected content alone. IsUndecided is true at an upgraded site,
	// until an admin chooses.
	Protects, IsUndecided bool
	// HoldLeft is how much longer servers must run before anything is erased by age.
	HoldLeft time.Duration
	// GapStart and GapEnd bound the jump or the downtime that caused the hold.
	GapStart, GapEnd time.Time
}

// IsHeld reports whether erasure by age is on hold.
func (e ErasureState) IsHeld() bool { return e.HoldLeft > 0 }

// erasureAt is the table erasure as it is at the time $1, even if no server has yet noticed a gap that ends then.
// $2 is LongestGap in seconds. Before any server has run, only commands can have removed something.
const erasureAt = `
	SELECT protects, CASE WHEN is_gap THEN make_interval(secs => $2) ELSE hold_left END AS hold_left, is_gap,
		CASE WHEN is_gap AND hold_left = '0' THEN last_seen ELSE gap_start END AS gap_start,
		CASE WHEN is_gap THEN $1 ELSE gap_end END AS gap_end
	FROM erasure,
		LATERAL (SELECT coalesce(seen_at, (SELECT min(removed_at) FROM soft_deleted), $1::timestamptz) AS last_seen OFFSET 0) seen,
		LATERAL (SELECT $1 > last_seen + make_interval(secs => $2) AS is_gap) gap`

// ErasureState reads the present state.
func (m *Keymap) ErasureState(ctx context.Context) (ErasureState, error) {
	state := ErasureState{Now: m.Clock.Now()}
	_, err := m.db.One(ctx, `SELECT coalesce(protects, false), protects IS NULL, (extract(epoch FROM hold_left) * 1e9)::bigint, gap_start, gap_end
		FROM (`+erasureAt+`) e`, []any{state.Now, LongestGap.Seconds()},
		&state.Protects, &state.IsUndecided, &state.HoldLeft, pg.OrZero(&state.GapStart), pg.OrZero(&state.GapEnd))
	return state, err
}

// NoteRunning records that a server is running, and has been for ran since it last said so. It starts a hold after
// a gap, and otherwise counts that time off the hold. The caller measures ran with a clock that cannot jump. No
// more is counted than has passed since any node last reported, so that several nodes do not count a second twice.
func (m *Keymap) NoteRunning(ctx context.Context, ran time.Duration) error {
	return m.transact(ctx, nil, func(s session) error {
		// The next statement must see what another node has just stored.
		if _, err := s.db.Exec(ctx, `SELECT FROM erasure FOR UPDATE`); err != nil {
			return err
		}
		_, err := s.db.Exec(ctx, `
			UPDATE erasure SET seen_at = $1, gap_start = e.gap_start, gap_end = e.gap_end,
				counted_at = CASE WHEN $3::float8 > 0 OR e.is_gap OR counted_at IS NULL THEN statement_timestamp() ELSE counted_at END,
				hold_left = CASE WHEN e.is_gap THEN e.hold_left
					ELSE greatest(e.hold_left - least(make_interval(secs => $3), greatest(statement_timestamp() - counted_at, '0')), '0') END
			FROM (`+erasureAt+`) e`, m.Clock.Now(), LongestGap.Seconds(), ran.Seconds())
		return err
	})
}

// SetErasureProtection stores whether a low disk leaves protected content alone, and logs the event.
func (m *Keymap) SetErasureProtection(ctx context.Context, actor access.Actor, protects bool, event BucketEvent) error {
	return m.transact(ctx, nil, func(s session) error {
		changed, err := s.db.Exec(ctx, `UPDATE erasure SET protects = $1 WHERE protects IS DISTINCT FROM $1`, protects)
		if changed == 0 {
			return err
		}
		return m.LogEvent(ctx, s.db, AccountLog, actor, event)
	})
}

// ErasedTotal is all that has been erased for one reason.
type ErasedTotal struct {
	Reason ErasureReason
	recovery.Tally
	Last time.Time
}

// ErasedTotals returns a total for each reason that has occurred.
func (s session) ErasedTotals(ctx context.Context) ([]ErasedTotal, error) {
	return pg.All(ctx, s.db, func(t *ErasedTotal) []any { return []any{&t.Reason, &t.Files, &t.Bytes, &t.Last} },
		`SELECT reason, versions, bytes, last_at FROM erased_totals`)
}
