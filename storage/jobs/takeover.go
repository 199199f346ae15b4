package jobs

import (
	"context"
	"errors"
	"sync"
	"time"

	"cairn/storage/errs"
	"cairn/storage/recovery"
	"cairn/storage/worker"
)

// This file lets a job survive the death of its node. Every save of a job renews its lease, and a worker on each
// node takes over the jobs whose lease has run out.

const (
	// Lease is how long a running job can go without being saved before any node may take it over.
	Lease = 3 * time.Second
	// planLease is the same for a job that is being planned. It is longer, because a plan that is taken over has
	// to be made again from the start.
	planLease = 3 * Lease
	// plansKept is how long a plan that failed, or was never started, is kept.
	plansKept = 24 * time.Hour
)

// adoptJobs takes over the jobs of nodes that have died, and drops old plans.
func (s *Service) adoptJobs(ctx context.Context, pass *worker.Pass) error {
	now := s.core.Now()
	for state, lease := range map[recovery.State]time.Duration{recovery.Running: Lease, recovery.Planning: planLease} {
		abandoned, err := s.queries.listAbandoned(ctx, state, now.Add(-lease))
		if err != nil {
			return err
		}
		for _, id := range abandoned {
			if _, here := s.drivers.active.Load(id); here {
				continue
			}
			pass.Items++
			if state == recovery.Running {
				s.drive(id)
			} else {
				s.drivers.start(id, func(ctx context.Context) error { return s.replan(ctx, id) })
			}
		}
	}
	_, err := s.queries.drop(ctx, []recovery.State{recovery.Planned, recovery.Failed}, now.Add(-plansKept), 10)
	return err
}

// keepAlive renews the lease on a plan until stop is called, so that a slow query does not make other nodes think
// that the planner has died.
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

// failPlan marks a job as failed because its plan cannot be made. If planning was only interrupted, by a shutdown
// or an outage, the job keeps its state, so that a node takes it over later.
func (s *Service) failPlan(ctx context.Context, id string, cause error) error {
	if ctx.Err() != nil || errors.Is(cause, errs.Unavailable) || errors.Is(cause, errs.OutcomeUnknown) {
		return cause
	}
	if err := s.stop(ctx, id, recovery.Planning, recovery.Failed, cause); err != nil {
		return err
	}
	return cause
}

// replan makes an interrupted plan again, with the rights that its actor has now. It does not start the job.
func (s *Service) replan(ctx context.Context, id string) error {
	job, err := s.queries.get(ctx, id)
	if job == nil {
		return err
	}
	plan, err := s.restartPlan(ctx, job)
	switch {
	case errors.Is(err, errNotPlanning):
		return nil
	case err != nil:
		return s.failPlan(ctx, id, s.core.Explain(ctx, err))
	}
	return plan.run(ctx)
}

// restartPlan discards what has been stored of a job's plan, and returns a new planner for it. The job gets a new
// creation time, which tells the earlier planner to stop if it is still alive.
func (s *Service) restartPlan(ctx context.Context, job *recovery.Job) (*planner, error) {
	actor, err := s.jobActor(ctx, job)
	if err != nil {
		return nil, err
	}
	plan, err := s.newPlanner(ctx, actor, job.Spec)
	if err != nil {
		return nil, err
	}
	plan.job.ID = job.ID
	plan.job.State = recovery.Planning
	plan.job.Created = s.core.Now()
	actAs(&plan.job, actor)
	return plan, s.queries.restartPlan(ctx, &plan.job)
}
