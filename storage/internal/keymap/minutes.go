package keymap

import (
	"context"
	"time"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// planned is true of the events of recovery jobs and of Cairn's own workers, which raise no burst.
// A job's id begins with its kind, and a worker has a name but no user.
const planned = `(actor ? 'name' AND NOT actor ? 'user' OR split_part(coalesce(actor->>'job', ''), '-', 1) IN ('undelete', 'rollback', 'undo'))`

// Step is a part of one minute, from From up to but not including To.
type Step struct{ From, To time.Time }

func (s Step) minute() time.Time { return s.From.Truncate(time.Minute) }

// nextStep returns the first step between two times that has an event. Without one, the step is empty, at to.
func (s session) nextStep(ctx context.Context, from, to time.Time) (Step, error) {
	var next history.Seq
	found, err := s.db.One(ctx, `
		SELECT a.seq FROM buckets b, LATERAL (
			SELECT seq FROM activity WHERE bucket = b.id AND seq >= $1 AND seq < $2 ORDER BY seq LIMIT 1) a
		ORDER BY a.seq LIMIT 1`, []any{history.First(from), history.First(to)}, &next)
	if !found {
		return Step{From: to, To: to}, err
	}
	minute := next.Time().Truncate(time.Minute)
	return Step{From: latest(from, minute), To: earliest(to, minute.Add(time.Minute))}, nil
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
func (s session) count(ctx context.Context, step Step) (changed bool, err error) {
	if step.From.Equal(step.minute()) {
		if stale, err := s.dropStaleCounts(ctx, step); !stale {
			return false, err
		}
	}
	_, err = s.db.Exec(ctx, `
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
func (s session) dropStaleCounts(ctx context.Context, step Step) (stale bool, err error) {
	const ofMinute = ` FROM activity_minutes WHERE bucket = ANY(ARRAY(SELECT id FROM buckets)) AND minute = $1`
	_, err = s.db.One(ctx, `
		SELECT CASE WHEN sum(changes) IS NULL THEN true ELSE sum(changes) <> (
			SELECT count(*) FROM buckets b, LATERAL (SELECT FROM activity WHERE bucket = b.id AND seq >= $2 AND seq < $3 OFFSET 0) a) END`+ofMinute,
		[]any{step.minute(), history.First(step.From), history.First(step.To)}, &stale)
	if stale {
		_, err = s.db.Exec(ctx, `DELETE`+ofMinute, step.minute())
	}
	return stale && err == nil, err
}

// Tally is how many changes of one kind fell in the interval that begins at a time.
type Tally struct {
	At      time.Time
	Action  history.Action
	Changes int64
}

// Tallies adds up a bucket's minutes into intervals, from a time on.
func (s session) Tallies(ctx context.Context, bucket int64, from time.Time, interval time.Duration) ([]Tally, error) {
	return pg.All(ctx, s.db, func(t *Tally) []any { return []any{&t.At, &t.Action, &t.Changes} }, `
		SELECT date_bin(make_interval(secs => $3), minute, $2), action, sum(changes) FROM activity_minutes
		WHERE bucket = $1 AND minute >= $2 GROUP BY 1, 2`, bucket, from, interval.Seconds())
}
