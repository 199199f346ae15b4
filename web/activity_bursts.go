package web

import (
	"cmp"
	"slices"
	"time"

	"cairn/storage"
	"cairn/storage/burst"
	"cairn/storage/history"
	"cairn/storage/paging"
	"cairn/storage/recovery"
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
}

// by returns the value of the "by" filter that selects this burst's author.
func (b Burst) by() string { return cmp.Or(b.By.KeyID, b.By.Name) }

// hidden counts the files that were deleted or overwritten, which recovery can bring back.
func (b Burst) hidden() int64 { return b.Deleted + b.Overwritten }

func (b Burst) undoable() bool {
	return b.hidden() > 0 && b.Bucket.Versioning != history.Off && !b.Bucket.IsSecondary() && (b.Undo == nil || b.Undo.State == recovery.Cancelled)
}

func (b Burst) awaitsUndo() bool { return b.undoable() && b.Restored == 0 }

// leadsPage reports whether a burst's Undo is the page's one primary action.
func leadsPage(bursts Bursts) bool { return slices.ContainsFunc(bursts.Items, Burst.awaitsUndo) }

var undoRemarks = map[recovery.State]string{
	recovery.Running: "Being undone", recovery.Paused: "Undo paused", recovery.Cancelled: "Undo cancelled", recovery.Done: "Undone",
}

func (b Burst) tone() Tone {
	if undone := b.Undo != nil && b.Undo.State == recovery.Done; b.Purged == 0 && (undone || 10*b.Restored >= 9*b.hidden()) {
		return Good
	}
	return Caution
}

func (b Burst) undoURL() string {
	if b.Created+b.Overwritten == 0 {
		return BucketURL(b.Bucket.Name, "recovery",
			"kind", "undelete", "folder", b.Folder, "by", b.by(), "since", ExactInstant(b.First), "until", ExactInstant(b.Last))
	}
	return BucketURL(b.Bucket.Name, "recovery",
		"kind", "rollback", "folder", b.Folder, "by", b.by(), "to", ExactInstant(b.First.Add(-time.Microsecond)))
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
	add(b.recent() && !b.KeyDisabled && !b.KeyRevoked && b.Restored == 0 && b.Undo == nil, "it may still be going on")
	add(b.Usual, "like their earlier runs")
	add(b.KeyDisabled, "the key is disabled")
	add(b.KeyRevoked, "the key has been revoked")
	add(b.Bucket.Versioning == history.Off, "versioning is off, so it cannot be undone")
	add(b.Purged > 0, "what was purged cannot be brought back")
	add(b.Restored > 0 && b.Undo == nil, Count(b.Restored, "file")+" brought back here since")
	add(b.undoable(), "Undo shows a preview first")
	return remarks
}
