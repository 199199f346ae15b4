package jobs

import (
	"context"
	"errors"

	"golang.org/x/sync/errgroup"

	"cairn/storage/internal/keymap"
	"cairn/storage/internal/panics"
	"cairn/storage/paging"
	"cairn/storage/recovery"
)

func (p *planner) run(ctx context.Context) error {
	defer p.keepAlive(ctx)()
	err := p.fillAndSave(ctx)
	if err == nil {
		p.job.State = recovery.Planned
		err = p.save(ctx)
	}
	if err = p.core.Explain(ctx, err); err == nil || errors.Is(err, errOvertaken) {
		return nil
	}
	return p.failPlan(ctx, p.job.ID, err)
}

// fillAndSave reads each page while the one before it is being saved.
func (p *planner) fillAndSave(ctx context.Context) error {
	p.pages = make(chan []recovery.Item, 1)
	stages, ctx := errgroup.WithContext(ctx)
	stages.Go(func() (err error) {
		defer panics.Recover(ctx, "planning a job", &err)
		defer close(p.pages)
		return p.fill(ctx)
	})
	stages.Go(func() (err error) {
		defer panics.Recover(ctx, "saving a plan", &err)
		for items := range p.pages {
			if err := p.take(ctx, items); err != nil {
				return err
			}
		}
		return nil
	})
	return stages.Wait()
}

// add passes a page of items on to take. From then on, fill may only read the job's Spec.
func (p *planner) add(ctx context.Context, items []recovery.Item) error {
	select {
	case p.pages <- items:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

func (p *planner) take(ctx context.Context, items []recovery.Item) error {
	if err := p.warnOfPublic(ctx, items); err != nil {
		return err
	}
	saved := p.job.Batches
	for _, item := range items {
		if p.job.Count(item); item.Outcome != recovery.Unchanged {
			p.pending = append(p.pending, item)
		}
		if len(p.pending) == p.batch {
			if err := p.save(ctx); err != nil {
				return err
			}
		}
	}
	if saved != p.job.Batches || len(items) < paging.Max {
		return nil
	}
	return p.store(ctx, update{}) // Shows progress.
}

// save stores the pending items as the next batch.
func (p *planner) save(ctx context.Context) error {
	change := update{Items: p.pending, Number: p.job.Batches}
	if p.pending = nil; change.Items != nil {
		p.job.Batches++
	}
	return p.store(ctx, change)
}

func (p *planner) store(ctx context.Context, change update) error {
	_, err := p.changeJob(ctx, p.actor, p.job.ID, func(job *recovery.Job) (update, error) {
		if job.State != recovery.Planning || !job.Created.Equal(p.job.Created) {
			return change, errOvertaken
		}
		*job = p.job
		return change, nil
	})
	return err
}

// inPages reads the selected folders a page at a time, and adds an item for each row.
func inPages[Row any](ctx context.Context, p *planner, read func(keymap.Range) ([]Row, error), plan func(Row) recovery.Item) error {
	for _, folder := range p.selection.Folders {
		for within, more := (keymap.Range{Prefix: folder, Limit: paging.Max}), true; more; {
			rows, err := read(within)
			if err != nil {
				return err
			}
			items := make([]recovery.Item, len(rows))
			for i, row := range rows {
				items[i] = plan(row)
				within.After = items[i].Key
			}
			if err := p.add(ctx, items); err != nil {
				return err
			}
			more = len(rows) == within.Limit
		}
	}
	return nil
}
