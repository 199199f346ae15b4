package activity

import (
	"context"
	"time"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

const (
	// maxWait is how long counting waits for a write that has not committed.
	maxWait = 30 * time.Second
	// settleAfter allows for nodes whose clocks differ. A minute is counted again this long after it.
	settleAfter = 2 * time.Minute
	// recountAfterStep is how much is counted again when the clock has stepped back, which may not be noticed at once.
	recountAfterStep = time.Hour
)

// survey is a transaction that has just counted a step of the log.
type survey struct {
	queries
	step
}

// progress is how far the log has been counted once, and how far for the last time.
type progress struct{ counted, settled time.Time }

// surveyLog counts the log by minute, up to the present. It calls inspect for each
// step with new events, in the step's transaction. While one node does so, others do nothing.
func (q queries) surveyLog(ctx context.Context, inspect func(survey) error) error {
	now := q.keymap.Clock.Now()
	// An event is timed under the write path's locks, so none is still to come from before the oldest writer began.
	inFlight, err := q.keymap.OldestWriteAge(ctx)
	goal := progress{
		counted: now.Add(-min(inFlight, maxWait)).Truncate(time.Microsecond),
		settled: now.Add(-inFlight - settleAfter).Truncate(time.Minute),
	}
	for more := true; more && err == nil; {
		err = q.transact(ctx, func(q queries) (err error) {
			more, err = q.surveyStep(ctx, goal, inspect)
			return err
		})
	}
	return err
}

func (q queries) surveyStep(ctx context.Context, goal progress, inspect func(survey) error) (more bool, err error) {
	var at progress
	if mine, err := q.db.One(ctx, `SELECT counted, settled FROM activity_progress FOR UPDATE SKIP LOCKED`, nil, &at.counted, &at.settled); !mine {
		return false, err
	}
	var step step
	switch {
	case at.counted.Sub(goal.counted) > settleAfter: // The clock has stepped back.
		at.settled = earliest(at.settled, goal.settled.Add(-recountAfterStep))
		at.counted = at.settled
	case at.counted.Before(goal.counted):
		step, err = q.nextStep(ctx, at.counted, goal.counted)
		at.counted = step.To
	case at.settled.Before(goal.settled):
		step, err = q.nextStep(ctx, at.settled, goal.settled)
		at.settled = step.To
	default:
		return false, nil
	}
	changed := false
	if err == nil && step.From.Before(step.To) {
		changed, err = q.count(ctx, step)
	}
	if err == nil && changed {
		err = inspect(survey{queries: q, step: step})
	}
	if err == nil {
		_, err = q.db.Exec(ctx, `UPDATE activity_progress SET counted = $1, settled = $2`, at.counted, at.settled)
	}
	return true, err
}

// hasUncounted reports whether SurveyActivity has new events to count.
func (q queries) hasUncounted(ctx context.Context) (bool, error) {
	var counted time.Time
	if _, err := q.db.One(ctx, `SELECT counted FROM activity_progress`, nil, &counted); err != nil {
		return false, err
	}
	step, err := q.nextStep(ctx, counted, q.keymap.Clock.Now())
	return step.From.Before(step.To), err
}

// planned is true of the events of recovery jobs and of Cairn's own workers, which raise no burst.
// A job's id begins with its kind, and a worker has a name but no user.
const planned = `(actor ? 'name' AND NOT actor ? 'user' OR split_part(coalesce(actor->>'job', ''), '-', 1) IN ('undelete', 'rollback', 'undo'))`

// step is a part of one minute, from From up to but not including To.
type step struct{ From, To time.Time }

func (s step) minute() time.Time { return s.From.Truncate(time.Minute) }

// nextStep returns the first step between two times that has an event. Without one, the step is empty, at to.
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

// dropStaleCounts removes a minute's counts unless they add up to the step's events, which is cheap to find out.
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

// tally is how many changes of one kind fell in the interval that begins at a time.
type tally struct {
	At      time.Time
	Action  history.Action
	Changes int64
}

// tallies adds up a bucket's minutes into intervals, from a time on.
func (q queries) tallies(ctx context.Context, bucket int64, from time.Time, interval time.Duration) ([]tally, error) {
	return pg.All(ctx, q.db, func(t *tally) []any { return []any{&t.At, &t.Action, &t.Changes} }, `
		SELECT date_bin(make_interval(secs => $3), minute, $2), action, sum(changes) FROM activity_minutes
		WHERE bucket = $1 AND minute >= $2 GROUP BY 1, 2`, bucket, from, interval.Seconds())
}
