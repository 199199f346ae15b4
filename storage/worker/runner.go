// Package worker runs background work in passes: on a timer or on demand, on
// one node at a time, resuming after a crash, and with a record of each.
package worker

import (
	"context"
	"log/slog"
	"os"
	"sync"
	"time"

	"github.com/jmoiron/sqlx"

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
	for _, status := range statuses {
		if _, busy := r.busy.Load(status.Name); busy || err != nil {
			continue
		}
		var trigger Trigger
		if trigger, err = r.due(ctx, status); trigger != "" {
			r.start(ctx, status.Worker)
		}
	}
	return err
}

// start gives a pass a head start, in which most end. The next then uses the same connections.
func (r *Runner) start(ctx context.Context, worker Worker) {
	ended := make(chan struct{})
	r.busy.Store(worker.Name, true)
	r.running.Go(func() {
		defer close(ended)
		r.takeTurn(ctx, worker)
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
