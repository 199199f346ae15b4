package activity

import (
	"context"
	"time"

	"cairn/storage/access"
	"cairn/storage/burst"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/pg"
)

// storedWebhook is where bursts are announced.
type storedWebhook struct {
	SealedURL, SealedSecret []byte
	// LastAt is zero before the first call. LastProblem is empty if that call worked.
	LastAt      time.Time
	LastProblem string
}

// webhook returns the webhook, or nil.
func (q queries) webhook(ctx context.Context) (*storedWebhook, error) {
	var w storedWebhook
	found, err := q.db.One(ctx, `SELECT sealed_url, sealed_secret, last_at, last_problem FROM webhook`, nil,
		&w.SealedURL, &w.SealedSecret, pg.OrZero(&w.LastAt), &w.LastProblem)
	if !found {
		return nil, err
	}
	return &w, nil
}

// saveWebhook replaces the webhook. Nil removes it, along with the announcements that wait for it.
func (q queries) saveWebhook(ctx context.Context, actor access.Actor, w *storedWebhook, event keymap.BucketEvent) error {
	return q.transact(ctx, func(q queries) (err error) {
		if w == nil {
			_, err = q.db.Exec(ctx, `WITH gone AS (DELETE FROM webhook) UPDATE bursts SET announce_at = NULL WHERE announce_at IS NOT NULL`)
		} else {
			_, err = q.db.Exec(ctx, `INSERT INTO webhook (sealed_url, sealed_secret) VALUES ($1, $2)
				ON CONFLICT (only_row) DO UPDATE SET sealed_url = $1, sealed_secret = $2, last_at = NULL, last_problem = ''`, w.SealedURL, w.SealedSecret)
		}
		if err != nil {
			return err
		}
		return q.keymap.LogEvent(ctx, q.db, keymap.AccountLog, actor, event)
	})
}

// noteWebhookCall records how the last call went.
func (q queries) noteWebhookCall(ctx context.Context, at time.Time, problem string) error {
	_, err := q.db.Exec(ctx, `UPDATE webhook SET last_at = $1, last_problem = $2`, at, problem)
	return err
}

// dueBurst is a burst that the webhook has not yet taken.
type dueBurst struct {
	burst.Burst
	Bucket string
	// Attempts includes the one about to be made.
	Attempts int
}

// claimAnnouncement returns one that is due, or nil. It schedules the next attempt first, each
// twice as far off as the last, which keeps other nodes away and survives a crash.
func (q queries) claimAnnouncement(ctx context.Context, now time.Time, firstRetry time.Duration, maxAttempts int) (*dueBurst, error) {
	var a dueBurst
	found, err := q.db.One(ctx, `
		UPDATE bursts SET attempts = attempts + 1,
			announce_at = CASE WHEN attempts + 1 < $3 THEN $1::timestamptz + make_interval(secs => $2 * 2 ^ attempts) END
		WHERE id = (SELECT id FROM bursts WHERE announce_at <= $1 ORDER BY announce_at LIMIT 1 FOR UPDATE SKIP LOCKED)
		RETURNING `+burstColumns+`, (SELECT name FROM buckets WHERE id = bucket), attempts`,
		[]any{now, firstRetry.Seconds(), maxAttempts}, append(burstFields(&a.Burst), &a.Bucket, &a.Attempts)...)
	if !found {
		return nil, err
	}
	return &a, nil
}

// markAnnounced ends the attempts for a burst.
func (q queries) markAnnounced(ctx context.Context, id string) error {
	_, err := q.db.Exec(ctx, `UPDATE bursts SET announce_at = NULL WHERE id = $1`, id)
	return err
}

// hasAnnouncement reports whether ClaimAnnouncement would find one.
func (q queries) hasAnnouncement(ctx context.Context, now time.Time) (bool, error) {
	return q.db.One(ctx, `SELECT FROM bursts WHERE announce_at <= $1 LIMIT 1`, []any{now})
}
