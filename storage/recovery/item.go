package recovery

import (
	"slices"

	"cairn/storage/history"
)

// Outcome is what becomes of one file.
type Outcome string

// The outcomes that change a file.
const (
	Undeleted Outcome = "undelete"
	Restored  Outcome = "restore"
	Deleted   Outcome = "delete"
	Copied    Outcome = "copy"
	Moved     Outcome = "move"
	Purged    Outcome = "purge"
	// Reinstated gets soft-deleted versions back in its history, and reads the same as before.
	Reinstated Outcome = "reinstate"
)

// The outcomes that leave it alone.
const (
	// Unchanged files are counted, and not listed.
	Unchanged Outcome = "unchanged"
	// Kept is a new file that a rollback was told to leave.
	Kept    Outcome = "kept"
	Skipped Outcome = "skipped"
	// Lost cannot be recovered: the version that is needed was destroyed.
	Lost Outcome = "lost"
	// MovedAway and DeletedEarlier are what an undelete was told to leave out, by LeaveMoved and LeaveEarlier.
	MovedAway      Outcome = "moved-away"
	DeletedEarlier Outcome = "deleted-earlier"
)

// The warnings, which are counted and listed like outcomes, beside an item's own.
const (
	Public   Outcome = "public"
	Replaces Outcome = "replaces"
	Destroys Outcome = "destroys"
)

// ChangedSince is the reason for passing over a file that is no longer as planned.
const ChangedSince = "it was changed after the plan was made"

// Item is one file's line in a plan, and later in the report. The numbers in its cbor tags, and in those of the
// types that it contains, are stored, so they must never change.
type Item struct {
	Key     string  `cbor:"1,keyasint"`
	Size    int64   `cbor:"2,keyasint,omitempty"`
	Outcome Outcome `cbor:"3,keyasint"`
	// Reason says why the file is left alone, or why it stays deleted.
	Reason string `cbor:"4,keyasint,omitempty"`
	// Public is true if anyone will be able to open what they now cannot.
	Public bool `cbor:"5,keyasint,omitempty"`
	// Replaces is true if a copy or a move finds a file in its way.
	Replaces  bool  `cbor:"6,keyasint,omitempty"`
	Destroyed Tally `cbor:"7,keyasint,omitempty"`
	// Steps are carried out together or not at all.
	Steps []Step `cbor:"8,keyasint,omitempty"`
	Done  bool   `cbor:"9,keyasint,omitempty"`
	// Reinstated counts the soft-deleted versions that go back into the file's history.
	Reinstated Tally `cbor:"10,keyasint,omitempty"`
}

// Labels returns the item's outcome and its warnings.
func (i Item) Labels() []Outcome {
	labels := []Outcome{i.Outcome}
	if i.Public {
		labels = append(labels, Public)
	}
	if i.Replaces {
		labels = append(labels, Replaces)
	}
	if i.Destroyed.Files > 0 {
		labels = append(labels, Destroys)
	}
	return labels
}

// Without returns the item without its steps, and with the outcome and the reason for leaving the file alone.
func (i Item) Without(outcome Outcome, reason string) Item {
	return Item{Key: i.Key, Size: i.Size, Outcome: outcome, Reason: reason}
}

// KeyState is what a reader of a key sees: a current version, or a deletion. Its zero value is a key without
// content.
type KeyState struct {
	// At is the position of the current version, or of the deletion that hid it.
	At      history.Seq `cbor:"1,keyasint,omitzero"`
	Deleted bool        `cbor:"2,keyasint,omitempty"`
}

// StateOf returns the state of the key that has this head.
func StateOf(head history.Head) KeyState {
	switch {
	case head.Content == nil:
		return KeyState{}
	case head.Deleted():
		return KeyState{At: head.Hidden.Since, Deleted: true}
	default:
		return KeyState{At: head.Content.Seq}
	}
}

// Live reports whether the key can be read.
func (s KeyState) Live() bool { return !s.Deleted && !s.At.IsZero() }

// Action is what a step does to its key.
type Action uint8

// The actions. Their numbers are stored.
const (
	// Unhide undeletes the key, so that the version at Source is current again.
	Unhide Action = iota + 1
	// Hide deletes the key, as a delete without a version id does.
	Hide
	// Revert adds a copy of the key's own version at Source, with its owner and ACL.
	Revert
	// Import adds a copy of another key's version: the one at Source of the item's key, in the job's bucket.
	Import
	// Purge removes every entry up to Source.
	Purge
	// Reinstate puts back the soft-deleted versions up to Source that the job covers. It is an item's first step.
	// A key that could not be read is then deleted, so Unhide may follow, as may Hide or Revert.
	Reinstate
)

// Step is a change to one key. It is taken only if the key is still in the state Before.
type Step struct {
	Action Action `cbor:"1,keyasint"`
	// Bucket and Key are empty where they are the job's and the item's.
	Bucket string      `cbor:"2,keyasint,omitempty"`
	Key    string      `cbor:"3,keyasint,omitempty"`
	Source history.Seq `cbor:"4,keyasint,omitzero"`
	// Destroys is the only version that the step may destroy.
	Destroys history.Seq `cbor:"5,keyasint,omitzero"`
	Before   KeyState    `cbor:"6,keyasint,omitzero"`
	// After is filled in by the run.
	After KeyState `cbor:"7,keyasint,omitzero"`
	// Null is the one null version that Reinstate puts back. DeletedAt is an earlier deletion that it renews.
	Null      history.Seq `cbor:"8,keyasint,omitzero"`
	DeletedAt history.Seq `cbor:"9,keyasint,omitzero"`
}

// Reinstates reports whether the item begins by putting soft-deleted versions back. All of its steps are then on
// its own key, and Before is that key's state before the first.
func (i Item) Reinstates() bool { return len(i.Steps) > 0 && i.Steps[0].Action == Reinstate }

// Inverse returns the item that undoes this one, which must be done. The inverse of a move is a move too.
func (i Item) Inverse() Item {
	if i.Reinstates() {
		return i.inverseOfReinstating()
	}
	inverse := Item{Key: i.Key, Size: i.Size, Outcome: Moved}
	for _, step := range slices.Backward(i.Steps) {
		back, outcome := Step{Action: Hide, Bucket: step.Bucket, Key: step.Key, Before: step.After}, Deleted
		if step.Action == Hide {
			back.Action, back.Source, outcome = Unhide, step.Before.At, Undeleted
		} else if step.Before.Live() {
			back.Action, back.Source, outcome = Revert, step.Before.At, Restored
		}
		inverse.Steps = append(inverse.Steps, back)
		if len(i.Steps) == 1 {
			inverse.Outcome = outcome
		}
	}
	return inverse
}

// inverseOfReinstating makes the key read as it did before. The reinstated versions stay in its history.
func (i Item) inverseOfReinstating() Item {
	before, after := i.Steps[0].Before, i.Steps[len(i.Steps)-1].After
	inverse := Item{Key: i.Key, Size: i.Size, Outcome: Unchanged}
	switch {
	case before.Live() && before != after:
		inverse.Outcome = Restored
		inverse.Steps = []Step{{Action: Revert, Source: before.At, Before: after}}
	case !before.Live() && after.Live():
		inverse.Outcome = Deleted
		inverse.Steps = []Step{{Action: Hide, Before: after}}
	}
	return inverse
}
