package jobs

import (
	"cairn/storage/history"
	"cairn/storage/internal/change"
	"cairn/storage/internal/keymap"
	"cairn/storage/recovery"
)

// An item that reinstates versions changes its key twice, so it takes two rounds of the batch's transaction. The
// first checks all of its steps and puts the versions back. The second takes the step that follows, if there is one.

// reasonNotToReinstate returns why a Reinstate can no longer be taken as planned, or "" if it can.
func (b *jobBatch) reasonNotToReinstate(head history.Head, step recovery.Step, newest *keymap.Version) string {
	switch {
	case newest == nil:
		return "the version that it needs has been erased"
	case newest.SoftDeletion == nil:
		return "its versions have been brought back already"
	case newest.SoftDeletion.At().After(b.job.Created), !step.Null.IsZero() && head.Null != nil && !head.Null.Marker:
		return recovery.ChangedSince
	}
	return ""
}

// reinstate takes an item's first step.
func (b *jobBatch) reinstate(turn *keymap.Turn, item recovery.Item) {
	first := item.Steps[0]
	turn.Reinstate(targetOf(b.job, item, first), keymap.Reinstatement{
		To: first.Source, Filter: removalsCoveredBy(b.job.Spec, b.job.Created), Null: first.Null, DeletedAt: first.DeletedAt, Private: b.job.Private,
		Undeletes: item.Steps[len(item.Steps)-1].Action == recovery.Unhide,
	})
	for _, step := range item.Steps {
		if step.Action == recovery.Revert {
			source := sourceOf(b.job, item, step)
			b.sources[source] = turn.Version(source)
		}
	}
}

// finishReinstating takes the last step of each item that has reinstated versions, and notes the state that it leaves.
func (b *jobBatch) finishReinstating(turn *keymap.Turn) error {
	for _, item := range b.report {
		if !item.Reinstates() {
			continue
		}
		last := &item.Steps[len(item.Steps)-1]
		key := targetOf(b.job, item, *last)
		head := turn.Head(key)
		last.After = recovery.StateOf(head)
		switch {
		case last.Action == recovery.Unhide && head.Deleted():
			change.Undelete(turn, key, "")
			last.After = recovery.KeyState{At: head.Content.Seq}
		case last.Action == recovery.Hide:
			last.After = b.hide(turn, item, key)
		case last.Action == recovery.Revert:
			last.After = b.revert(turn, key, b.sources[sourceOf(b.job, item, *last)])
		}
	}
	return nil
}
