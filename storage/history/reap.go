package history

import (
	"slices"
	"time"
)

// Reaping is how a bucket's extraneous markers are cleared away.
type Reaping struct {
	InBand     bool `json:"in_band"`
	Background bool `json:"background"`
	// MinAge leaves young markers, so that S3 clients see the stacking that they expect.
	MinAge time.Duration `json:"min_age"`
	// Keep is how many of a key's newest markers are left.
	Keep int `json:"keep"`
	// ReconciledUntil is set only if there are other sites, and is the time up to which all of them have been
	// reconciled. A later lone marker stays, since an older write that it must hide may still arrive.
	ReconciledUntil *time.Time `json:"-"`
}

// DefaultReaping applies until an owner chooses otherwise.
var DefaultReaping = Reaping{InBand: true, Background: true, MinAge: time.Hour}

// Cutoff returns the newest position at which a marker is old enough to be reaped.
func (r Reaping) Cutoff(now time.Time) Seq { return Last(now.Add(-r.MinAge)) }

// Awaits reports whether a lone marker must wait for other sites.
func (r Reaping) Awaits(marker Entry) bool {
	return r.ReconciledUntil != nil && !marker.Seq.Time().Before(*r.ReconciledUntil)
}

// MarkerKind is what a marker does for its key.
type MarkerKind string

// A guarding marker keeps content deleted. The other kinds are extraneous.
const (
	Guarding MarkerKind = "guarding"
	Buried   MarkerKind = "buried"
	Lone     MarkerKind = "lone"
)

// KindOf classifies one of the key's markers.
func (h Head) KindOf(marker Entry) MarkerKind {
	switch {
	case h.Content == nil:
		return Lone
	case marker.Seq == h.Latest.Seq:
		return Guarding
	default:
		return Buried
	}
}

// Guard returns the key's guarding marker, or nil.
func (h Head) Guard() *Entry {
	if h.Deleted() {
		return h.Latest
	}
	return nil
}

// OnlyMarkers reports whether the key has markers but no content, which makes them all lone.
func (h Head) OnlyMarkers() bool { return h.Latest != nil && h.Content == nil }

// Stay is why a marker is still there.
type Stay string

// The reasons why a marker stays, with the longest-lasting first.
const (
	StaysGuarding Stay = "guarding"
	StaysOff      Stay = "off"
	StaysKept     Stay = "kept"
	StaysYoung    Stay = "young"
	// StaysAwaiting is a lone marker from after the last reconciliation with every site.
	StaysAwaiting Stay = "awaiting"
	// StaysUnseen is a marker that waits for a write to its key, since no pass visits its bucket.
	StaysUnseen Stay = "unseen"
	// StaysDue is a marker that the next pass takes.
	StaysDue Stay = "due"
)

// Judge tells why a marker stays, given how many of its key's markers are newer.
func (r Reaping) Judge(kind MarkerKind, marker Entry, newer int, now time.Time) Stay {
	switch {
	case kind == Guarding:
		return StaysGuarding
	case !r.InBand && !r.Background:
		return StaysOff
	case newer < r.Keep:
		return StaysKept
	case marker.Seq.After(r.Cutoff(now)):
		return StaysYoung
	case kind == Lone && r.Awaits(marker):
		return StaysAwaiting
	case !r.Background:
		return StaysUnseen
	default:
		return StaysDue
	}
}

// Reap removes the given markers, except a guarding one. They must be the key's oldest markers, so that the
// latest entry is only ever removed together with all the others.
func Reap(head Head, markers []Entry) Change {
	reaped := slices.DeleteFunc(slices.Clone(markers), func(marker Entry) bool { return head.KindOf(marker) == Guarding })
	if len(reaped) > 0 && reaped[len(reaped)-1].Seq == head.Latest.Seq {
		head = Head{Floor: head.Floor}
	}
	return Change{Reap: reaped, After: &head}
}

// WhileWriting does in-band reaping. Given a change that puts an entry on top, it adds the removal of those
// markers that the key's top three entries are enough to prove extraneous.
func (r Reaping) WhileWriting(before Head, change Change) Change {
	if !r.InBand || change.Add == nil || change.After == nil {
		return change
	}
	newer, left := 0, 0
	due := func(marker Entry) bool {
		stay := r.Judge(change.After.KindOf(marker), marker, newer, change.At.Time())
		return stay == StaysDue || stay == StaysUnseen
	}
	ownIsDue := change.Add.Marker && due(*change.Add)
	if change.Add.Marker {
		newer++
	}
	for _, entry := range []*Entry{before.Latest, before.Second} {
		if entry == nil || !entry.Marker || slices.ContainsFunc(change.Remove, func(gone Entry) bool { return gone.Seq == entry.Seq }) {
			continue
		}
		if due(*entry) {
			change.Reap = append(change.Reap, *entry)
		} else {
			left++
		}
		newer++
	}
	// The new marker goes too if it is lone, and nothing can be left below it.
	if ownIsDue && left == 0 && before.Second == nil {
		change.Reap = append(change.Reap, *change.Add)
		change.After = &Head{Floor: change.At}
	}
	return change
}
