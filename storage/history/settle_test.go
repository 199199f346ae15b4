package history_test

import (
	"testing"

	"cairn/storage/history"
)

func settle(head history.Head, gaps ...history.Gap) history.Change {
	return history.Settle(head, gaps, at(9), history.Clock{})
}

func TestRemovingTheLastMarkerAboveAVersionUndeletesItOnce(t *testing.T) {
	head := headOf(version(1))
	head.Hidden = &history.Interval{Since: at(2), Actor: ada}
	change := settle(head, history.Gap{Marker: at(3), Older: version(1)}, history.Gap{Marker: at(2), Older: version(1)})
	same(t, "events", change.Events, []history.Event{{Action: history.Undeleted, Version: at(1), Size: 7}, {Action: history.Unmarked, Version: at(2)}})
	same(t, "the intervals to close", change.Unhide, []history.Span{{Above: at(1), Below: history.End}})
	same(t, "added", change.Add, nil)
	same(t, "the hidden interval", change.After.Hidden, nil)
}

func TestRemovingOneOfTwoMarkersUndeletesNothing(t *testing.T) {
	for name, gap := range map[string]history.Gap{
		"the upper": {Marker: at(4), Older: marker(3)},
		"the lower": {Marker: at(2), Older: version(1), Newer: marker(3)},
	} {
		change := settle(headOf(marker(3), version(1)), gap)
		same(t, name+": events", change.Events, []history.Event{{Action: history.Unmarked, Version: gap.Marker}})
		same(t, name+": the intervals to close", change.Unhide, nil)
	}
}

func TestAPurgeDoesNotExposeContentThatWasDeleted(t *testing.T) {
	// The marker at 2 was reaped, and the version above it has just been purged.
	head := headOf(version(1))
	head.Hidden = &history.Interval{Since: at(2), Actor: ada}
	change := settle(head)
	if change.Add == nil || !change.Add.Marker || !change.Add.StandIn {
		t.Fatalf("got %+v, want a stand-in marker", change.Add)
	}
	same(t, "its time", change.Add.Seq.Time(), at(2).Time())
	same(t, "its actor", change.AddedBy, &ada)
	same(t, "what a read finds", change.After.Live(), nil)
}

func TestAStandInGoesWithTheLastContentButARealMarkerStays(t *testing.T) {
	standIn := marker(2)
	standIn.StandIn = true
	same(t, "a stand-in", settle(headOf(standIn)).Remove, []history.Entry{*standIn})
	same(t, "a real marker", settle(headOf(marker(2))).Remove, nil)
}
