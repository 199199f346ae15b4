package jobs

import (
	"context"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/internal/selection"
	"cairn/storage/paging"
	"cairn/storage/recovery"
	"cairn/storage/valid"
)

// This file has the planner, and what the kinds of job share. Each kind has a check function, which refuses a bad
// request, and a plan function, which reads keys and turns them into items. They are in the files named after the
// kinds. plan_save.go stores the items.

// planner makes one job's plan. The preview shows that plan, and the run follows it.
type planner struct {
	*Service
	job       recovery.Job
	actor     access.Actor
	selection selection.Selection
	// target is the bucket that a copy or a move writes to. For a job within one bucket, it equals bucket.
	bucket, target *keymap.BucketUsage
	// fill is the plan function of the job's kind. It reads keys, and calls add with each page of items.
	fill func(context.Context) error
	// pages carries those items to the goroutine that stores them.
	pages chan []recovery.Item
	// pending has the items that do not yet fill a batch, and pendingVersions counts the versions that they reinstate.
	pending         []recovery.Item
	pendingVersions int64
}

// newPlanner returns the planner for a spec. It makes every check that needs no key to be read.
func (s *Service) newPlanner(ctx context.Context, actor access.Actor, spec recovery.Spec) (p *planner, err error) {
	p = &planner{Service: s, actor: actor, job: recovery.Job{Spec: spec, Plan: map[recovery.Outcome]recovery.Tally{}}}
	if p.bucket, err = s.core.BucketFor(ctx, actor, access.ListBucket, spec.Bucket); err != nil {
		return nil, err
	}
	if err := valid.Text(spec.By, spec.ByName, spec.From, spec.Into); err != nil {
		return nil, err
	}
	if p.selection, err = selectionOf(spec); err != nil {
		return nil, err
	}
	p.job.Keys, p.job.Folders = p.selection.Keys, p.selection.Folders
	p.job.ToBucket = "" // checkTarget sets it, for the kinds that have one.
	p.target = p.bucket
	if spec.Kind != recovery.Undo { // An undo decides for itself whether it uses soft-deleted versions.
		if err := p.checkSoftDeleted(); err != nil {
			return nil, err
		}
		p.job.Undoes = ""
		p.job.Writes = nil
		p.job.Deletes = nil
	}
	switch spec.Kind {
	case recovery.Undelete:
		p.fill = p.planUndelete
		err = p.checkUndelete()
	case recovery.Rollback:
		p.fill = p.planRollback
		err = p.checkRollback()
	case recovery.Undo:
		if spec.Undoes == "" && len(spec.Writes)+len(spec.Deletes) > 0 {
			p.fill = p.planUndoOfWrites
			err = p.checkUndoOfWrites()
		} else {
			p.fill = p.planUndo
			err = p.checkUndo(ctx)
		}
	case recovery.Delete:
		p.fill = p.planDelete
		err = p.may(access.DeleteObject, p.bucket)
	case recovery.Copy, recovery.Move:
		p.fill = p.planTransfer
		err = p.checkTransfer(ctx, spec.ToBucket)
	case recovery.Empty:
		p.fill = p.planEmpty
		err = p.may(access.DeleteObjectVersion, p.bucket)
	default:
		err = errs.Invalid("%q is no kind of job", spec.Kind)
	}
	if err != nil {
		return nil, err
	}
	if err := p.checkPrivate(); err != nil {
		return nil, err
	}
	p.job.Reversible = spec.Kind != recovery.Empty && p.target.Versioning == history.Enabled &&
		(spec.Kind == recovery.Copy || p.bucket.Versioning == history.Enabled)
	p.job.KeptFor = p.keptFor()
	return p, nil
}

// selectionOf returns the files that a spec selects, normalised.
func selectionOf(spec recovery.Spec) (selection.Selection, error) {
	selected := selection.Selection{
		Bucket: spec.Bucket, Keys: spec.Keys, Folders: spec.Folders,
		Search: spec.Search, ContentsOnly: spec.ContentsOnly, Except: spec.Except,
	}
	// The other kinds read whole folders, and so would do more than was asked.
	if selected.IsNarrowed() && spec.Kind != recovery.Delete && spec.Kind != recovery.Copy && spec.Kind != recovery.Move {
		return selected, errs.Invalid("only a delete, a copy or a move can be narrowed to a part of a folder")
	}
	return selected.Normalised()
}

// keptFor returns the shortest soft-delete period among the buckets from which the job can remove content.
func (p *planner) keptFor() time.Duration {
	protection := p.core.Keymap.Protection
	source, target := protection.PeriodOf(&p.bucket.Bucket), protection.PeriodOf(&p.target.Bucket)
	switch {
	case p.job.Kind == recovery.Copy || p.bucket.Versioning == history.Enabled:
		return target
	case p.target.Versioning == history.Enabled:
		return source
	default:
		return min(source, target)
	}
}

// may refuses an action that the actor may not take in a bucket. It lets a missing MFA code pass, because the code
// is only needed when the job starts.
func (p *planner) may(action access.Action, bucket *keymap.BucketUsage) error {
	if permit.May(p.actor, action, &bucket.Bucket, nil) {
		return nil
	}
	return permit.InBucket(p.actor, action, &bucket.Bucket)
}

// eachPage calls visit with each page of the selection's live keys. If deleted is set, it visits the deleted keys
// that match that filter instead.
func (p *planner) eachPage(ctx context.Context, deleted *keymap.DeletionFilter, visit func([]keymap.Item) error) error {
	return selection.Reader{Core: p.core, Actor: p.actor, Deleted: deleted}.EachPage(ctx, p.selection, visit)
}

// inPages reads the selected folders a page at a time, and adds the item that plan makes of each row.
func inPages[Row any](ctx context.Context, p *planner, read func(keymap.Range) ([]Row, error), plan func(Row) recovery.Item) error {
	return p.eachRange(func(within keymap.Range) (keys []string, err error) {
		rows, err := read(within)
		if err != nil {
			return nil, err
		}
		items := make([]recovery.Item, len(rows))
		for i, row := range rows {
			items[i] = plan(row)
			keys = append(keys, items[i].Key)
		}
		return keys, p.add(ctx, items)
	})
}

// eachRange calls visit with one page after another of each selected folder. It must return the keys that it found.
func (p *planner) eachRange(visit func(keymap.Range) (keys []string, err error)) error {
	for _, folder := range p.selection.Folders {
		within := keymap.Range{Prefix: folder, Limit: paging.Max}
		for {
			keys, err := visit(within)
			if err != nil {
				return err
			}
			if len(keys) != within.Limit {
				break
			}
			within.After = keys[len(keys)-1]
		}
	}
	return nil
}

// addStep appends a step to an item, and allows the step to destroy the given version. That counts as a loss,
// unless it is the version that the item carries to another key.
func addStep(item *recovery.Item, step recovery.Step, destroyed keymap.Item, carried history.Seq) {
	step.Destroys = destroyed.Seq
	if !destroyed.Seq.IsZero() && destroyed.Seq != carried {
		item.Destroyed.Add(destroyed.Size)
	}
	item.Steps = append(item.Steps, step)
}

func keysOf(items []keymap.Item) []string {
	keys := make([]string, len(items))
	for i, item := range items {
		keys[i] = item.Key
	}
	return keys
}

// stateOf returns the state of a key that a listing has returned.
func stateOf(file keymap.Item) recovery.KeyState {
	if file.Deleted {
		return recovery.KeyState{At: file.Deletion.Since, Deleted: true}
	}
	return recovery.KeyState{At: file.Seq}
}

// keyStates returns the state of each key. A key without content is left out, so it reads as the zero KeyState.
func (p *planner) keyStates(ctx context.Context, bucket *keymap.BucketUsage, keys []string) (map[string]recovery.KeyState, error) {
	states := make(map[string]recovery.KeyState, len(keys))
	for _, index := range []keymap.Index{keymap.Live, keymap.Deleted} {
		files, err := p.core.Keymap.Named(ctx, index, bucket.ID, keys)
		if err != nil {
			return nil, err
		}
		for _, file := range files {
			states[file.Key] = stateOf(file)
		}
	}
	return states, nil
}
