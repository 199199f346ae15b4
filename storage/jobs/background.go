package jobs

import (
	"context"
	"errors"
	"sync"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/recovery"
)

// This file has the goroutines that plan and run jobs, how a caller waits for one, and how its failure is
// recorded.

// drivers tracks the goroutines that plan or run jobs in this process.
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

// start runs work on a job in the background, and returns a channel that receives its result. Two drivers on the
// same job do no harm, because each batch can be committed only once.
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

// await returns a job once it is no longer being planned or run, or once timeout has passed. If this node's driver
// ends while the job is still busy, another driver has the job, so await polls the database.
func (s *Service) await(ctx context.Context, id string, ended <-chan error, timeout time.Duration) (*recovery.Job, error) {
	var timedOut, poll <-chan time.Time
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
			poll = time.Tick(Lease / 10)
		case <-poll:
		}
		job, err := s.queries.get(ctx, id)
		if job == nil && err == nil {
			err = errs.NoSuchJob
		}
		if failure != nil {
			return job, s.core.Explain(ctx, failure)
		}
		if err != nil {
			return job, s.core.Explain(ctx, err)
		}
		if giveUp || !job.Busy() {
			return job, nil
		}
	}
}

// stop records why a job cannot go on, and moves it from one state to another. If someone has changed its state
// meanwhile, for example by cancelling it, their change is kept.
func (s *Service) stop(ctx context.Context, id string, from, to recovery.State, cause error) error {
	_, err := s.changeJob(context.WithoutCancel(ctx), access.Actor{}, id, func(job *recovery.Job) (update, error) {
		if job.State == from {
			job.State = to
			job.Error = "it met a fault, which the server's log describes"
			job.Cause = causeOf(cause)
			if _, fitToShow := errors.AsType[errs.Error](cause); fitToShow {
				job.Error = cause.Error()
			} else {
				s.core.Log.ErrorContext(ctx, "a job failed", "job", id, "error", cause)
			}
		}
		// A job that was refused at its first batch has changed nothing, so it goes back to being a plan.
		// Emptying is the exception: it can purge versions before its first batch is complete.
		if job.State == recovery.Paused && job.Error != "" && job.Front == 0 && job.Kind != recovery.Empty {
			job.State = recovery.Planned
			job.Started = time.Time{}
		}
		return update{}, nil
	})
	if errors.Is(err, errs.NoSuchJob) {
		return nil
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
