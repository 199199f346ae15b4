package recovery

import "cairn/storage/history"

// Drift is how a key stands now beside how it stood at the time to return to.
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
	// Theirs and Others are the last changes since then by the person in question and by
	// anyone else. Where theirs came last, "then" is as the others left it.
	Theirs, Others history.Seq
}

// RollBack decides what a rollback does with one key.
func RollBack(spec Spec, drift Drift) Item {
	item := Item{Key: drift.Key, Size: drift.ThenSize}
	if drift.Then.IsZero() && !drift.Lost {
		item.Size = drift.NowSize
	}
	switch existed := !drift.Then.IsZero(); {
	case drift.Lost:
		return item.Without(Lost, "the version of that time was purged, or has expired")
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
