package keymap

import (
	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// NoteMove records that the change which the op has just applied to a key is one end of a move.
func (t *Turn) NoteMove(key Key, move history.Move) {
	d := t.lastDecision(key)
	d.move = &move
	if d.change.Hide && d.change.After != nil {
		d.change.After.Hidden.Actor.Move = d.move
	}
}

// LogAsMove makes the activity log call the delete that the op has just applied to a key a move.
func (t *Turn) LogAsMove(key Key) {
	events := t.lastDecision(key).change.Events
	for i := range events {
		if events[i].Action == history.Deleted {
			events[i].Action = history.Moved
		}
	}
}

func (t *Turn) lastDecision(key Key) *decision {
	last := len(t.decisions) - 1
	for t.decisions[last].key != key {
		last--
	}
	return &t.decisions[last]
}

// recordedAuthor is the decision's author as the key's history keeps them, which is with the move, if it is one.
func (d decision) recordedAuthor() pg.JSON {
	if d.move == nil {
		return d.by.stored
	}
	mover := d.by.actor
	mover.Move = d.move
	return pg.ToJSON(mover)
}

// remover is recordedAuthor for content that the decision removes. What a move overwrites was not moved.
func (d decision) remover() pg.JSON {
	if d.cause == Delete {
		return d.recordedAuthor()
	}
	return d.by.stored
}
