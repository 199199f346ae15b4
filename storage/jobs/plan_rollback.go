package jobs

import (
	"context"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/recovery"
)

func (p *planner) checkRollback() error {
	if err := p.may(access.PutObject, p.bucket); err != nil {
		return err
	}
	switch {
	case p.bucket.Versioning != history.Enabled:
		return errs.NeedsVersioning
	case p.job.To.IsZero() || p.job.To.After(p.core.Now()):
		return errs.Invalid("a rollback needs a time in the past")
	case len(p.selection.Keys) > 0:
		return errs.Invalid("a rollback takes folders; to take one file back, restore a version of it")
	}
	return nil
}

// planRollback compares each key with its state at the job's time. recovery.RollBack decides what to do about it.
func (p *planner) planRollback(ctx context.Context) error {
	gaps, err := p.core.Keymap.GapsAt(ctx, p.bucket.ID, "", p.job.To)
	if err != nil {
		return err
	}
	p.job.Unrecorded = gaps.Unrecorded
	drifts := func(within keymap.Range) ([]recovery.Drift, error) {
		return p.core.Keymap.Drifts(ctx, p.bucket.ID, within, p.job.To, p.job.By)
	}
	return inPages(ctx, p, drifts, func(drift recovery.Drift) recovery.Item { return recovery.RollBack(p.job.Spec, drift) })
}
