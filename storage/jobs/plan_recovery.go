package jobs

import (
	"context"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/recovery"
)

func (p *planner) checkUndelete() error {
	if !p.job.Until.IsZero() && p.job.Until.Before(p.job.Since) {
		return errs.Invalid("the window ends before it begins")
	}
	return p.may(access.Undelete, p.bucket)
}

func (p *planner) planUndelete(ctx context.Context) error {
	filter := keymap.DeletionFilter{Since: p.job.Since, Until: p.job.Until, By: p.job.By}
	err := p.eachPage(ctx, &filter, func(page []keymap.Item) error {
		items := make([]recovery.Item, len(page))
		for i, file := range page {
			step := recovery.Step{Action: recovery.Unhide, Source: file.Seq, Before: stateOf(file)}
			items[i] = recovery.Item{Key: file.Key, Size: file.Size, Outcome: recovery.Undeleted, Steps: []recovery.Step{step}}
		}
		return p.add(ctx, items)
	})
	if err != nil {
		return err
	}
	vanished := func(within keymap.Range) ([]keymap.Item, error) {
		return p.core.Keymap.Vanished(ctx, p.bucket.ID, within, filter)
	}
	return inPages(ctx, p, vanished, func(file keymap.Item) recovery.Item {
		return recovery.Item{Key: file.Key, Size: file.Size, Outcome: recovery.Lost, Reason: "all of its versions were purged, or have expired"}
	})
}

func stateOf(file keymap.Item) recovery.KeyState {
	if file.Deleted {
		return recovery.KeyState{At: file.Deletion.Since, Deleted: true}
	}
	return recovery.KeyState{At: file.Seq}
}

func (p *planner) checkRollback() error {
	switch err := p.may(access.PutObject, p.bucket); {
	case err != nil:
		return err
	case p.bucket.Versioning != history.Enabled:
		return errs.NeedsVersioning
	case p.job.To.IsZero() || p.job.To.After(p.core.Now()):
		return errs.Invalid("a rollback needs a time in the past")
	case len(p.selection.Keys) > 0:
		return errs.Invalid("a rollback takes folders; to take one file back, restore a version of it")
	}
	return nil
}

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

// keyStates returns how some keys stand. One without content is left out, and so reads as the zero standing.
func (p *planner) keyStates(ctx context.Context, bucket *keymap.BucketUsage, keys []string) (map[string]recovery.KeyState, error) {
	standings := make(map[string]recovery.KeyState, len(keys))
	for _, index := range []keymap.Index{keymap.Live, keymap.Deleted} {
		files, err := p.core.Keymap.Named(ctx, index, bucket.ID, keys)
		if err != nil {
			return nil, err
		}
		for _, file := range files {
			standings[file.Key] = stateOf(file)
		}
	}
	return standings, nil
}
