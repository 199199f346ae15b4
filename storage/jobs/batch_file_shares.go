package jobs

import (
	"cairn/storage/internal/change"
	"cairn/storage/internal/keymap"
	"cairn/storage/recovery"
)

// A move takes the file's share away from the old name, so that there is only one place to revoke it.
// Undoing the move must therefore take it back.

// moveFileShare gives the version that a move writes the share of its source, if the mover may.
func (b *jobBatch) moveFileShare(turn *keymap.Turn, from keymap.Ref, to keymap.Key, version *keymap.Version) error {
	source := turn.Version(from)
	if b.job.Kind != recovery.Move || !change.MayMoveFileShare(turn, b.actor, from.Key, source, to) {
		return nil
	}
	version.FileShare = source.FileShare
	return turn.MoveFileShare(from.Key, to, source.FileShare)
}

// returnFileShare takes a share back to the name that it came from, if the item undoes a move that took it along.
func (b *jobBatch) returnFileShare(turn *keymap.Turn, item recovery.Item) error {
	if b.job.Kind != recovery.Undo || item.Outcome != recovery.Moved {
		return nil
	}
	comeBack, leave := item.Steps[0], item.Steps[1]
	from, to := targetOf(b.job, item, leave), targetOf(b.job, item, comeBack)
	moved := turn.Head(from).Live()
	returning := turn.Head(to).Content
	if comeBack.Action == recovery.Revert {
		returning = &turn.Version(sourceOf(b.job, item, comeBack)).Entry
	}
	if moved == nil || moved.FileShare.IsZero() || moved.FileShare != returning.FileShare {
		return nil
	}
	return turn.MoveFileShare(from, to, moved.FileShare)
}
