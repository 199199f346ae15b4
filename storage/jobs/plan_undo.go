package jobs

import (
	"context"
	"slices"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/internal/keymap"
	"cairn/storage/recovery"
)

const changedSinceThen = "it has been changed since"

func (p *planner) checkUndo(ctx context.Context) error {
	original, err := p.Get(ctx, p.actor, p.job.Bucket, p.job.Undoes)
	switch {
	case err != nil:
		return err
	case original.Kind == recovery.Empty && original.KeptFor > 0:
		return errs.Invalid("the job purged files; an undelete of soft-deleted content brings them back")
	case !original.Reversible && !original.UndoNeedsSoftDeleted():
		return errs.Invalid("the job cannot be undone: it purged files, or ran with neither versioning nor soft delete")
	case !original.Undoable():
		return errs.Invalid("the job has changed nothing, or is still at work; pause it first")
	}
	p.job.Keys, p.job.Folders = original.Keys, original.Folders
	p.job.SoftDeleted = p.job.SoftDeleted || original.UndoNeedsSoftDeleted()
	p.job.OwnChange = isAuthorOf(p.actor, original)
	if original.ToBucket != "" {
		err = p.checkTarget(ctx, original.ToBucket)
	} else {
		err = p.may(access.PutObject, p.bucket)
	}
	if err != nil {
		return err
	}
	// A copy changes nothing in the bucket that it reads.
	if p.mayUndoOwn(p.target) && (original.Kind == recovery.Copy || p.mayUndoOwn(p.bucket)) {
		return nil
	}
	if err := p.checkSoftDeleted(); err != nil {
		return err
	}
	// Check the right to undelete now. Otherwise the undo would stop halfway, at its first undelete.
	if original.Hides() {
		return p.may(access.Undelete, p.bucket)
	}
	return nil
}

// planUndo plans the inverse of each item that the original job's report marks as done.
func (p *planner) planUndo(ctx context.Context) error {
	for next := 0; ; next++ {
		_, report, err := p.queries.readBatch(ctx, p.job.Undoes, next, "")
		if err != nil || report == nil {
			return err
		}
		var items []recovery.Item
		for _, item := range report {
			if item.Done {
				items = append(items, item.Inverse())
			}
		}
		if err := p.addInverses(ctx, items); err != nil {
			return err
		}
	}
}

// addInverses adds the items of an undo to the plan. Those that cannot be carried out are left without steps.
func (p *planner) addInverses(ctx context.Context, items []recovery.Item) error {
	for _, bucket := range slices.Compact([]*keymap.BucketUsage{p.bucket, p.target}) {
		if err := p.dropStale(ctx, bucket, items); err != nil {
			return err
		}
		if err := p.dropUnpublishable(ctx, bucket, items); err != nil {
			return err
		}
	}
	return p.add(ctx, items)
}

// dropStale looks at the items' keys in one bucket. It marks an item as skipped if its key has changed since the
// original job, and as lost if the version to bring back is gone.
func (p *planner) dropStale(ctx context.Context, bucket *keymap.BucketUsage, items []recovery.Item) error {
	var keys []string
	var sources []keymap.Position
	for _, item := range items {
		for _, step := range item.Steps {
			if key := targetOf(&p.job, item, step); key.Bucket == bucket.Name {
				keys = append(keys, key.Name)
				sources = append(sources, keymap.Position{Key: key.Name, Seq: step.Source})
			}
		}
	}
	states, err := p.keyStates(ctx, bucket, keys)
	if err != nil {
		return err
	}
	found, err := p.core.Keymap.Sources(ctx, p.reach(), bucket.ID, sources)
	if err != nil {
		return err
	}
	for i, item := range items {
		for n, step := range item.Steps {
			key := targetOf(&p.job, item, step)
			if key.Bucket != bucket.Name {
				continue
			}
			source, exists := found[keymap.Position{Key: key.Name, Seq: step.Source}]
			// A delete that removed the null version leaves the key without content, or hidden by an earlier deletion.
			if source.SoftDeleted && !step.Before.Live() && !states[key.Name].At.After(step.Before.At) && !states[key.Name].Live() {
				step.Before = states[key.Name]
				item.Steps[n].Before = step.Before
			}
			switch {
			case states[key.Name] != step.Before:
				items[i] = item.Without(recovery.Skipped, changedSinceThen)
			case step.Action == recovery.Hide: // A delete needs no earlier version.
			case !exists:
				items[i] = item.Without(recovery.Lost, "the version from before the job has been destroyed")
			default:
				items[i].Size = source.Size
				// There is no marker to remove from a version that has left the history, so it is copied back.
				if source.SoftDeleted {
					item.Steps[n].Action = recovery.Revert
				}
			}
		}
	}
	return nil
}
