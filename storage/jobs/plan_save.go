package jobs

import (
	"context"
	"errors"

	"golang.org/x/sync/errgroup"

	"cairn/storage/internal/panics"
	"cairn/storage/paging"
	"cairn/storage/recovery"
)

// This file stores a plan, in batches, while it is being made.

// run makes the plan and stores it. The job ends up planned, or failed.
func (p *planner) run(ctx context.Context) error {
	defer p.keepAlive(ctx)()
	err := p.core.Explain(ctx, p.fillAndSave(ctx))
	if err == nil || errors.Is(err, errOvertaken) {
		return nil
	}
	return p.failPlan(ctx, p.job.ID, err)
}

// fillAndSave stores the whole plan.
func (p *planner) fillAndSave(ctx context.Context) error {
	if err := p.pipe(ctx, p.collect); err != nil {
		return err
	}
	p.job.State = recovery.Planned
	return p.saveBatch(ctx)
}

// pipe makes the plan, and gives each page of items to take. It reads each page while the one before it is being taken.
func (p *planner) pipe(ctx context.Context, take func(context.Context, []recovery.Item) error) error {
	p.pages = make(chan []recovery.Item, 1)
	stages, stageCtx := errgroup.WithContext(ctx)
	stages.Go(func() (err error) {
		defer panics.Recover(stageCtx, "planning a job", &err)
		defer close(p.pages)
		return p.fill(stageCtx)
	})
	stages.Go(func() (err error) {
		defer panics.Recover(stageCtx, "saving a plan", &err)
		for items := range p.pages {
			if err := take(stageCtx, items); err != nil {
				return err
			}
		}
		return nil
	})
	return stages.Wait()
}

// add hands a page of items to the goroutine that saves them. That goroutine changes p.job, so after its first
// call to add, a plan function may read only the job's Spec and Created, and may change nothing in the job.
func (p *planner) add(ctx context.Context, items []recovery.Item) error {
	select {
	case p.pages <- items:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

// count counts a page of items in the job's plan, and stores nothing.
func (p *planner) count(ctx context.Context, items []recovery.Item) error {
	if err := p.warnOfPublic(ctx, items); err != nil {
		return err
	}
	for _, item := range items {
		p.job.Count(item)
	}
	return nil
}

// versionsPerKey bounds the versions that one batch reinstates, as a multiple of its number of keys. One key can
// still have more.
const versionsPerKey = 5

// collect counts a page of items, and stores a batch whenever enough have gathered.
func (p *planner) collect(ctx context.Context, items []recovery.Item) error {
	if err := p.count(ctx, items); err != nil {
		return err
	}
	saved := p.job.Batches
	for _, item := range items {
		if item.Outcome != recovery.Unchanged {
			p.pending = append(p.pending, item)
			p.pendingVersions += item.Reinstated.Files
		}
		if len(p.pending) == p.batchSize || p.pendingVersions >= versionsPerKey*int64(p.batchSize) {
			if err := p.saveBatch(ctx); err != nil {
				return err
			}
		}
	}
	if saved != p.job.Batches || len(items) < paging.Max {
		return nil
	}
	// A full page has filled no batch. Store the counts anyway, so that the user sees the planning advance.
	return p.store(ctx, update{})
}

// saveBatch stores the job, with the pending items as its next batch if there are any.
func (p *planner) saveBatch(ctx context.Context) error {
	changed := update{Items: p.pending, Number: p.job.Batches}
	p.pending = nil
	p.pendingVersions = 0
	if changed.Items != nil {
		p.job.Batches++
	}
	return p.store(ctx, changed)
}

// store saves the planner's copy of the job, unless the job was cancelled or another planner has taken it over.
func (p *planner) store(ctx context.Context, changed update) error {
	_, err := p.changeJob(ctx, p.actor, p.job.ID, func(job *recovery.Job) (update, error) {
		if job.State != recovery.Planning || !job.Created.Equal(p.job.Created) {
			return changed, errOvertaken
		}
		*job = p.job
		return changed, nil
	})
	return err
}
