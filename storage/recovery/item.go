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
)

// The warnings, which are counted and listed like outcomes, beside an item's own.
const (
	Public   Outcome = "public"
	Replaces Outcome = "replaces"
	Destroys Outcome = "destroys"
)

// ChangedSince is the reason for passing over a file that is no longer as planned.
const ChangedSince = "it was changed after the plan was made"

// Item is one line of a plan, and then of the report.
type Item struct {
	Key     string
	Size    int64
	Outcome Outcome
	// Reason says why it is left alone.
	Reason string
	// Public is true if anyone will be able to open what they now cannot.
	Public bool
	// Replaces is true if a copy or a move finds a file in its way.
	Replaces  bool
	Destroyed Tally
	// Steps are carried out together or not at all.
	Steps []Step
	Done  bool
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

// Without returns the item with nothing to do, for a reason.
func (i Item) Without(outcome Outcome, reason string) Item {
	return Item{Key: i.Key, Size: i.Size, Outcome: outcome, Reason: reason}
}

// Standing is the state of a key, as far as reading it goes. Its zero value is a key without content.
type Standing struct {
	// At is the position of the current version, or of the deletion that hid it.
	At      history.Seq
	Deleted bool
}

// StandingOf reads a key's standing off its head.
func StandingOf(head history.Head) Standing {
	switch {
	case head.Content == nil:
		return Standing{}
	case head.Deleted():
		return Standing{At: head.Hidden.Since, Deleted: true}
	default:
		return Standing{At: head.Content.Seq}
	}
}

// Live reports whether the key can be read.
func (s Standing) Live() bool { return !s.Deleted && !s.At.IsZero() }

// Action is what a step does to its key.
type Action uint8

// The actions. Their numbers are stored.
const (
	Unhide Action = iota + 1
	Hide
	// Revert adds a version like the key's own at Source, with its owner and ACL.
	Revert
	// Import adds a version like the one at Source of the item's key, in the job's bucket.
	Import
	// Purge removes every entry up to Source.
	Purge
)

// Step is a change to one key, on condition that the key stands as it did when planned.
type Step struct {
	Action Action
	// Bucket and Key are empty where they are the job's and the item's.
	Bucket, Key string
	Source      history.Seq
	// Destroys is the only content that it may destroy.
	Destroys history.Seq
	// After is filled in by the run.
	Before, After Standing
}

// Inverse returns the item that takes back one that is done.
func (i Item) Inverse() Item {
	inverse := Item{Key: i.Key, Size: i.Size, Outcome: Moved}
	for _, step := range slices.Backward(i.Steps) {
		back, outcome := Step{Action: Hide, Bucket: step.Bucket, Key: step.Key, Before: step.After}, Deleted
		if step.Action == Hide {
			back.Action, back.Source, outcome = Unhide, step.Before.At, Undeleted
		} else if step.Before.Live() {
			back.Action, back.Source, outcome = Revert, step.Before.At, Restored
		}
		if inverse.Steps = append(inverse.Steps, back); len(i.Steps) == 1 {
			inverse.Outcome = outcome
		}
	}
	return inverse
}
