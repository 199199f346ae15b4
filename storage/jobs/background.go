package jobs

import (
	"cmp"
	"context"
	"errors"
	"sync"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/recovery"
	"cairn/storage/worker"
)

const (
	// Lease is how long a running job can go untouched before any node takes it over.
	Lease = 3 * time.Second
	// planLease is longer, since a plan that is taken over has to be made again.
	planLease = 3 * Lease
	plansKept = 24 * time.Hour
)

// drivers is the jobs that this process is at work on.
type drivers struct {
	ctx     context.Context //nolint:containedctx // jobs outlive the requests that start them
	cancel  context.CancelFunc
	active  sync.Map
	running sync.WaitGroup
}

func (d *drivers) open(ctx context.Context) {
	d.ctx, d.cancel = context.WithCancel(context.WithoutCancel(ctx))
}

func (d *drivers) close() {
	d.cancel()
	d.running.Wait()
}

// start runs work in the background. Two on one job do no harm: each batch is stored only once.
func (d *drivers) start(id string, work func(context.Context) error) <-chan error {
	ended := make(chan error, 1)
	d.active.Store(id, ended)
	d.running.Go(func() {
		err := work(d.ctx)
		d.active.CompareAndDelete(id, ended)
		ended <- err
	})
	return ended
}

// await returns a job once it is no longer busy, here or on another node, or timeout runs out.
func (s *Service) await(ctx context.Context, id string, ended <-chan error, timeout time.Duration) (*recovery.Job, error) {
	var timedOut, look <-chan time.Time
	if timeout != UntilDone {
		timedOut = time.After(timeout)
	}
	for {
		var failure error
		var giveUp bool
		select {
		case <-ctx.Done():
			return nil, ctx.Err()
		case <-timedOut:
			giveUp = true
		case failure = <-ended:
			look = time.Tick(Lease / 10)
		case <-look:
		}
		job, err := s.queries.get(ctx, id)
		if job == nil && err == nil {
			err = errs.NoSuchJob
		}
		if err != nil || failure != nil || giveUp || !job.Busy() {
			return job, s.core.Explain(ctx, cmp.Or(failure, err))
		}
	}
}

// stop records why a job cannot go on, if it is still in the state that it was being worked on in.
func (s *Service) stop(ctx context.Context, id string, from, to recovery.State, cause error) error {
	_, err := s.changeJob(context.WithoutCancel(ctx), access.Actor{}, id, func(job *recovery.Job) (update, error) {
		if job.State == from {
			job.State, job.Error = to, "it met a fault, which the server's log describes"
			job.Cause = causeOf(cause)
			if _, fitToShow := errors.AsType[errs.Error](cause); fitToShow {
				job.Error = cause.Error()
			} else {
				s.core.Log.ErrorContext(ctx, "a job failed", "job", id, "error", cause)
			}
		}
		// One that was refused at its first batch is still just a plan.
		if job.State == recovery.Paused && job.Error != "" && job.Front == 0 && job.Kind != recovery.Empty {
			job.State, job.Started = recovery.Planned, time.Time{}
		}
		return update{}, nil
	})
	if errors.Is(err, errs.NoSuchJob) {
		err = nil
	}
	return err
}

func causeOf(err error) recovery.Cause {
	switch {
	case errors.Is(err, errs.CodeRequired):
		return recovery.CodeRequired
	case errors.Is(err, errs.AccessDenied):
		return recovery.AccessDenied
	case errors.Is(err, errs.QuotaExceeded):
		return recovery.QuotaExceeded
	case errors.Is(err, errs.DiskFull):
		return recovery.DiskFull
	}
	return recovery.OtherCause
}

// adoptJobs takes over the jobs of nodes that have died, and drops old plans.
func (s *Service) adoptJobs(ctx context.Context, pass *worker.Pass) error {
	now := s.core.Now()
	for state, lease := range map[recovery.State]time.Duration{recovery.Running: Lease, recovery.Planning: planLease} {
		quiet, err := s.queries.listQuiet(ctx, state, now.Add(-lease))
		for _, id := range quiet {
			if _, here := s.drivers.active.Load(id); here {
				continue
			}
			if pass.Items++; state == recovery.Running {
				s.drive(id)
			} else {
				s.drivers.start(id, func(ctx context.Context) error { return s.replan(ctx, id) })
			}
		}
		if err != nil {
			return err
		}
	}
	_, err := s.queries.drop(ctx, []recovery.State{recovery.Planned, recovery.Failed}, now.Add(-plansKept), 10)
	return err
}
