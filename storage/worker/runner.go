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
)

const (
	pollEvery  = time.Second
	retryAfter = time.Minute
)

// Worker is one kind of background work.
type Worker struct {
	// Name is stable: metrics and stored passes use it.
	Name string
	// Title and Unit are for people: what it is, and what its Items count.
	Title, Unit string
	Every       time.Duration
	// Urgent, if set, can start a pass before its time.
	Urgent func(ctx context.Context, last *Pass) (bool, error)
	// Run does a pass, adding to its counts. A long one calls Save between batches.
	Run func(context.Context, *Pass) error
}

// Runner runs workers.
type Runner struct {
	db      *sqlx.DB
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
	return &Runner{db: db, log: log, now: now, node: node, opened: now(), workers: workers, wake: make(chan struct{}, 1)}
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
	statuses, err := r.statuses(context.WithoutCancel(ctx), r.workers...)
	for _, status := range statuses {
		if _, busy := r.busy.Load(status.Name); busy || err != nil {
			continue
		}
		var trigger Trigger
		if trigger, err = r.due(ctx, status); trigger != "" {
			r.busy.Store(status.Name, true)
			r.running.Go(func() { r.takeTurn(ctx, status.Worker) })
		}
	}
	return err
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

// takeTurn asks again under the lock, since another node may just have done the work.
func (r *Runner) takeTurn(ctx context.Context, worker Worker) {
	defer r.busy.Delete(worker.Name)
	_, err := Hold(ctx, r.db, worker.Name, func() error {
		statuses, err := r.statuses(ctx, worker)
		if err != nil {
			return err
		}
		trigger, err := r.due(ctx, statuses[0])
		pass := statuses[0].Current
		if trigger != "" && pass == nil {
			pass, err = r.begin(ctx, worker.Name, trigger, nil)
		}
		if trigger == "" || err != nil {
			return err
		}
		return r.carryOut(ctx, worker, pass)
	})
	if err != nil && ctx.Err() == nil && !errors.Is(err, ErrPaused) {
		r.log.ErrorContext(ctx, "background work failed", "worker", worker.Name, "error", err)
	}
}

// carryOut leaves a pass unfinished when it was only interrupted.
func (r *Runner) carryOut(ctx context.Context, worker Worker, pass *Pass) error {
	pass.runner = r
	err := worker.Run(ctx, pass)
	if errors.Is(err, ErrPaused) || pass.Trigger != OnCommand && (ctx.Err() != nil || err != nil && r.lostLock(ctx, worker)) {
		return err
	}
	return errors.Join(err, pass.finish(context.WithoutCancel(ctx), err))
}

// lostLock tells a restart of the database from a fault of the worker's own.
func (r *Runner) lostLock(ctx context.Context, worker Worker) bool {
	held, _ := isHeld(ctx, r.db, worker.Name)
	return !held
}

// RunNow does a pass in this process, from a given state, once no other is running.
func (r *Runner) RunNow(ctx context.Context, name string, state any) (pass *Pass, err error) {
	worker, err := r.named(name)
	for held := false; err == nil && !held; {
		held, err = Hold(ctx, r.db, name, func() (err error) {
			if pass, err = r.begin(ctx, name, OnCommand, state); err != nil {
				return err
			}
			return r.carryOut(ctx, worker, pass)
		})
		if err == nil && !held {
			time.Sleep(pollEvery / 10)
		}
	}
	return pass, err
}

func (r *Runner) named(name string) (Worker, error) {
	for _, worker := range r.workers {
		if worker.Name == name {
			return worker, nil
		}
	}
	return Worker{}, ErrUnknown
}
