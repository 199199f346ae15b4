package history

// Gap is the place where a marker was removed by id, with the entries now on either side.
type Gap struct {
	Marker       Seq
	Older, Newer *Entry
}

// unhides returns the span above the older entry if no marker is left in it.
func (g Gap) unhides() (Span, bool) {
	switch {
	case g.Older == nil || g.Older.Marker:
		return Span{}, false
	case g.Newer == nil:
		return Span{Above: g.Older.Seq, Below: End}, true
	default:
		return Span{Above: g.Older.Seq, Below: g.Newer.Seq}, !g.Newer.Marker
	}
}

// Settle finishes a change that uncovered older entries, given the head as it is after that change.
// Removing the last marker above a version undeletes it. Any other removal must leave hidden content
// hidden.
func Settle(head Head, gaps []Gap, at Seq, clock Clock) Change {
	change := Change{At: at, After: &head}
	undeleted := map[Seq]bool{}
	for _, gap := range gaps {
		span, unhides := gap.unhides()
		if !unhides || undeleted[span.Above] {
			change.Events = append(change.Events, Event{Action: Unmarked, Version: gap.Marker})
			continue
		}
		undeleted[span.Above] = true
		change.Unhide = append(change.Unhide, span)
		change.Events = append(change.Events, Event{Action: Undeleted, Version: gap.Older.Seq, Size: gap.Older.Size})
	}
	live := head.Live()
	switch {
	case live != nil && undeleted[live.Seq]:
		head.Hidden = nil
	case live != nil && head.Hidden != nil:
		// A purge uncovered content that is meant to be hidden, so a stand-in marker goes on top.
		change.Add = &Entry{Seq: clock.At(head.Hidden.Since.Time()), Marker: true, StandIn: true, Owner: live.Owner}
		change.AddedBy = &head.Hidden.Actor
		head.Latest = change.Add
	case head.Deleted() && head.Hidden.Assumed:
		// Store the missing interval. It begins just above the marker, because the marker's own position may be
		// taken by a closed interval.
		head.Hidden = &Interval{Since: head.Latest.Seq.Nudged()}
		change.Open = head.Hidden
	case head.Content == nil && head.Latest != nil && head.Latest.StandIn:
		// Whoever purged every version that a listing showed expects an empty key.
		change.Remove = []Entry{*head.Latest}
		change.After = nil
	}
	return change
}
