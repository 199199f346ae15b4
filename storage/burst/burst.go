// Package burst tells a mass deletion or overwrite from ordinary work. It does no I/O.
package burst

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"github.com/dustin/go-humanize"

	"cairn/storage/history"
)

// Burst is an unusual run of changes by one person, with one access key or none.
type Burst struct {
	ID string
	By history.Actor
	Run
	// Folder is the deepest folder that holds every key that the run changed. It is "" for the whole bucket.
	Folder string
	Counts
	// Usual is true when the same actor has made a habit of runs like it.
	Usual bool
	// Restored counts the files that anyone has brought back near Folder since the burst.
	Restored int64
	// LostWhenDismissed is what Lost returned when someone dismissed the notice. It is 0 if nobody has.
	LostWhenDismissed int64
}

// Counts counts the changes to files, by kind.
type Counts struct{ Created, Overwritten, Deleted, Purged int64 }

// Add counts n changes of one kind. It ignores an action that Counts has no field for.
func (c *Counts) Add(action history.Action, n int64) {
	switch action {
	case history.Created:
		c.Created += n
	case history.Overwritten:
		c.Overwritten += n
	case history.Deleted:
		c.Deleted += n
	case history.Purged:
		c.Purged += n
	}
}

// Lost counts the changes that took content away.
func (c Counts) Lost() int64 { return c.Overwritten + c.Deleted + c.Purged }

// Phrase writes "deleted 48,210 files" or "deleted 40 files, overwrote 3 and added 12".
func (c Counts) Phrase() string {
	var parts []string
	add := func(n int64, verb, noun string) {
		if n != 1 && noun != "" {
			noun += "s"
		}
		if n > 0 {
			parts = append(parts, fmt.Sprint(verb, " ", humanize.Comma(n), noun))
		}
	}
	files := func() string {
		if len(parts) == 0 {
			return " file"
		}
		return ""
	}
	add(c.Deleted, "deleted", files())
	add(c.Overwritten, "overwrote", files())
	add(c.Created, "added", files())
	add(c.Purged, "purged", " version")
	if last := len(parts) - 1; last > 0 {
		return strings.Join(parts[:last], ", ") + " and " + parts[last]
	}
	return strings.Join(parts, "")
}

// Sentence writes "access key K of ada deleted 40 files under site/".
func (b Burst) Sentence() string {
	text := cmp.Or(b.By.Name, "someone who was not signed in") + " " + b.Phrase()
	if b.By.KeyID != "" {
		text = "access key " + b.By.KeyID + " of " + text
	}
	if b.Folder != "" {
		text += " under " + b.Folder
	}
	return text
}

// CommonFolder returns the deepest folder that holds both keys. It also holds every key that sorts between
// them.
func CommonFolder(a, b string) string {
	shared := 0
	for shared < min(len(a), len(b)) && a[shared] == b[shared] {
		shared++
	}
	return a[:strings.LastIndexByte(a[:shared], '/')+1]
}

const (
	// HabitMemory is how far back IsUsual looks: far enough for a weekly job.
	HabitMemory = 30 * 24 * time.Hour
	// habitSpacing is the least time between two runs of a habit, so that the waves of one incident do not
	// count as one.
	habitSpacing = 30 * time.Minute
	// habitRuns is how many earlier runs make a habit.
	habitRuns = 2
)

// IsUsual reports whether a burst repeats what its actor did before, as a nightly job does. The argument
// earlier lists the actor's bursts, newest first. An earlier burst is no precedent if at least half as many
// files were restored as it took, since it was evidently a mistake.
func IsUsual(b Burst, earlier []Burst) bool {
	precedents := 0
	next := b
	for _, old := range earlier {
		alike := b.Deleted <= 2*old.Deleted && b.Overwritten <= 2*old.Overwritten && b.Purged <= 2*old.Purged &&
			strings.HasPrefix(b.Folder, undated(old.Folder))
		if alike && 2*old.Restored < old.Lost() && next.First.Sub(old.Last) >= habitSpacing {
			precedents++
			next = old
		}
	}
	return precedents >= habitRuns
}

// undated cuts a folder before its first part with a digit, so that
// logs/2026-12-20/ and logs/2026-12-21/ are the same place.
func undated(folder string) string {
	if digit := strings.IndexAny(folder, "0123456789"); digit >= 0 {
		return folder[:strings.LastIndexByte(folder[:digit], '/')+1]
	}
	return folder
}
