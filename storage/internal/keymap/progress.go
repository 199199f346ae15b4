package keymap

import (
	"context"
	"time"
)

const (
	// maxWait is how long counting waits for a write that has not committed.
	maxWait = 30 * time.Second
	// settleAfter allows for nodes whose clocks differ. A minute is counted again this long after it.
	settleAfter = 2 * time.Minute
	// recountAfterStep is how much is counted again when the clock has stepped back, which may not be noticed at once.
	recountAfterStep = time.Hour
)

// Survey is a transaction that has just counted a step of the log.
type Survey struct {
	session
	Step
}

// progress is how far the log has been counted once, and how far for the last time.
type progress struct{ counted, settled time.Time }

// SurveyActivity counts the log by minute, up to the present. It calls inspect for each
// step with new events, in the step's transaction. While one node does so, others do nothing.
func (m *Keymap) SurveyActivity(ctx context.Context, inspect func(Survey) error) error {
	now := m.Clock.Now()
	var seconds float64
	// An event is timed under the locks, so none is still to come from before the oldest holder began.
	_, err := m.db.One(ctx, `
		SELECT coalesce(extract(epoch FROM clock_timestamp() - min(xact_start)), 0) FROM pg_stat_activity
		WHERE datname = current_database() AND pid = ANY(ARRAY(SELECT pid FROM pg_locks WHERE locktype = 'advisory' AND classid = $1))`,
		[]any{lockClass}, &seconds)
	inFlight := time.Duration(seconds * float64(time.Second))
	goal := progress{
		counted: now.Add(-min(inFlight, maxWait)).Truncate(time.Microsecond),
		settled: now.Add(-inFlight - settleAfter).Truncate(time.Minute),
	}
	for more := true; more && err == nil; {
		err = m.transact(ctx, nil, func(s session) (err error) {
			more, err = s.surveyStep(ctx, goal, inspect)
			return err
		})
	}
	return err
}

func (s session) surveyStep(ctx context.Context, goal progress, inspect func(Survey) error) (more bool, err error) {
	var at progress
	if mine, err := s.db.One(ctx, `SELECT counted, settled FROM activity_progress FOR UPDATE SKIP LOCKED`, nil, &at.counted, &at.settled); !mine {
		return false, err
	}
	var step Step
	switch {
	case at.counted.Sub(goal.counted) > settleAfter: // The clock has stepped back.
		at.settled = earliest(at.settled, goal.settled.Add(-recountAfterStep))
		at.counted = at.settled
	case at.counted.Before(goal.counted):
		step, err = s.nextStep(ctx, at.counted, goal.counted)
		at.counted = step.To
	case at.settled.Before(goal.settled):
		step, err = s.nextStep(ctx, at.settled, goal.settled)
		at.settled = step.To
	default:
		return false, nil
	}
	changed := false
	if err == nil && step.From.Before(step.To) {
		changed, err = s.count(ctx, step)
	}
	if err == nil && changed {
		err = inspect(Survey{session: s, Step: step})
	}
	if err == nil {
		_, err = s.db.Exec(ctx, `UPDATE activity_progress SET counted = $1, settled = $2`, at.counted, at.settled)
	}
	return true, err
}

// HasUncounted reports whether SurveyActivity has new events to count.
func (m *Keymap) HasUncounted(ctx context.Context) (bool, error) {
	var counted time.Time
	if _, err := m.db.One(ctx, `SELECT counted FROM activity_progress`, nil, &counted); err != nil {
		return false, err
	}
	step, err := m.nextStep(ctx, counted, m.Clock.Now())
	return step.From.Before(step.To), err
}
