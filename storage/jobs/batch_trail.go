package jobs

import (
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/recovery"
)

// leaveTrail records at both ends of a move, or of its undo, what the other end is. The item's first step has put the
// file at its new name. Its second has deleted the old name, or has put back the file that the move had replaced.
func (b *jobBatch) leaveTrail(turn *keymap.Turn, item recovery.Item) {
	arrival, departure := item.Steps[0], item.Steps[1]
	to, from := targetOf(b.job, item, arrival), targetOf(b.job, item, departure)
	origin := otherEnd(to, from)
	origin.Version = departure.Before.At
	turn.NoteMove(to, origin)
	if departure.Action != recovery.Hide {
		return
	}
	turn.NoteMove(from, otherEnd(from, to))
	// An owner whose files go to someone else has lost them, and must be told of it as of any mass deletion.
	if turn.Bucket(from.Bucket).Owner == turn.Bucket(to.Bucket).Owner {
		turn.LogAsMove(from)
	}
}

func otherEnd(here, there keymap.Key) history.Move {
	if there.Bucket == here.Bucket {
		return history.Move{Key: there.Name}
	}
	return history.Move{Bucket: there.Bucket, Key: there.Name}
}
