package jobs

import (
	"context"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/internal/keymap"
	"cairn/storage/recovery"
)

func (p *planner) checkUndelete() error {
	if !p.job.Until.IsZero() && p.job.Until.Before(p.job.Since) {
		return errs.Invalid("the window ends before it begins")
	}
	return p.may(access.Undelete, p.bucket)
}

// planUndelete plans to bring back the deleted keys that match the job's filter. It also lists, as lost, the keys
// that have no version left to bring back.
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
