package jobs

import (
	"context"
	"errors"
	"fmt"
	"sync"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/panics"
	"cairn/storage/postgres"
	"cairn/storage/recovery"
)

// This file runs a started job, batch after batch, until it is done, is paused or meets an error.

// errOvertaken ends a driver that has nothing more to do: its job was paused or cancelled, or another driver has
// stored the same work.
const errOvertaken errs.Error = "the job has moved on"

// drive runs a job in the background. An error pauses the job, unless it is one that may pass by itself.
func (s *Service) drive(id string) <-chan error {
	return s.drivers.start(id, func(ctx context.Context) error {
		err := s.core.Explain(ctx, panics.Catch(ctx, "a job", func() error { return s.runJob(ctx, id) }))
		switch {
		case err == nil || errors.Is(err, errOvertaken):
			return nil
		case ctx.Err() != nil || errors.Is(err, errs.Unavailable) || errors.Is(err, errs.OutcomeUnknown) || errors.Is(err, errs.Unconfirmed):
			return err // The job stays in the running state, so a node takes it over later.
		default:
			return errors.Join(err, s.stop(ctx, id, recovery.Running, recovery.Paused, err))
		}
	})
}

// runJob commits batches from the front of the plan. Once the first has succeeded, a job whose items are
// independent is also run from the back.
func (s *Service) runJob(ctx context.Context, id string) error {
	var backRunner sync.WaitGroup
	defer backRunner.Wait()
	backCtx, stopBack := context.WithCancel(ctx)
	defer stopBack()
	job, err := s.queries.get(ctx, id)
	for ran := 0; err == nil && job != nil && job.State == recovery.Running; ran++ {
		if ran == 1 && job.Kind.InAnyOrder() {
			from := job // The loop goes on to change job.
			backRunner.Go(func() { s.runFromBack(backCtx, from) })
		}
		err = s.core.Keymap.Paced(ctx, keymap.Heavy, func() (err error) {
			job, err = s.commitBatch(ctx, job, false)
			return err
		})
	}
	return err
}

// lastBatches is how many batches runFromBack leaves to the front, so that the two seldom work on the same one.
const lastBatches = 4

// runFromBack commits batches from the end of the plan, to use a second core while no request needs it. It works
// from the other end because neighbouring batches would wait for each other's folders. It stops silently at any
// error, since the front will meet the same error and report it.
func (s *Service) runFromBack(ctx context.Context, job *recovery.Job) {
	defer panics.Recover(ctx, "a job", new(error))
	for job.BatchesLeft() > lastBatches {
		err := s.core.Keymap.WhenIdle(ctx)
		if err != nil {
			return
		}
		if job, err = s.commitBatch(ctx, job, true); err != nil {
			return
		}
	}
}

// jobActor returns the rights that a job's starter has at present.
func (s *Service) jobActor(ctx context.Context, job *recovery.Job) (actor access.Actor, err error) {
	if job.Operator {
		actor = access.Actor{Name: job.Actor.Name, Operator: true}
	} else if actor, err = s.core.ActorNow(ctx, job.Actor); err != nil && !postgres.IsUnavailable(err) && ctx.Err() == nil {
		err = fmt.Errorf("%w: the account or key that started the job no longer works", errs.AccessDenied)
	}
	actor.Job = job.ID
	actor.Address = job.Address
	actor.SecondFactor = job.SecondFactor
	return actor, err
}
