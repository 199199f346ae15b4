package recovery

import "cairn/storage/history"

// Drift compares a key's state now with its state at the time that a rollback returns to.
type Drift struct {
	Key     string
	Now     KeyState
	NowSize int64
	// Then is the version that could be read at that time, or zero.
	Then     history.Seq
	ThenSize int64
	// Lost is true if that version has been destroyed; ThenSize is still its size.
	Lost bool
	// Same is true if the current version is that one, or like it in content, metadata, tags and ACL.
	Same bool
	// Theirs is the last change since then by the person in Spec.By, and Others the last by anyone else. If theirs
	// came last, the fields above describe the key as the others left it, and not as it was at that time.
	Theirs, Others history.Seq
}

// RollBack decides what a rollback does with one key.
func RollBack(spec Spec, drift Drift) Item {
	item := Item{Key: drift.Key, Size: drift.ThenSize}
	if drift.Then.IsZero() && !drift.Lost {
		item.Size = drift.NowSize
	}
	existed := !drift.Then.IsZero()
	switch {
	case drift.Lost && spec.SoftDeleted:
		return item.Without(Lost, "the version of that time has been erased for good")
	case drift.Lost:
		return item.Without(Lost, "the version of that time has been removed from the file's history")
	case drift.Same, !existed && !drift.Now.Live(), spec.By != "" && drift.Theirs.IsZero():
		return item.Without(Unchanged, "")
	case spec.By != "" && drift.Others.After(drift.Theirs):
		return item.Without(Skipped, "someone else has changed it since")
	case existed:
		item.Outcome, item.Steps = Restored, []Step{{Action: Revert, Source: drift.Then, Before: drift.Now}}
	case spec.KeepNew:
		item.Outcome = Kept
	default:
		item.Outcome, item.Steps = Deleted, []Step{{Action: Hide, Before: drift.Now}}
	}
	return item
}
