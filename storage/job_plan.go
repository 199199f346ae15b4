package storage

import (
	"context"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/permit"
	"cairn/storage/recovery"
	"cairn/storage/valid"
)

// planner makes one job's plan. The preview shows that plan, and the run follows it.
type planner struct {
	*Store
	job       recovery.Job
	actor     access.Actor
	selection Selection
	// target is where a copy or a move goes, and otherwise bucket itself.
	bucket, target *BucketUsage
	// fill reads keys and hands pages of items to add.
	fill    func(context.Context) error
	pages   chan []recovery.Item
	pending []recovery.Item
}

// newPlanner refuses all that can be refused before any key is read.
func (s *Store) newPlanner(ctx context.Context, actor access.Actor, spec recovery.Spec) (p *planner, err error) {
	p = &planner{Store: s, actor: actor, job: recovery.Job{Spec: spec, Plan: map[recovery.Outcome]Tally{}}}
	if p.bucket, err = s.BucketFor(ctx, actor, access.List, spec.Bucket); err != nil {
		return nil, err
	}
	if err := valid.Text(spec.By, spec.ByName, spec.From, spec.Into); err != nil {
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
		err = errs.Invalid("%q is no kind of job", spec.Kind)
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
	return permit.InBucket(p.actor, action, &bucket.Bucket)
}
