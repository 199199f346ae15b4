package worker

import (
	"context"
	"errors"
	"time"

	"github.com/lib/pq"
)

// Status is the state of a worker, across all nodes.
type Status struct {
	Worker
	Paused    bool `db:"paused"`
	Requested bool `db:"requested"`
	// Succeeded and Failed are when a pass last ended each way, or nil.
	Succeeded *time.Time `db:"succeeded_at"`
	Failed    *time.Time `db:"failed_at"`
	// Running is true while a node is at work on Current.
	Running bool
	// Current is the unfinished pass, and Last the newest finished one. Either can be nil.
	Current, Last *Pass
	// Next is when the timer starts a pass. It is in the past if that is overdue.
	Next time.Time
	// Overdue is true if Next is long past, although the worker is neither running nor paused.
	Overdue bool
}

const overdueAfter = 5 * time.Minute

// Failing reports whether the last pass ended in an error.
func (s Status) Failing() bool { return s.Last != nil && s.Last.Error != "" }

// ErrUnknown reports a name that no worker has.
var ErrUnknown = errors.New("there is no such worker")

// Statuses describes every worker.
func (r *Runner) Statuses(ctx context.Context) ([]Status, error) {
	statuses, err := r.statuses(ctx, r.workers...)
	for i, status := range statuses {
		if err == nil && status.Current != nil {
			statuses[i].Running, err = isLocked(ctx, r.db, status.Name)
		}
		statuses[i].Overdue = !status.Paused && !statuses[i].Running && r.now().Sub(status.Next) > overdueAfter
	}
	return statuses, err
}

func (r *Runner) statuses(ctx context.Context, workers ...Worker) ([]Status, error) {
	statuses := make([]Status, len(workers))
	named := map[string]*Status{}
	var names []string
	now := r.now()
	for i, worker := range workers {
		statuses[i] = Status{Worker: worker, Next: earlier(r.opened, now)}
		named[worker.Name] = &statuses[i]
		names = append(names, worker.Name)
	}
	var stored []Status
	if err := r.db.SelectContext(ctx, &stored, `SELECT * FROM workers WHERE name = ANY($1)`, pq.StringArray(names)); err != nil {
		return nil, err
	}
	for _, row := range stored {
		status := named[row.Name]
		status.Paused = row.Paused
		status.Requested = row.Requested
		status.Succeeded = row.Succeeded
		status.Failed = row.Failed
	}
	var passes []Pass
	err := r.db.SelectContext(ctx, &passes, `SELECT p.* FROM unnest($1::text[]) w(name), LATERAL (
		(SELECT * FROM passes WHERE worker = name AND finished_at IS NULL ORDER BY id LIMIT 1) UNION ALL
		(SELECT * FROM passes WHERE worker = name AND finished_at IS NOT NULL ORDER BY id DESC LIMIT 1)) p`, pq.StringArray(names))
	for _, pass := range passes {
		named[pass.Worker].addPass(&pass, r.now())
	}
	return statuses, err
}

func (s *Status) addPass(pass *Pass, now time.Time) {
	if pass.Finished == nil {
		s.Current = pass
		return
	}
	s.Last = pass
	s.Next = pass.Finished.Add(s.Every)
	if s.Failing() {
		s.Next = pass.Finished.Add(min(s.Every, retryAfter))
	}
	if s.lastEndedInTheFuture(now) {
		s.Next = now
	}
}

// clockTolerance is how far the clocks of nodes may differ.
const clockTolerance = time.Minute

// lastEndedInTheFuture reports whether the clock has been set back since the last pass. There is then no
// telling how long ago that pass really ended.
func (s Status) lastEndedInTheFuture(now time.Time) bool {
	return s.Last != nil && s.Last.Finished.Sub(now) > clockTolerance
}

func earlier(a, b time.Time) time.Time {
	if a.Before(b) {
		return a
	}
	return b
}

// SetPaused stops a worker after its current batch, on whichever node, or lets it go on.
func (r *Runner) SetPaused(ctx context.Context, name string, paused bool) error {
	return r.setFlag(ctx, name, "paused", paused)
}

// IsPaused reports whether an admin has paused a worker.
func (r *Runner) IsPaused(ctx context.Context, name string) (paused bool, err error) {
	err = r.db.GetContext(ctx, &paused, `SELECT EXISTS (SELECT FROM workers WHERE name = $1 AND paused)`, name)
	return paused, err
}

// Request makes a pass begin as soon as the worker is free and not paused.
func (r *Runner) Request(ctx context.Context, name string) error {
	return r.setFlag(ctx, name, "requested", true)
}

// setFlag sets a column of the worker's row, and wakes this node's runner to act on it.
func (r *Runner) setFlag(ctx context.Context, name, column string, value bool) error {
	if _, err := r.named(name); err != nil {
		return err
	}
	if err := r.pool.BeginWrite(ctx); err != nil {
		return err
	}
	defer r.pool.EndWrite()
	_, err := r.db.ExecContext(ctx, `INSERT INTO workers (name, `+column+`) VALUES ($1, $2)
		ON CONFLICT (name) DO UPDATE SET `+column+` = $2`, name, value)
	select {
	case r.wake <- struct{}{}:
	default:
	}
	return err
}
