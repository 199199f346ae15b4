package burst

import (
	"cmp"
	"slices"
	"time"

	"cairn/storage/history"
)

const (
	// Pause is the longest silence within one run.
	Pause = 2 * time.Minute
	// Window is the time within which enough files must be lost.
	Window = 10 * time.Minute
	// MinFiles is the smallest burst, in the smallest bucket.
	MinFiles = 10
	// fresh is how long an actor's own output is theirs to renew.
	fresh = time.Hour
	// generation is how much later a file must be to follow another, not accompany it.
	generation = 30 * time.Second
)

// Loss is a delete, an overwrite or a purge, with what is known of the content it took.
type Loss struct {
	At     time.Time
	Key    string
	Action history.Action
	// Size is that of the new content, for an overwrite.
	Size int64
	Old  Write
}

// Write is how some content came to be.
type Write struct {
	At   time.Time
	Size int64
	// Own is true if the actor who took the content also wrote it, and Overwrite if it replaced other content.
	Own, Overwrite bool
}

// routine reports an actor renewing its own recent output: rewriting it with
// something like it, or deleting it while writing the files that follow it.
func (l Loss) routine(busy []Work) bool {
	if !l.Old.Own || l.At.Sub(l.Old.At) > fresh {
		return false
	}
	if l.Action == history.Overwritten {
		return l.Old.Overwrite || l.Size <= 2*l.Old.Size && l.Old.Size <= 2*l.Size
	}
	return slices.ContainsFunc(busy, func(w Work) bool {
		return w.Action == history.Created && w.Last.Sub(l.Old.At) >= generation && l.At.Sub(w.Last) <= Pause
	})
}

// threshold is how many files make a burst in a bucket that held this many.
func threshold(files int64) int { return int(max(MinFiles, min(files/2, 20), min(files/10, 200))) }

// Detect finds a burst among one actor's recent losses. Busy is when that actor
// was changing files; files is how many the bucket now holds.
func Detect(losses []Loss, busy []Work, files int64) (Run, bool) {
	span := lastSpan(busy)
	losses = slices.DeleteFunc(slices.Clone(losses), func(l Loss) bool {
		return l.routine(busy) || l.At.Before(span.First) || span.Last.Sub(l.At) > Window
	})
	victims, keys := standingTogether(losses)
	for _, l := range victims {
		if l.Action == history.Deleted {
			files++
		}
	}
	if keys < threshold(files) {
		return Run{}, false
	}
	byTime := func(a, b Loss) int { return a.At.Compare(b.At) }
	run := Run{Span: span, LastLoss: slices.MaxFunc(victims, byTime).At}
	// Undoing the burst must not undo the work that the actor was doing before it.
	firstLoss := slices.MinFunc(victims, byTime).At
	wroteThem := slices.ContainsFunc(victims, func(l Loss) bool { return l.Old.Own && !l.Old.At.Before(span.First) })
	if wroteThem || firstLoss.Sub(span.First) > Window {
		run.First, run.Cut = firstLoss, true
	}
	return run, true
}

// standingTogether finds the instant at which most of the lost files existed side
// by side, and returns their losses and their number. Lock files come and go in
// turn, so however many are deleted, few ever stood together.
func standingTogether(losses []Loss) (victims []Loss, keys int) {
	type edge struct {
		at     time.Time
		key    string
		change int
	}
	var edges []edge
	for _, l := range losses {
		if l.Old.At.Before(l.At) {
			edges = append(edges, edge{l.Old.At, l.Key, 1}, edge{l.At, l.Key, -1})
		}
	}
	slices.SortFunc(edges, func(a, b edge) int { return cmp.Or(a.at.Compare(b.at), a.change-b.change) })
	var peak time.Time
	standing := map[string]int{}
	for _, e := range edges {
		if standing[e.key] += e.change; standing[e.key] == 0 {
			delete(standing, e.key)
		} else if e.change > 0 && len(standing) >= keys {
			peak, keys = e.at, len(standing)
		}
	}
	for _, l := range losses {
		if !l.Old.At.After(peak) && l.At.After(peak) {
			victims = append(victims, l)
		}
	}
	return victims, keys
}
