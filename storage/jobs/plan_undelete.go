package jobs

import (
	"context"
	"slices"
	"strings"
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
	leave, err := p.findWhatToLeave(ctx)
	if err != nil {
		return err
	}
	filter := deletionsCoveredBy(p.job.Spec)
	err = p.eachPage(ctx, &filter, func(page []keymap.Item) error { return p.planDeleted(ctx, page, leave) })
	if err != nil {
		return err
	}
	if err := p.planSoftDeleted(ctx, leave); err != nil {
		return err
	}
	// With versioning off, all that is known of a deleted file comes from soft delete.
	if p.bucket.Versioning == history.Off && !p.job.SoftDeleted {
		return nil
	}
	vanished := func(within keymap.Range) ([]keymap.VanishedKey, error) {
		return p.core.Keymap.Vanished(ctx, p.reach(), p.bucket.ID, within, removalsCoveredBy(p.job.Spec, time.Time{}))
	}
	return inPages(ctx, p, vanished, p.vanishedItem)
}

func (p *planner) vanishedItem(file keymap.VanishedKey) recovery.Item {
	item := recovery.Item{Key: file.Key, Size: file.Size}
	switch {
	case file.WasMoved && p.job.LeaveMoved:
		return item.Without(recovery.Unchanged, "")
	case file.IsSoftDeleted:
		return item.Without(recovery.Lost, "all of its versions were removed, and this job leaves out soft-deleted ones")
	default:
		return item.Without(recovery.Lost, "all of its versions have been erased for good")
	}
}

// planDeleted plans to undelete a page of deleted keys, with any soft-deleted versions that they have.
func (p *planner) planDeleted(ctx context.Context, page []keymap.Item, leave leftOut) error {
	removed, err := p.removedFrom(ctx, keysOf(page))
	if err != nil {
		return err
	}
	items := make([]recovery.Item, len(page))
	for i, file := range page {
		step := recovery.Step{Action: recovery.Unhide, Source: file.Seq, Before: stateOf(file)}
		items[i] = recovery.Item{Key: file.Key, Size: file.Size, Outcome: recovery.Undeleted, Steps: []recovery.Step{step}}
		lostAt := file.Deletion.Since.Time()
		if versions, found := removed[file.Key]; found && versions.Now == step.Before {
			items[i] = versions.ShownAgain(file.Size)
			if versions.GoesOnTop() && versions.LostAt().After(lostAt) {
				lostAt = versions.LostAt()
			}
		}
		items[i] = leave.apply(items[i], lostAt, file.Deletion.Actor.Move != nil)
	}
	return p.add(ctx, items)
}

// leftOut says which files in the selected folders an undelete was told to leave deleted. A file that was asked for
// by name always comes back.
type leftOut struct {
	moved bool
	// folders are sorted, and before has the time at which the last deletion in each began.
	folders []string
	before  map[string]time.Time
}

func (p *planner) findWhatToLeave(ctx context.Context) (leave leftOut, err error) {
	leave = leftOut{moved: p.job.LeaveMoved, folders: p.selection.Folders, before: map[string]time.Time{}}
	if !p.job.LeaveEarlier {
		return leave, nil
	}
	for _, folder := range leave.folders {
		scope := keymap.DeletionScope{Bucket: p.bucket.ID, Folder: folder, Filter: deletionsCoveredBy(p.job.Spec), SoftDeleted: p.job.SoftDeleted}
		if leave.before[folder], err = p.core.Keymap.StartOfLastDeletion(ctx, scope, recovery.DeletionPause); err != nil {
			return leave, err
		}
	}
	return leave, nil
}

// apply takes the steps from an item that would undelete a file which is to be left out.
func (l leftOut) apply(item recovery.Item, lostAt time.Time, wasMoved bool) recovery.Item {
	i, isFolder := slices.BinarySearch(l.folders, item.Key)
	if !isFolder {
		i--
	}
	switch {
	case item.Outcome != recovery.Undeleted || i < 0 || !strings.HasPrefix(item.Key, l.folders[i]):
		return item
	case wasMoved && l.moved:
		return item.Without(recovery.MovedAway, "")
	case !wasMoved && lostAt.Before(l.before[l.folders[i]]):
		return item.Without(recovery.DeletedEarlier, "")
	default:
		return item
	}
}
