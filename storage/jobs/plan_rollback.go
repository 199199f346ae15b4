package jobs

import (
	"context"
	"fmt"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/recovery"
)

func (p *planner) checkRollback() error {
	if err := p.may(access.PutObject, p.bucket); err != nil {
		return err
	}
	switch {
	case p.bucket.Versioning != history.Enabled && (!p.job.SoftDeleted || p.core.Keymap.Protection.PeriodOf(&p.bucket.Bucket) == 0):
		return p.needsVersioning()
	case p.job.To.IsZero() || p.job.To.After(p.core.Now()):
		return errs.Invalid("a rollback needs a time in the past")
	case len(p.selection.Keys) > 0:
		return errs.Invalid("a rollback takes folders; to take one file back, restore a version of it")
	}
	return nil
}

// needsVersioning refuses a rollback that would destroy what it replaces, and names the other way where there is one.
func (p *planner) needsVersioning() error {
	bucket := &p.bucket.Bucket
	if p.core.Keymap.Protection.PeriodOf(bucket) > 0 && permit.May(p.actor, access.RecoverSoftDeleted, bucket, nil) {
		return fmt.Errorf("%w, or ask for soft-deleted content (--soft-deleted), which works without it", errs.NeedsVersioning)
	}
	return errs.NeedsVersioning
}

// planRollback compares each key with its state at the job's time. recovery.RollBack decides what to do about it.
func (p *planner) planRollback(ctx context.Context) error {
	gaps, err := p.core.Keymap.GapsAt(ctx, p.reach(), p.bucket.ID, "", p.job.To)
	if err != nil {
		return err
	}
	p.job.Unrecorded = gaps.Unrecorded
	if err := p.noteMoreRecoverable(ctx); err != nil {
		return err
	}
	return p.eachRange(func(within keymap.Range) (keys []string, err error) {
		drifts, err := p.core.Keymap.Drifts(ctx, p.reach(), p.bucket.ID, within, p.job.To, p.job.By)
		if err != nil {
			return nil, err
		}
		removed, err := p.removedSince(ctx, drifts)
		if err != nil {
			return nil, err
		}
		items := make([]recovery.Item, len(drifts))
		for i, drift := range drifts {
			keys = append(keys, drift.Key)
			items[i] = recovery.RollBack(p.job.Spec, drift)
			if versions, found := removed[drift.Key]; found && versions.Now == drift.Now {
				items[i] = versions.RollBack(items[i], drift, p.bucket.Versioning != history.Off)
			}
		}
		return keys, p.add(ctx, items)
	})
}

// removedSince returns, by key, the versions that existed in the state that a rollback returns to, and have been
// soft-deleted since. It finds none unless the job uses them.
func (p *planner) removedSince(ctx context.Context, drifts []recovery.Drift) (map[string]recovery.Removed, error) {
	if !p.job.SoftDeleted {
		return nil, nil
	}
	upTo := make([]keymap.Position, len(drifts))
	for i, drift := range drifts {
		upTo[i] = keymap.Position{Key: drift.Key, Seq: history.Last(p.job.To)}
		if drift.Then.After(upTo[i].Seq) {
			upTo[i].Seq = drift.Then
		}
	}
	return p.removedUpTo(ctx, upTo)
}
