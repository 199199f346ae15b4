package jobs

import (
	"context"
	"time"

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

// planUndelete plans to bring back the deleted keys that match the job's filter, and then those whose versions are
// soft-deleted. It also lists, as lost, the keys that have no version left to bring back.
func (p *planner) planUndelete(ctx context.Context) error {
	if err := p.noteMoreRecoverable(ctx); err != nil {
		return err
	}
	filter := deletionsCoveredBy(p.job.Spec)
	err := p.eachPage(ctx, &filter, func(page []keymap.Item) error { return p.planDeleted(ctx, page) })
	if err != nil {
		return err
	}
	if err := p.planSoftDeleted(ctx); err != nil {
		return err
	}
	// With versioning off, all that is known of a deleted file comes from soft delete.
	if p.bucket.Versioning == history.Off && !p.job.SoftDeleted {
		return nil
	}
	vanished := func(within keymap.Range) ([]keymap.Item, error) {
		return p.core.Keymap.Vanished(ctx, p.reach(), p.bucket.ID, within, removalsCoveredBy(p.job.Spec, time.Time{}))
	}
	return inPages(ctx, p, vanished, func(file keymap.Item) recovery.Item {
		return recovery.Item{Key: file.Key, Size: file.Size, Outcome: recovery.Lost, Reason: "all of its versions were purged, or have expired"}
	})
}

// planDeleted plans to undelete a page of deleted keys, with any soft-deleted versions that they have.
func (p *planner) planDeleted(ctx context.Context, page []keymap.Item) error {
	removed, err := p.removedFrom(ctx, keysOf(page))
	if err != nil {
		return err
	}
	items := make([]recovery.Item, len(page))
	for i, file := range page {
		step := recovery.Step{Action: recovery.Unhide, Source: file.Seq, Before: stateOf(file)}
		items[i] = recovery.Item{Key: file.Key, Size: file.Size, Outcome: recovery.Undeleted, Steps: []recovery.Step{step}}
		if versions, found := removed[file.Key]; found && versions.Now == step.Before {
			items[i] = versions.ShownAgain(file.Size)
		}
	}
	return p.add(ctx, items)
}
