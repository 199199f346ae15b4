package burst

import (
	"slices"
	"time"

	"cairn/storage/history"
)

// Span is the time from one change to another, both included.
type Span struct{ First, Last time.Time }

// Work is a span in which an actor made changes of one kind.
type Work struct {
	Span
	Action history.Action
}

// lastSpan joins the newest spans, back to the first silence longer than Pause.
func lastSpan(busy []Work) (joined Span) {
	for _, span := range slices.SortedFunc(slices.Values(busy), func(a, b Work) int { return a.First.Compare(b.First) }) {
		if span.First.Sub(joined.Last) > Pause {
			joined = span.Span
		}
		joined.Last = later(joined.Last, span.Last)
	}
	return joined
}

// Run is the time that a burst took.
type Run struct {
	Span
	// LastLoss is when the run last took content that existed before the run began.
	LastLoss time.Time
	// Cut is true if the actor was doing other work just before First, which the run must not grow to include.
	Cut bool
}

// TakesIn reports whether a change at t belongs to the run. The run ends when the actor pauses, or, for an
// actor that never pauses, one Window after its last loss.
func (r Run) TakesIn(t time.Time) bool { return t.Sub(r.Last) <= Pause && t.Sub(r.LastLoss) <= Window }

// Extend adds the actor's further changes, which include any that committed late.
func (r Run) Extend(losses []Loss, busy []Work) Run {
	span := lastSpan(busy)
	r.Last = later(r.Last, span.Last)
	if !r.Cut && span.First.Before(r.First) && r.First.Sub(span.First) <= Pause {
		r.First = span.First
	}
	for _, l := range losses {
		if !l.routine(busy) && (!l.Old.Own || l.Old.At.Before(r.First)) {
			r.LastLoss = later(r.LastLoss, l.At)
		}
	}
	return r
}

func later(a, b time.Time) time.Time {
	if b.After(a) {
		return b
	}
	return a
}
