package web

import (
	"cmp"
	"slices"
	"time"

	"cairn/storage"
	"cairn/storage/activity"
	"cairn/storage/burst"
	"cairn/storage/history"
	"cairn/storage/paging"
	"cairn/storage/recovery"
	"cairn/storage/typed"
)

// Bursts is a page of a bucket's bursts.
type Bursts = paging.Page[Burst]

// Burst is a burst with the present state of its access key.
type Burst struct {
	burst.Burst
	Bucket                              storage.Bucket
	KeyLabel                            string
	KeyDisabled, KeyRevoked, MayDisable bool
	// Undo is the job that was started to take it back, or nil.
	Undo *recovery.Job
	// SoftDeleted counts the bucket's soft-deleted versions, and KeptFor is its period.
	SoftDeleted int64
	KeptFor     time.Duration
}

// by returns the value of the "by" filter that selects this burst's author.
func (b Burst) by() string { return cmp.Or(b.By.KeyID, b.By.Name) }

// hidden counts the files that were deleted or overwritten, which recovery can bring back.
func (b Burst) hidden() int64 { return b.Deleted + b.Overwritten }

func (b Burst) removedVersions() bool { return activity.RemovedVersions(b.Burst, &b.Bucket) }

func (b Burst) lacksUndo() bool { return b.Undo == nil || b.Undo.State == recovery.Cancelled }

func (b Burst) undoable() bool {
	isHidden := b.hidden() > 0 && b.Bucket.Versioning != history.Off
	isSoftDeleted := b.removedVersions() && b.SoftDeleted > 0
	return (isHidden || isSoftDeleted) && !b.Bucket.IsSecondary() && b.lacksUndo()
}

// broughtBack counts the files that are back since the burst. That is unknown after a purge, since a tool that
// purges also removes delete markers, which counts as undeleting.
func (b Burst) broughtBack() int64 {
	if b.Purged > 0 {
		return 0
	}
	return b.Restored
}

func (b Burst) awaitsUndo() bool { return b.undoable() && b.broughtBack() == 0 }

// leadsPage reports whether a burst's Undo is the page's one primary action.
func leadsPage(bursts Bursts) bool { return slices.ContainsFunc(bursts.Items, Burst.awaitsUndo) }

var undoRemarks = map[recovery.State]string{
	recovery.Running: "Being undone", recovery.Paused: "Undo paused", recovery.Cancelled: "Undo cancelled", recovery.Done: "Undone",
}

func (b Burst) tone() Tone {
	if activity.IsUndone(b.Burst, b.Undo) {
		return Good
	}
	return Caution
}

// removalRemark says what can be done about the content that the burst took out of histories, or is empty. The
// bucket's count does not tell which versions are left, so only the preview of an undo is exact.
func (b Burst) removalRemark() string {
	switch {
	case !b.removedVersions() || b.tone() == Good:
		return ""
	case !b.lacksUndo() && b.Undo.State == recovery.Done:
		return "not every purged version came back"
	case !b.lacksUndo():
		return ""
	case b.SoftDeleted > 0 && time.Since(b.Last) < b.KeptFor:
		return "what it removed is kept for " + typed.Period(b.KeptFor)
	case b.SoftDeleted > 0:
		return "what it removed may have been erased"
	case b.broughtBack() > 0:
		return ""
	case b.Bucket.Versioning == history.Off:
		return "versioning is off and nothing is kept, so it cannot be undone"
	case b.Purged > 0:
		return "nothing that was purged is left to bring back"
	default:
		return ""
	}
}

// undoURL, when posted to, plans the undo and leads to its preview.
func (b Burst) undoURL() string {
	if b.Created+b.Overwritten == 0 {
		return BucketURL(b.Bucket.Name, "recovery",
			"kind", "undelete", "folder", b.Folder, "by", b.by(), "since", ExactInstant(b.First), "until", ExactInstant(b.Last))
	}
	return BucketURL(b.Bucket.Name, "recovery",
		"kind", "rollback", "folder", b.Folder, "by", b.by(), "to", ExactInstant(b.First.Add(-time.Microsecond)))
}

// undoTitle writes "Undo the 170 changes made by nightly sync".
func (b Burst) undoTitle() string {
	return "Undo the " + Count(b.Lost()+b.Created, "change") + " made by " + cmp.Or(b.KeyLabel, b.By.KeyID, b.By.Name, "someone who was not signed in")
}

func (b Burst) logURL() string {
	return BucketURL(b.Bucket.Name, "activity", "by", b.by(), "since", ExactInstant(b.First), "until", ExactInstant(b.Last)) + "#log"
}

// recent reports whether the burst may still be going on.
func (b Burst) recent() bool { return time.Since(b.Last) < 15*time.Second }

func (b Burst) remarks() (remarks []string) {
	add := func(applies bool, remark string) {
		if applies {
			remarks = append(remarks, remark)
		}
	}
	add(b.recent() && !b.KeyDisabled && !b.KeyRevoked && b.broughtBack() == 0 && b.Undo == nil, "it may still be going on")
	add(b.Usual, "like their earlier runs")
	add(b.KeyDisabled, "the key is disabled")
	add(b.KeyRevoked, "the key has been revoked")
	add(b.removalRemark() != "", b.removalRemark())
	add(b.broughtBack() > 0 && b.Undo == nil, Count(b.Restored, "file")+" brought back here since")
	add(b.undoable(), "Undo shows a preview first")
	return remarks
}

// KeyName writes "nightly sync (ada’s access key)".
func KeyName(label, user string) string { return label + " (" + user + "’s access key)" }
