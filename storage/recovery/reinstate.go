package recovery

import (
	"cmp"
	"time"

	"cairn/storage/history"
)

// IncidentSpan is how far apart two changes may be and still count as one incident, where a job names no start.
const IncidentSpan = time.Hour

// DeletionPause is the longest pause within what counts as one deletion of a folder by a client.
const DeletionPause = 10 * time.Second

// StaysDeleted is the reason why a file that gets its versions back cannot be read.
const StaysDeleted = "it was deleted before its versions were removed, and stays deleted"

// Removed describes the soft-deleted versions of one key that a job covers.
type Removed struct {
	Key      string
	Versions Tally
	// Newest is the newest of them. Null is the null version among them, or zero.
	Newest, Null history.Seq
	NewestSize   int64

	// Now is the key's state, and Content is the newest content that is still in its history, or zero.
	Now     KeyState
	Content history.Seq
	// Earlier is the deletion that had hidden Newest before that was removed, or zero.
	Earlier history.Seq
	// RemovedAt is when Newest was removed. WasMoved is true if that, or Earlier, was a move.
	RemovedAt history.Seq
	WasMoved  bool
	// CoversNow and CoversEarlier are true if the job's filter matches the key's present deletion, and Earlier.
	CoversNow, CoversEarlier bool
}

// GoesOnTop reports whether Newest will be the key's newest content once it is back.
func (r Removed) GoesOnTop() bool { return r.Newest.After(r.Content) }

// WasDeletedFirst reports whether the file had been deleted already when its newest version was removed.
func (r Removed) WasDeletedFirst() bool { return r.GoesOnTop() && !r.Now.Live() && !r.Earlier.IsZero() }

// LostAt returns when the file stopped being readable as Newest.
func (r Removed) LostAt() time.Time { return cmp.Or(r.Earlier, r.RemovedAt).Time() }

// then returns an item that reinstates the versions, and then takes further steps.
func (r Removed) then(outcome Outcome, size int64, steps ...Step) Item {
	first := Step{Action: Reinstate, Source: r.Newest, Null: r.Null, Before: r.Now}
	return Item{Key: r.Key, Size: size, Outcome: outcome, Reinstated: r.Versions, Steps: append([]Step{first}, steps...)}
}

// historyOnly returns an item after which the key reads as it does now.
func (r Removed) historyOnly() Item {
	item := r.then(Reinstated, r.Versions.Bytes)
	if r.WasDeletedFirst() {
		item.Steps[0].DeletedAt = r.Earlier
		item.Reason = StaysDeleted
	}
	return item
}

// ShownAgain returns the item that brings a key back, whatever hid it. The size is that of the key's present
// content, which is used if the reinstated versions are all older.
func (r Removed) ShownAgain(size int64) Item {
	switch {
	case r.Now.Live() && r.GoesOnTop():
		return r.then(Restored, r.NewestSize)
	case r.Now.Live():
		return r.historyOnly()
	case r.GoesOnTop():
		return r.then(Undeleted, r.NewestSize, Step{Action: Unhide, Source: r.Newest, Before: r.Now})
	default:
		return r.then(Undeleted, size, Step{Action: Unhide, Source: r.Content, Before: r.Now})
	}
}

// Undelete decides what an undelete does with a key whose present deletion, if it has one, it does not cover.
// A file that was deleted first comes back only if the job covers that deletion, and it is not before since.
func (r Removed) Undelete(since time.Time) Item {
	isHiddenNow := r.Now.Deleted && !r.GoesOnTop()
	wasHiddenThen := r.WasDeletedFirst() && (!r.CoversEarlier || r.Earlier.Time().Before(since))
	if isHiddenNow || wasHiddenThen {
		return r.historyOnly()
	}
	return r.ShownAgain(0)
}

// RollBack adds the versions to what RollBack decided for their key. A bucket whose versioning is off can have no
// history, so there a version is reinstated only if it becomes the file.
func (r Removed) RollBack(item Item, drift Drift, isVersioned bool) Item {
	isWanted := r.GoesOnTop() && drift.Then == r.Newest
	switch {
	case item.Outcome == Restored && isWanted:
		item = r.ShownAgain(0)
		item.Outcome = Restored
		return item
	case !isVersioned:
		return item
	case len(item.Steps) > 0:
		return r.then(item.Outcome, item.Size, item.Steps...)
	case item.Outcome != Unchanged:
		return item
	case r.Now.Live() && r.GoesOnTop() && (!drift.Same || !isWanted):
		return item // Putting them back would change a file that the rollback must leave alone.
	default:
		return r.historyOnly()
	}
}
