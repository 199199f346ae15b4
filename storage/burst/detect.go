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
	// fresh is how long after writing a file an actor can replace or delete it as routine work.
	fresh = time.Hour
	// generation is how much later than one file another must be written to count as its successor, rather than
	// as part of the same upload.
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

// Write describes how the lost content was written.
type Write struct {
	At   time.Time
	Size int64
	// Own is true if the actor who took the content also wrote it.
	Own bool
	// Overwrite is true if the content itself replaced other content.
	Overwrite bool
}

// routine reports whether the actor was only renewing its own recent output: overwriting a file with one of
// similar size, overwriting it yet again, or deleting it while writing its successors.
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

// Detect finds a burst among one actor's recent losses. The argument busy says when that actor was changing
// files, and files is how many files the bucket holds now.
func Detect(losses []Loss, busy []Work, files int64) (Run, bool) {
	span := lastSpan(busy)
	losses = slices.DeleteFunc(slices.Clone(losses), func(l Loss) bool {
		return l.routine(busy) || l.At.Before(span.First) || span.Last.Sub(l.At) > Window
	})
	victims, keys := existingTogether(losses)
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
		run.First = firstLoss
		run.Cut = true
	}
	return run, true
}

// existingTogether finds the instant at which the most lost files existed at once. It returns the losses of
// those files, and the number of their keys. This tells a burst from lock files, which come and go in turn:
// however many of those are deleted, few ever existed at once.
func existingTogether(losses []Loss) (victims []Loss, keys int) {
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
	existing := map[string]int{}
	for _, e := range edges {
		existing[e.key] += e.change
		if existing[e.key] == 0 {
			delete(existing, e.key)
		} else if e.change > 0 && len(existing) >= keys {
			peak = e.at
			keys = len(existing)
		}
	}
	for _, l := range losses {
		if !l.Old.At.After(peak) && l.At.After(peak) {
			victims = append(victims, l)
		}
	}
	return victims, keys
}
