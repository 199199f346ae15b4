package jobs

import (
	"context"
	"maps"
	"slices"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/paging"
	"cairn/storage/recovery"
	"cairn/storage/valid"
)

// This file plans the undo of writes and deletes that were no job, such as an upload or a compose. They have no report
// to invert, so the keys' histories say what they replaced.

// MaxUndoneWrites is the most writes and deletes that one undo can name.
const MaxUndoneWrites = 50_000

func (p *planner) checkUndoOfWrites() error {
	if len(p.job.Writes)+len(p.job.Deletes) > MaxUndoneWrites {
		return errs.Invalid("an undo can name up to %d files; for more, roll the folder back under Recovery", MaxUndoneWrites)
	}
	keys := slices.AppendSeq(slices.Collect(maps.Keys(p.job.Writes)), maps.Keys(p.job.Deletes))
	slices.Sort(keys)
	for i, key := range keys {
		if err := valid.Key(key); err != nil {
			return err
		}
		if i > 0 && key == keys[i-1] {
			return errs.Invalid("%q is named as both written and deleted", key)
		}
	}
	p.job.Keys = keys
	p.job.Folders = nil
	p.job.OwnChange = p.actor.UserID != ""
	p.job.SoftDeleted = p.bucket.Versioning != history.Enabled
	if err := p.may(access.PutObject, p.bucket); err != nil {
		return err
	}
	if p.job.SoftDeleted && p.core.Keymap.Protection.PeriodOf(&p.bucket.Bucket) == 0 {
		return errs.Invalid("this cannot be undone, because the bucket has neither versioning nor soft delete")
	}
	if p.mayUndoOwn(p.bucket) {
		return nil
	}
	if len(p.job.Deletes) > 0 {
		if err := p.may(access.Undelete, p.bucket); err != nil {
			return err
		}
	}
	return p.checkSoftDeleted()
}

// planUndoOfWrites plans to put back what each write replaced, and what each delete removed.
func (p *planner) planUndoOfWrites(ctx context.Context) error {
	for page := range slices.Chunk(positionsOf(p.job.Writes), paging.Max) {
		writes, err := p.core.Keymap.CurrentWrites(ctx, p.bucket.ID, page)
		if err != nil {
			return err
		}
		items := make([]recovery.Item, len(page))
		for i, written := range page {
			items[i] = p.inverseOfWrite(written, writes)
		}
		if err := p.addInverses(ctx, items); err != nil {
			return err
		}
	}
	for page := range slices.Chunk(positionsOf(p.job.Deletes), paging.Max) {
		items, err := p.inversesOfDeletes(ctx, page)
		if err != nil {
			return err
		}
		if err := p.addInverses(ctx, items); err != nil {
			return err
		}
	}
	return nil
}

func positionsOf(versions map[string]history.Seq) []keymap.Position {
	positions := make([]keymap.Position, 0, len(versions))
	for _, key := range slices.Sorted(maps.Keys(versions)) {
		positions = append(positions, keymap.Position{Key: key, Seq: versions[key]})
	}
	return positions
}

func (p *planner) inverseOfWrite(written keymap.Position, writes map[string]keymap.CurrentWrite) recovery.Item {
	write, isCurrent := writes[written.Key]
	item := recovery.Item{Key: written.Key, Size: write.Size}
	now := recovery.KeyState{At: written.Seq}
	switch {
	case !isCurrent:
		return item.Without(recovery.Skipped, changedSinceThen)
	case write.Author.UserID != p.actor.UserID:
		return item.Without(recovery.Skipped, "someone else wrote it")
	case write.ReplacedIsLost:
		return item.Without(recovery.Lost, "the version that it replaced has been destroyed")
	case write.Replaced.IsZero():
		item.Outcome = recovery.Deleted
		item.Steps = []recovery.Step{{Action: recovery.Hide, Before: now}}
	default:
		item.Outcome = recovery.Restored
		item.Steps = []recovery.Step{{Action: recovery.Revert, Source: write.Replaced, Before: now}}
	}
	return item
}

// inversesOfDeletes leaves it to dropStale to find the versions that have left their histories.
func (p *planner) inversesOfDeletes(ctx context.Context, deleted []keymap.Position) ([]recovery.Item, error) {
	keys := make([]string, len(deleted))
	for i, version := range deleted {
		keys[i] = version.Key
	}
	states, err := p.keyStates(ctx, p.bucket, keys)
	if err != nil {
		return nil, err
	}
	items := make([]recovery.Item, len(deleted))
	for i, version := range deleted {
		step := recovery.Step{Action: recovery.Unhide, Source: version.Seq, Before: states[version.Key]}
		items[i] = recovery.Item{Key: version.Key, Outcome: recovery.Undeleted, Steps: []recovery.Step{step}}
		if step.Before.Live() {
			items[i] = items[i].Without(recovery.Skipped, changedSinceThen)
		}
	}
	return items, nil
}
