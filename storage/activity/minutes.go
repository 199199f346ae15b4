package activity

import (
	"context"
	"time"

	"cairn/storage/history"
)

// This file counts the log into the table activity_minutes, which has a row for each bucket, minute, actor and
// action. Burst detection, the charts and filtered searches read those rows instead of the log. Counting goes in
// steps of at most a minute, each in its own transaction, and every minute is counted again a little later to
// catch late events.

const (
	// maxWait is how long counting waits for a write that has not committed.
	maxWait = 30 * time.Second
	// recountDelay is how long after its end a minute is counted a second time. That catches the events of nodes
	// whose clocks are behind.
	recountDelay = 2 * time.Minute
	// recountAfterClockStep is how far back the log is counted again when the clock has stepped back. It is
	// generous, because the step may not be noticed at once.
	recountAfterClockStep = time.Hour
)

// countedStep is a step of the log that has just been counted, with the transaction that counted it.
type countedStep struct {
	queries
	step
}

// progress says up to when the log has been counted once, and up to when it has been counted for the second and
// last time. The column for recounted is named settled.
type progress struct{ counted, recounted time.Time }

// countLog counts the log by minute, up to the present. It calls inspect for each step with new events, in that
// step's transaction. If another node is counting, it returns at once.
func (q queries) countLog(ctx context.Context, inspect func(countedStep) error) error {
	now := q.keymap.Clock.Now()
	// An event gets its time under the write path's locks. So every event from before the oldest running write
	// began has been committed, and it is safe to count up to there.
	inFlight, err := q.keymap.OldestWriteAge(ctx)
	if err != nil {
		return err
	}
	goal := progress{
		counted:   now.Add(-min(inFlight, maxWait)).Truncate(time.Microsecond),
		recounted: now.Add(-inFlight - recountDelay).Truncate(time.Minute),
	}
	for more := true; more; {
		err := q.transact(ctx, func(q queries) (err error) {
			more, err = q.countStep(ctx, goal, inspect)
			return err
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// countStep counts or recounts one step towards the goal, and saves the progress. It reports whether there may be
// more to do.
func (q queries) countStep(ctx context.Context, goal progress, inspect func(countedStep) error) (more bool, err error) {
	var at progress
	if locked, err := q.db.One(ctx, `SELECT counted, settled FROM activity_progress FOR UPDATE SKIP LOCKED`, nil, &at.counted, &at.recounted); !locked {
		return false, err
	}
	var step step
	switch {
	case at.counted.Sub(goal.counted) > recountDelay: // The clock has stepped back.
		at.recounted = earliest(at.recounted, goal.recounted.Add(-recountAfterClockStep))
		at.counted = at.recounted
	case at.counted.Before(goal.counted):
		step, err = q.nextStep(ctx, at.counted, goal.counted)
		at.counted = step.To
	case at.recounted.Before(goal.recounted):
		step, err = q.nextStep(ctx, at.recounted, goal.recounted)
		at.recounted = step.To
	default:
		return false, nil
	}
	if err != nil {
		return false, err
	}
	if step.From.Before(step.To) {
		changed, err := q.count(ctx, step)
		if err != nil {
			return false, err
		}
		if changed {
			if err := inspect(countedStep{queries: q, step: step}); err != nil {
				return false, err
			}
		}
	}
	_, err = q.db.Exec(ctx, `UPDATE activity_progress SET counted = $1, settled = $2`, at.counted, at.recounted)
	return true, err
}

// hasUncounted reports whether countLog has new events to count.
func (q queries) hasUncounted(ctx context.Context) (bool, error) {
	var counted time.Time
	if _, err := q.db.One(ctx, `SELECT counted FROM activity_progress`, nil, &counted); err != nil {
		return false, err
	}
	step, err := q.nextStep(ctx, counted, q.keymap.Clock.Now())
	return step.From.Before(step.To), err
}

// planned is the SQL condition for the events of recovery jobs and of Cairn's background workers, which never
// raise a burst. A job's id begins with its kind, and a worker has a name but no user.
const planned = `(actor ? 'name' AND NOT actor ? 'user' OR split_part(coalesce(actor->>'job', ''), '-', 1) IN ('undelete', 'rollback', 'undo'))`

// step is a part of one minute, from From up to but not including To.
type step struct{ From, To time.Time }

func (s step) minute() time.Time { return s.From.Truncate(time.Minute) }

// nextStep returns the first step between two times that has an event. If there is none, it returns an empty step
// that begins and ends at to.
func (q queries) nextStep(ctx context.Context, from, to time.Time) (step, error) {
	var next history.Seq
	found, err := q.db.One(ctx, `
		SELECT a.seq FROM buckets b, LATERAL (
			SELECT seq FROM activity WHERE bucket = b.id AND seq >= $1 AND seq < $2 ORDER BY seq LIMIT 1) a
		ORDER BY a.seq LIMIT 1`, []any{history.First(from), history.First(to)}, &next)
	if !found {
		return step{From: to, To: to}, err
	}
	minute := next.Time().Truncate(time.Minute)
	return step{From: latest(from, minute), To: earliest(to, minute.Add(time.Minute))}, nil
}

func latest(a, b time.Time) time.Time {
	if a.After(b) {
		return a
	}
	return b
}

func earliest(a, b time.Time) time.Time {
	if a.Before(b) {
		return a
	}
	return b
}

// count adds a step's events to their minute. A step from the start of a minute replaces
// its counts, so that counting one again is harmless. It reports whether they changed.
func (q queries) count(ctx context.Context, step step) (changed bool, err error) {
	if step.From.Equal(step.minute()) {
		if stale, err := q.dropStaleCounts(ctx, step); !stale {
			return false, err
		}
	}
	_, err = q.db.Exec(ctx, `
		INSERT INTO activity_minutes AS m (bucket, minute, actor, action, planned, changes, first_seq, last_seq, least_key, most_key)
		SELECT b.id, $1, actor - 'job', action, `+planned+`, sum(changes), min(first_seq)::uuid, max(last_seq)::uuid, min(least_key), max(most_key)
		FROM buckets b, LATERAL (
			SELECT actor, action, count(*), min(position), max(position), min(key), max(key)
			FROM (SELECT actor, action, key, encode(uuid_send(seq), 'hex') COLLATE "C" AS position
				FROM activity WHERE bucket = b.id AND seq >= $2 AND seq < $3 OFFSET 0) e GROUP BY actor, action
		) a(actor, action, changes, first_seq, last_seq, least_key, most_key)
		GROUP BY 1, 3, 4, 5
		ON CONFLICT (bucket, minute, actor, action, planned) DO UPDATE SET changes = m.changes + excluded.changes,
			last_seq = excluded.last_seq, least_key = least(m.least_key, excluded.least_key), most_key = greatest(m.most_key, excluded.most_key)`,
		step.minute(), history.First(step.From), history.First(step.To))
	return true, err
}

// dropStaleCounts removes a minute's counts unless their sum equals the number of events in the step. That
// comparison is much cheaper than counting the minute again. It reports whether the minute needs counting.
func (q queries) dropStaleCounts(ctx context.Context, step step) (stale bool, err error) {
	const ofMinute = ` FROM activity_minutes WHERE bucket = ANY(ARRAY(SELECT id FROM buckets)) AND minute = $1`
	_, err = q.db.One(ctx, `
		SELECT CASE WHEN sum(changes) IS NULL THEN true ELSE sum(changes) <> (
			SELECT count(*) FROM buckets b, LATERAL (SELECT FROM activity WHERE bucket = b.id AND seq >= $2 AND seq < $3 OFFSET 0) a) END`+ofMinute,
		[]any{step.minute(), history.First(step.From), history.First(step.To)}, &stale)
	if stale {
		_, err = q.db.Exec(ctx, `DELETE`+ofMinute, step.minute())
	}
	return stale && err == nil, err
}
