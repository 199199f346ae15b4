package history

// Event describes a change for the activity log.
type Event struct {
	Action  Action
	Version Seq
	Size    int64
	// Destroyed is the content version that has left the history, if any. It may be soft-deleted.
	Destroyed Seq
}

// Span is the stretch of a history strictly between two positions.
type Span struct{ Above, Below Seq }

// Change is what to store for one key. Its zero value stores nothing.
type Change struct {
	// At is the position, and so the time, of the change itself.
	At     Seq
	Remove []Entry
	// Reap lists extraneous markers to remove. The last of them can be Add itself, which is then never stored.
	Reap []Entry
	Add  *Entry
	// AddedBy, if set, is recorded as the author of Add. A stand-in marker keeps the author of the deletion.
	AddedBy *Actor
	// Hide opens an interval at Add.
	Hide bool
	// Open is an interval to store as it is.
	Open *Interval
	// Unhide removes the markers in each span and closes its open intervals.
	Unhide []Span
	Events []Event
	// After is the head once the change is stored. It is nil when the change uncovers entries that the head did
	// not include. The caller must then load the head again and call Settle.
	After *Head
}

// Put makes version the latest entry. The version's Seq becomes the position of the change.
func Put(head Head, state Versioning, version Entry) Change {
	version.Null = state != Enabled
	event := Event{Action: Created, Version: version.Seq, Size: version.Size}
	if head.Live() != nil {
		event.Action = Overwritten
	}
	change := push(head, state, version, event)
	change.After.Content = change.Add
	change.After.Hidden = nil
	return change
}

// Delete deletes a key without naming a version.
func Delete(head Head, state Versioning, at Seq, actor Actor, owner string) Change {
	live := head.Live()
	if state == Off {
		if live == nil {
			return Change{After: &head}
		}
		event := Event{Action: Deleted, Version: live.Seq, Size: live.Size, Destroyed: live.Seq}
		return Change{At: at, Remove: []Entry{*live}, Events: []Event{event}, After: &Head{Floor: at}}
	}
	event := Event{Action: Marked, Version: at}
	if live != nil {
		event.Action = Deleted
		event.Size = live.Size
	}
	change := push(head, state, Entry{Seq: at, Marker: true, Null: state != Enabled, Owner: owner}, event)
	if live != nil {
		change.Hide = true
		change.After.Hidden = &Interval{Since: at, Actor: actor}
	}
	if destroyed := head.Destroys(state); destroyed != nil && destroyed.Seq == head.Content.Seq {
		change.After = nil
	}
	return change
}

// push puts an entry on top, in place of the null entry unless versioning is enabled.
func push(head Head, state Versioning, entry Entry, event Event) Change {
	after := head
	after.Latest = &entry
	after.Floor = entry.Seq
	change := Change{At: entry.Seq, Add: &entry, After: &after}
	if entry.Null {
		after.Null = &entry
	}
	if replaced := head.Replaces(state); replaced != nil {
		change.Remove = []Entry{*replaced}
	}
	if destroyed := head.Destroys(state); destroyed != nil {
		event.Destroyed = destroyed.Seq
	}
	change.Events = []Event{event}
	return change
}

// Undelete removes every marker above the newest content. It changes nothing
// when the key is not deleted.
func Undelete(head Head, at Seq) Change {
	if !head.Deleted() {
		return Change{After: &head}
	}
	after := Head{Latest: head.Content, Content: head.Content, Null: head.Null, Floor: at}
	if head.Null != nil && head.Null.Seq.After(head.Content.Seq) {
		after.Null = nil
	}
	return Change{
		At:     at,
		Unhide: []Span{{Above: head.Content.Seq, Below: End}},
		Events: []Event{{Action: Undeleted, Version: head.Content.Seq, Size: head.Content.Size}},
		After:  &after,
	}
}

// Remove takes entries out of a history. Markers are logged by Settle,
// which knows whether removing them undeleted anything.
func Remove(entries []Entry, at Seq) Change {
	change := Change{At: at, Remove: entries}
	for _, entry := range entries {
		if !entry.Marker {
			change.Events = append(change.Events, Event{Action: Purged, Version: entry.Seq, Size: entry.Size, Destroyed: entry.Seq})
		}
	}
	return change
}

// Expire is Remove for noncurrent content that an expiry rule takes. It differs only in the action that is
// logged.
func Expire(entries []Entry, at Seq) Change {
	change := Remove(entries, at)
	for i := range change.Events {
		change.Events[i].Action = Expired
	}
	return change
}
