package jobs

import (
	"context"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/internal/selection"
	"cairn/storage/recovery"
	"cairn/storage/valid"
)

// planner makes one job's plan. The preview shows that plan, and the run follows it.
type planner struct {
	*Service
	job       recovery.Job
	actor     access.Actor
	selection selection.Selection
	// target is where a copy or a move goes, and otherwise bucket itself.
	bucket, target *keymap.BucketUsage
	// fill reads keys and hands pages of items to add.
	fill    func(context.Context) error
	pages   chan []recovery.Item
	pending []recovery.Item
}

// newPlanner refuses all that can be refused before any key is read.
func (s *Service) newPlanner(ctx context.Context, actor access.Actor, spec recovery.Spec) (p *planner, err error) {
	p = &planner{Service: s, actor: actor, job: recovery.Job{Spec: spec, Plan: map[recovery.Outcome]recovery.Tally{}}}
	if p.bucket, err = s.core.BucketFor(ctx, actor, access.ListBucket, spec.Bucket); err != nil {
		return nil, err
	}
	if err := valid.Text(spec.By, spec.ByName, spec.From, spec.Into); err != nil {
		return nil, err
	}
	if p.selection, err = (selection.Selection{Bucket: spec.Bucket, Keys: spec.Keys, Folders: spec.Folders}).Normalised(); err != nil {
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
		p.fill, err = p.planDelete, p.may(access.DeleteObject, p.bucket)
	case recovery.Copy, recovery.Move:
		p.fill, err = p.planTransfer, p.checkTransfer(ctx, spec.ToBucket)
	case recovery.Empty:
		p.fill, err = p.planEmpty, p.may(access.DeleteObjectVersion, p.bucket)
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
func (p *planner) may(action access.Action, bucket *keymap.BucketUsage) error {
	if permit.May(p.actor, action, &bucket.Bucket, nil) {
		return nil
	}
	return permit.InBucket(p.actor, action, &bucket.Bucket)
}

// eachPage calls visit with the selection's live keys, or with a filter its deleted ones.
func (p *planner) eachPage(ctx context.Context, deleted *keymap.DeletionFilter, visit func([]keymap.Item) error) error {
	return selection.Reader{Core: p.core, Actor: p.actor, Deleted: deleted}.EachPage(ctx, p.selection, visit)
}
