package storage

import (
	"cmp"
	"context"
	"errors"
	"sync"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/paging"
	"cairn/storage/valid"
	"cairn/storage/worker"
)

// The defaults of WorkerConfig.
const (
	DefaultReapEvery     = 10 * time.Minute
	defaultReapThreshold = 10_000
)

// WorkerConfig sets up the background work.
type WorkerConfig struct {
	// UploadExpiry is how long an upload is kept without a new part; 0 is for ever.
	UploadExpiry time.Duration
	ReapEvery    time.Duration
	// ReapThreshold is how many markers must be ready for a pass to start before its time.
	ReapThreshold int64
	// ActivityRetention is how long the activity log keeps an event; 0 is for ever.
	ActivityRetention time.Duration
	// ExpiryDay shortens the day of expiry rules, to a whole number of seconds.
	ExpiryDay  time.Duration
	ScrubEvery time.Duration
	// ScrubRate is in bytes a second; 0 has no limit.
	ScrubRate int64
}

func (s *Store) workers(config WorkerConfig) []worker.Worker {
	workers := []worker.Worker{
		s.reaper.Worker(cmp.Or(config.ReapEvery, DefaultReapEvery), cmp.Or(config.ReapThreshold, defaultReapThreshold)),
		s.expirer.Worker(),
		s.sites.Worker(),
		s.erasureWorker(),
		s.collectorWorker(),
		s.integrity.Scrubber(cmp.Or(config.ScrubEvery, defaultScrubEvery), config.ScrubRate),
		s.integrity.Repairer(),
		s.Jobs.Worker(),
		s.Stats.Worker(),
	}
	if config.UploadExpiry > 0 {
		workers = append(workers, s.uploadExpiryWorker(config.UploadExpiry))
	}
	workers = append(workers, s.Activity.Workers()...)
	return append(workers, s.retentionWorker(config.ActivityRetention))
}

// RunWorkers does the background work until ctx ends.
func (s *Store) RunWorkers(ctx context.Context) {
	var others sync.WaitGroup // Unlike a worker, these run on every node.
	defer others.Wait()
	others.Go(func() { s.Stats.KeepFlushing(ctx) })
	others.Go(func() { s.sites.Run(ctx) })
	others.Go(func() { s.keepCompacting(ctx) })
	others.Go(func() { s.keepReportingRunning(ctx) })
	s.runner.Run(ctx)
}

// RunDueWork does the background work that is due now, and waits for it.
func (s *Store) RunDueWork(ctx context.Context) error { return s.runner.Tick(ctx) }

// WorkerOrder is something that an admin can ask of a worker.
type WorkerOrder string

// The orders.
const (
	RunWorker    WorkerOrder = "run"
	PauseWorker  WorkerOrder = "pause"
	ResumeWorker WorkerOrder = "resume"
)

var orderActions = map[WorkerOrder]history.Action{
	RunWorker: history.WorkerRun, PauseWorker: history.WorkerPaused, ResumeWorker: history.WorkerResumed,
}

// OrderWorker passes an order to a worker, on whichever node runs it.
func (s *Store) OrderWorker(ctx context.Context, actor access.Actor, name string, order WorkerOrder) (err error) {
	if err := permit.Admin(actor); err != nil {
		return err
	}
	switch order {
	case RunWorker:
		err = s.runner.Request(ctx, name)
	case PauseWorker, ResumeWorker:
		err = s.runner.SetPaused(ctx, name, order == PauseWorker)
	default:
		return errs.Invalid("a worker can be told to run, pause or resume")
	}
	if errors.Is(err, worker.ErrUnknown) {
		return errs.Invalid("%v", err)
	}
	if err != nil {
		return s.core.Explain(ctx, err)
	}
	err = s.keymap.LogForSite(ctx, actor, keymap.BucketEvent{Action: orderActions[order], Detail: name})
	return s.core.Explain(ctx, err)
}

// Passes returns a worker's passes, newest first, from below an id unless that is 0.
func (s *Store) Passes(ctx context.Context, actor access.Actor, name string, below int64, limit int) ([]worker.Pass, error) {
	if err := permit.Admin(actor); err != nil {
		return nil, err
	}
	if err := valid.Text(name); err != nil {
		return nil, err
	}
	passes, err := s.runner.Passes(ctx, name, below, paging.Size(limit))
	return passes, s.core.Explain(ctx, err)
}
