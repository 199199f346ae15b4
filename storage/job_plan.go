package storage

import (
	"context"
	"errors"
	"slices"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/recovery"
)

// planner makes one job's plan. The preview shows that plan, and the run follows it.
type planner struct {
	*Store
	job       recovery.Job
	actor     access.Actor
	selection Selection
	// target is where a copy or a move goes, and otherwise bucket itself.
	bucket, target *BucketUsage
	fill           func(context.Context) error
	pending        []recovery.Item
}

// newPlanner refuses all that can be refused before any key is read.
func (s *Store) newPlanner(ctx context.Context, actor access.Actor, spec recovery.Spec) (p *planner, err error) {
	p = &planner{Store: s, actor: actor, job: recovery.Job{Spec: spec, Plan: map[recovery.Outcome]Tally{}}}
	if p.bucket, err = s.permitted(ctx, actor, access.List, spec.Bucket); err != nil {
		return nil, err
	}
	if err := checkText(spec.By, spec.ByName, spec.From, spec.Into); err != nil {
		return nil, err
	}
	if p.selection, err = (Selection{Bucket: spec.Bucket, Keys: spec.Keys, Folders: spec.Folders}).normalised(); err != nil {
		return nil, err
	}
	p.job.Keys, p.job.Folders, p.job.ToBucket, p.target = p.selection.Keys, p.selection.Folders, "", p.bucket
	switch spec.Kind {
	case recovery.Undelete:
		p.fill, err = p.planUndelete, p.checkUndelete()
	case recovery.Rollback:
		p.fill, err = p.planRollback, p.checkRollback()
	case recovery.Undo:
		p.fill, err = p.planUndo, p.checkUndo(ctx)
	case recovery.Delete:
		p.fill, err = p.planDelete, p.may(access.Write, p.bucket)
	case recovery.Copy, recovery.Move:
		p.fill, err = p.planTransfer, p.checkTransfer(ctx, spec.ToBucket)
	case recovery.Empty:
		p.fill, err = p.planEmpty, p.may(access.Purge, p.bucket)
	default:
		err = invalid("%q is no kind of job", spec.Kind)
	}
	if err != nil {
		return nil, err
	}
	if spec.Kind != recovery.Undo {
		p.job.Undoes = ""
	}
	p.job.Reversible = spec.Kind != recovery.Empty && p.target.Versioning == history.Enabled &&
		(spec.Kind == recovery.Copy || p.bucket.Versioning == history.Enabled)
	return p, nil
}

// may asks for no code: that is for when the job starts.
func (p *planner) may(action access.Action, bucket *BucketUsage) error {
	if May(p.actor, action, &bucket.Bucket, nil) {
		return nil
	}
	return permit(p.actor, action, &bucket.Bucket)
}

func (p *planner) run(ctx context.Context) error {
	defer p.keepAlive(ctx)()
	err := p.fill(ctx)
	if err == nil {
		p.job.State = recovery.Planned
		err = p.save(ctx)
	}
	if err = p.explain(ctx, err); err == nil || errors.Is(err, errOvertaken) {
		return nil
	}
	return p.failPlan(ctx, p.job.ID, err)
}

// add takes a page of items into the plan.
func (p *planner) add(ctx context.Context, items []recovery.Item) error {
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
	if saved != p.job.Batches || len(items) < MaxPage {
		return nil
	}
	return p.store(ctx, keymap.JobChange{}) // Shows progress.
}

// save stores the pending items as the next batch.
func (p *planner) save(ctx context.Context) error {
	change := keymap.JobChange{Items: p.pending, Number: p.job.Batches}
	if p.pending = nil; change.Items != nil {
		p.job.Batches++
	}
	return p.store(ctx, change)
}

func (p *planner) store(ctx context.Context, change keymap.JobChange) error {
	_, err := p.changeJob(ctx, p.actor, p.job.ID, func(job *recovery.Job) (keymap.JobChange, error) {
		if job.State != recovery.Planning || !job.Created.Equal(p.job.Created) {
			return change, errOvertaken
		}
		*job = p.job
		return change, nil
	})
	return err
}

func opensFilesToEveryone(bucket *BucketUsage) bool {
	return May(access.Actor{}, access.Read, &bucket.Bucket, new(Version))
}

// warnOfPublic marks the items that open something to everyone. Bringing back a
// deleted key also brings back the grants on all of its versions.
func (p *planner) warnOfPublic(ctx context.Context, items []recovery.Item) error {
	for _, bucket := range slices.Compact([]*BucketUsage{p.bucket, p.target}) {
		var keys []string
		var opening []int
		for i, item := range items {
			for _, step := range item.Steps {
				if key := targetOf(&p.job, item, step); key.Bucket == bucket.Name && step.Action != recovery.Hide && step.Action != recovery.Purge {
					keys, opening = append(keys, key.Name), append(opening, i)
				}
			}
		}
		public, err := p.keymap.PublicVersions(ctx, bucket.ID, keys)
		if err != nil {
			return err
		}
		open := opensFilesToEveryone(bucket) && (p.job.Kind.Recovers() || !opensFilesToEveryone(p.bucket))
		for n, i := range opening {
			items[i].Public = items[i].Public || open || reopens(&p.job, items[i], keys[n], public[keys[n]])
		}
	}
	return nil
}

func reopens(job *recovery.Job, item recovery.Item, key string, public []history.Seq) bool {
	return len(public) > 0 && slices.ContainsFunc(item.Steps, func(step recovery.Step) bool {
		return targetOf(job, item, step).Name == key && (step.Before.Deleted || slices.Contains(public, step.Source))
	})
}

// inPages reads the selected folders a page at a time, and adds an item for each row.
func inPages[Row any](ctx context.Context, p *planner, read func(keymap.Range) ([]Row, error), plan func(Row) recovery.Item) error {
	for _, folder := range p.selection.Folders {
		for within, more := (keymap.Range{Prefix: folder, Limit: MaxPage}), true; more; {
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
