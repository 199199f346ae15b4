// Package worker runs background work in passes: on a timer or on demand, on
// one node at a time, resuming after a crash, and with a record of each.
package worker

import (
	"context"
	"errors"
	"log/slog"
	"os"
	"sync"
	"time"

	"github.com/jmoiron/sqlx"

	"cairn/storage/internal/panics"
	"cairn/storage/postgres"
)

const (
	pollEvery  = time.Second
	retryAfter = time.Minute
	headStart  = 250 * time.Millisecond
)

// Worker is one kind of background work.
type Worker struct {
	// Name is stable: metrics and stored passes use it.
	Name string
	// Title names the worker for people, and Unit says what the Items of its passes count.
	Title, Unit string
	Every       time.Duration
	// Urgent, if set, reports whether a pass should start now, without waiting for the timer.
	Urgent func(ctx context.Context, last *Pass) (bool, error)
	// Run does a pass, adding to its counts. A long one calls Save between batches.
	Run func(context.Context, *Pass) error
}

// Runner runs workers.
type Runner struct {
	db      *sqlx.DB
	pool    *postgres.Pool
	log     *slog.Logger
	now     func() time.Time
	node    string
	opened  time.Time
	workers []Worker

	wake    chan struct{}
	busy    sync.Map
	running sync.WaitGroup
}

// NewRunner starts nothing until Run or Tick is called.
func NewRunner(db *sqlx.DB, log *slog.Logger, now func() time.Time, workers ...Worker) *Runner {
	node, _ := os.Hostname() // It is only a label.
	return &Runner{db: db, pool: postgres.PoolOf(db), log: log, now: now, node: node, opened: now(), workers: workers, wake: make(chan struct{}, 1)}
}

// Run starts passes as they fall due, until ctx ends.
func (r *Runner) Run(ctx context.Context) {
	defer r.running.Wait()
	ticker := time.NewTicker(pollEvery)
	defer ticker.Stop()
	for failing := false; ctx.Err() == nil; {
		err := r.startDue(ctx)
		if err != nil && !failing && ctx.Err() == nil {
			r.log.ErrorContext(ctx, "background work is held up", "error", err)
		}
		failing = err != nil
		select {
		case <-ctx.Done():
		case <-ticker.C:
		case <-r.wake:
		}
	}
}

// Tick runs the passes that are due, and waits for them.
func (r *Runner) Tick(ctx context.Context) error {
	defer r.running.Wait()
	return r.startDue(ctx)
}

func (r *Runner) startDue(ctx context.Context) error {
	if r.pool.IsStuck() {
		return postgres.ErrCommitsStuck // A pass could not even record that it has begun.
	}
	statuses, err := r.statuses(context.WithoutCancel(ctx), r.workers...)
	if err != nil {
		return err
	}
	for _, status := range statuses {
		if _, busy := r.busy.Load(status.Name); busy {
			continue
		}
		trigger, err := r.due(ctx, status)
		if err != nil {
			return err
		}
		if trigger != "" {
			r.start(ctx, status.Worker)
		}
	}
	return nil
}

// start runs a pass in the background, and waits up to headStart for it to end. Most passes end by then, so
// the next worker reuses the same database connections instead of opening more.
func (r *Runner) start(ctx context.Context, worker Worker) {
	ended := make(chan struct{})
	r.busy.Store(worker.Name, true)
	r.running.Go(func() {
		defer close(ended)
		r.runIfDue(ctx, worker)
	})
	select {
	case <-ended:
	case <-time.After(headStart):
	}
}

// due returns why a worker should run now, or "".
func (r *Runner) due(ctx context.Context, status Status) (Trigger, error) {
	switch {
	case status.Paused:
		return "", nil
	case status.Current != nil:
		return status.Current.Trigger, nil
	case status.Requested:
		return OnRequest, nil
	case !status.Next.After(r.now()):
		return OnTimer, nil
	case status.Urgent == nil || status.Last == nil || status.Failing():
		return "", nil
	}
	if urgent, err := status.Urgent(ctx, status.Last); !urgent {
		return "", err
	}
	return OnBacklog, nil
}

func (r *Runner) named(name string) (Worker, error) {
	for _, worker := range r.workers {
		if worker.Name == name {
			return worker, nil
		}
	}
	return Worker{}, ErrUnknown
}

// runIfDue takes the worker's lock, and runs or resumes a pass. It checks again under the lock that one is
// due, since another node may just have done the work.
func (r *Runner) runIfDue(ctx context.Context, worker Worker) {
	defer r.busy.Delete(worker.Name)
	_, err := TryWithLock(ctx, r.db, worker.Name, func() error {
		statuses, err := r.statuses(ctx, worker)
		if err != nil {
			return err
		}
		status := statuses[0]
		trigger, err := r.due(ctx, status)
		if err != nil || trigger == "" {
			return err
		}
		if status.lastEndedInTheFuture(r.now()) {
			r.log.WarnContext(ctx, "the clock has been set back, or the nodes' clocks differ", "worker", worker.Name, "last_pass", *status.Last.Finished)
		}
		pass := status.Current
		if pass == nil {
			pass, err = r.begin(ctx, worker.Name, trigger, nil)
			if err != nil {
				return err
			}
		}
		return r.runPass(ctx, worker, pass)
	})
	if err != nil && ctx.Err() == nil && !errors.Is(err, ErrPaused) {
		r.log.ErrorContext(ctx, "background work failed", "worker", worker.Name, "error", err)
	}
}

// runPass runs a pass and records its end. A pass that was only paused or interrupted is left unfinished,
// so that it resumes later. An interrupted pass that a command started is recorded as ended.
func (r *Runner) runPass(ctx context.Context, worker Worker, pass *Pass) error {
	pass.runner = r
	err := panics.Catch(ctx, "the worker "+worker.Name, func() error { return worker.Run(ctx, pass) })
	if errors.Is(err, ErrPaused) || pass.Trigger != OnCommand && (ctx.Err() != nil || err != nil && r.lostLock(ctx, worker)) {
		return err
	}
	return errors.Join(err, pass.finish(context.WithoutCancel(ctx), err))
}

// lostLock reports whether the worker's lock is gone. If so, a failed pass was cut off by a restart of the
// database, and not by a fault of its own.
func (r *Runner) lostLock(ctx context.Context, worker Worker) bool {
	locked, _ := isLocked(ctx, r.db, worker.Name)
	return !locked
}

// RunNow does a pass in this process, from a given state, once no other is running.
func (r *Runner) RunNow(ctx context.Context, name string, state any) (pass *Pass, err error) {
	worker, err := r.named(name)
	if err != nil {
		return nil, err
	}
	err = WithLock(ctx, r.db, name, func() (err error) {
		if pass, err = r.begin(ctx, name, OnCommand, state); err != nil {
			return err
		}
		return r.runPass(ctx, worker, pass)
	})
	return pass, err
}
