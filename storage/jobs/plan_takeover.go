package jobs

import (
	"cmp"
	"context"
	"errors"
	"sync"
	"time"

	"cairn/storage/errs"
	"cairn/storage/recovery"
)

// keepAlive tells the other nodes that the plan is being made, however long one of its queries takes.
func (p *planner) keepAlive(ctx context.Context) (stop func()) {
	id, stopped := p.job.ID, make(chan struct{})
	var beating sync.WaitGroup
	beating.Go(func() {
		for beats := time.Tick(Lease); ; {
			select {
			case <-beats:
				_ = p.queries.touchPlan(ctx, id) // At worst the plan is made again.
			case <-stopped:
				return
			}
		}
	})
	return func() {
		close(stopped)
		beating.Wait()
	}
}

// failPlan ends a job whose plan cannot be made. One that was only interrupted stays planning, and is taken over.
func (s *Service) failPlan(ctx context.Context, id string, cause error) error {
	if ctx.Err() != nil || errors.Is(cause, errs.Unavailable) || errors.Is(cause, errs.OutcomeUnknown) {
		return cause
	}
	return cmp.Or(s.stop(ctx, id, recovery.Planning, recovery.Failed, cause), cause)
}

// replan makes an interrupted plan afresh, with its maker's present rights. It starts nothing.
func (s *Service) replan(ctx context.Context, id string) error {
	job, err := s.queries.get(ctx, id)
	if job == nil {
		return err
	}
	plan, err := s.plannerFor(ctx, job)
	if err == nil {
		err = s.queries.restartPlan(ctx, &plan.job)
	}
	switch {
	case errors.Is(err, errNotPlanning):
		return nil
	case err != nil:
		return s.failPlan(ctx, id, s.core.Explain(ctx, err))
	}
	return plan.run(ctx)
}

// plannerFor gives the job a new time of creation, by which an earlier planner that still lives knows to stop.
func (s *Service) plannerFor(ctx context.Context, job *recovery.Job) (*planner, error) {
	actor, err := s.jobActor(ctx, job)
	if err != nil {
		return nil, err
	}
	plan, err := s.newPlanner(ctx, actor, job.Spec)
	if err != nil {
		return nil, err
	}
	plan.job.ID, plan.job.State, plan.job.Created = job.ID, recovery.Planning, s.core.Now()
	actAs(&plan.job, actor)
	return plan, nil
}
