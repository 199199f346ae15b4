package keymap

import (
	"context"
	"time"
)

// ClockTolerance is how far the clocks of nodes may differ. A time that is further ahead came from a wrong clock.
const ClockTolerance = time.Minute

// futureTimeCorrections reset the times that lie further ahead than their back-off could have put them. $1 is the
// present, and $2 is the present plus ClockTolerance.
var futureTimeCorrections = []string{
	`UPDATE jobs SET touched_at = $1 WHERE state IN ('running', 'planning') AND touched_at > $2`,
	`UPDATE outbox SET due_at = $1, queued_at = least(queued_at, $1) WHERE ctid = ANY(ARRAY(
		SELECT o.ctid FROM links l, LATERAL (
			SELECT ctid FROM outbox WHERE link = l.id AND due_at > $2 AND due_at > $2 + make_interval(secs => 2 ^ least(attempts, 10))
			FOR UPDATE SKIP LOCKED) o))`,
	`UPDATE bursts SET announce_at = $1 WHERE announce_at > $2 AND announce_at > $2 + make_interval(secs => 30 * 2 ^ attempts)`,
	`UPDATE damage SET retry_at = $1 WHERE retry_at > $2 AND retry_at > $2 + make_interval(secs => least(10 * 2 ^ least(attempts, 16), 3600))`,
	`UPDATE wanted_blobs SET ask_at = $1 WHERE ask_at > $2::timestamptz + make_interval(secs => least(10 * 2 ^ least(refusals, 16), 3600))`,
}

// CorrectFutureTimes undoes what a clock that was ahead has done to leases, retries and chart samples.
// It leaves alone the times of versions, which are history, and those that only keep data for longer.
func (m *Keymap) CorrectFutureTimes(ctx context.Context) error {
	now := m.Clock.Now()
	limit := now.Add(ClockTolerance)
	for _, correction := range futureTimeCorrections {
		if _, err := m.db.Exec(ctx, correction, now, limit); err != nil {
			return err
		}
	}
	// A sample is never replaced, so these would show old totals when their time comes.
	_, err := m.db.Exec(ctx, `DELETE FROM samples WHERE at > $1`, limit)
	return err
}
