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

// errOvertaken ends a driver whose job was paused, or whose batch another has stored.
const errOvertaken errs.Error = "the job has moved on"

func (s *Service) drive(id string) <-chan error {
	return s.drivers.start(id, func(ctx context.Context) error {
		err := s.core.Explain(ctx, panics.Catch(ctx, "a job", func() error { return s.runJob(ctx, id) }))
		switch {
		case err == nil || errors.Is(err, errOvertaken):
			return nil
		case ctx.Err() != nil || errors.Is(err, errs.Unavailable) || errors.Is(err, errs.OutcomeUnknown) || errors.Is(err, errs.Unconfirmed):
			return err // It stays running, and is taken over.
		default:
			return errors.Join(err, s.stop(ctx, id, recovery.Running, recovery.Paused, err))
		}
	})
}

func (s *Service) runJob(ctx context.Context, id string) error {
	var helper sync.WaitGroup
	defer helper.Wait()
	helping, dismiss := context.WithCancel(ctx)
	defer dismiss()
	job, err := s.queries.get(ctx, id)
	for ran := 0; err == nil && job != nil && job.State == recovery.Running; ran++ {
		if from := job; ran == 1 && job.Kind.InAnyOrder() {
			helper.Go(func() { s.runFromBack(helping, from) })
		}
		err = s.core.Keymap.Paced(ctx, keymap.Heavy, func() (err error) {
			job, err = s.runBatch(ctx, job, false)
			return err
		})
	}
	return err
}

// lastBatches are left to the front, so that the two ends seldom work on the same one.
const lastBatches = 4

// runFromBack uses a second core while no request needs it. Neighbouring batches
// would wait for each other's folders. It stops at any error, which the front will meet and report.
func (s *Service) runFromBack(ctx context.Context, job *recovery.Job) {
	defer panics.Recover(ctx, "a job", new(error))
	for err := error(nil); err == nil && job.BatchesLeft() > lastBatches && s.core.Keymap.WhenIdle(ctx) == nil; {
		job, err = s.runBatch(ctx, job, true)
	}
}

// jobActor returns the rights that a job's starter has at present.
func (s *Service) jobActor(ctx context.Context, job *recovery.Job) (actor access.Actor, err error) {
	if job.Operator {
		actor = access.Actor{Name: job.Actor.Name, Operator: true}
	} else if actor, err = s.core.ActorNow(ctx, job.Actor); err != nil && !postgres.IsUnavailable(err) && ctx.Err() == nil {
		err = fmt.Errorf("%w: the account or key that started the job no longer works", errs.AccessDenied)
	}
	actor.Job, actor.Address, actor.SecondFactor = job.ID, job.Address, job.SecondFactor
	return actor, err
}
