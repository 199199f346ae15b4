package history_test

import (
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"cairn/storage/history"
)

var (
	start = time.Date(2026, 1, 1, 0, 0, 0, 0, time.UTC)
	ada   = history.Actor{UserID: "ada"}
)

// at is the position that lies some minutes after the start.
func at(minutes int) history.Seq {
	return history.First(start.Add(time.Duration(minutes) * time.Minute))
}

func version(minutes int) *history.Entry { return &history.Entry{Seq: at(minutes), Size: 7} }
func marker(minutes int) *history.Entry  { return &history.Entry{Seq: at(minutes), Marker: true} }

func null(entry *history.Entry) *history.Entry {
	entry.Null = true
	return entry
}

// headOf builds the head of a history, given newest first. The lowest marker above the content hid it.
func headOf(entries ...*history.Entry) history.Head {
	var head history.Head
	var hiddenSince history.Seq
	for i, entry := range entries {
		switch i {
		case 0:
			head.Latest, head.Floor = entry, entry.Seq
		case 1:
			head.Second = entry
		}
		if entry.Null {
			head.Null = entry
		}
		if head.Content == nil && entry.Marker {
			hiddenSince = entry.Seq
		} else if head.Content == nil {
			head.Content = entry
		}
	}
	if head.Deleted() {
		head.Hidden = &history.Interval{Since: hiddenSince, Actor: ada}
	}
	return head
}

func same[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if difference := cmp.Diff(want, got); difference != "" {
		t.Errorf("%s (-want +got):\n%s", what, difference)
	}
}

func TestAPutDestroysOnlyNullContentAndOnlyWithoutVersioning(t *testing.T) {
	for name, c := range map[string]struct {
		head      history.Head
		state     history.Versioning
		action    history.Action
		removed   []history.Entry
		destroyed history.Seq
	}{
		"a new key":                      {history.Head{}, history.Off, history.Created, nil, history.Seq{}},
		"versioning off":                 {headOf(null(version(1))), history.Off, history.Overwritten, []history.Entry{*null(version(1))}, at(1)},
		"enabled, over a null version":   {headOf(null(version(1))), history.Enabled, history.Overwritten, nil, history.Seq{}},
		"enabled, over a marker":         {headOf(marker(2), version(1)), history.Enabled, history.Created, nil, history.Seq{}},
		"suspended, over a real version": {headOf(version(1)), history.Suspended, history.Overwritten, nil, history.Seq{}},
		"suspended, with an old null":    {headOf(version(2), null(version(1))), history.Suspended, history.Overwritten, []history.Entry{*null(version(1))}, at(1)},
		"suspended, over a null marker":  {headOf(null(marker(2)), version(1)), history.Suspended, history.Created, []history.Entry{*null(marker(2))}, history.Seq{}},
	} {
		change := history.Put(c.head, c.state, *version(9))
		same(t, name+": removed", change.Remove, c.removed)
		same(t, name+": events", change.Events, []history.Event{{Action: c.action, Version: at(9), Size: 7, Destroyed: c.destroyed}})
		same(t, name+": the new version is null", change.Add.Null, c.state != history.Enabled)
		same(t, name+": what a read finds", change.After.Live(), change.Add)
		same(t, name+": the hidden interval", change.After.Hidden, nil)
	}
}

func TestADeleteHidesContentWhereVersionsAreKept(t *testing.T) {
	first := history.Delete(headOf(version(1)), history.Enabled, at(2), ada, "ada")
	same(t, "removed", first.Remove, nil)
	same(t, "events", first.Events, []history.Event{{Action: history.Deleted, Version: at(2), Size: 7}})
	same(t, "it opens an interval", first.Hide, true)
	same(t, "the key is deleted", first.After.Deleted(), true)

	second := history.Delete(*first.After, history.Enabled, at(3), history.Actor{UserID: "ben"}, "ben")
	same(t, "a second delete's events", second.Events, []history.Event{{Action: history.Marked, Version: at(3)}})
	same(t, "a second delete opens an interval", second.Hide, false)
	same(t, "who hid it", second.After.Hidden, &history.Interval{Since: at(2), Actor: ada})
}

func TestADeleteWithVersioningOffLeavesNothing(t *testing.T) {
	change := history.Delete(headOf(null(version(1))), history.Off, at(2), ada, "ada")
	same(t, "added", change.Add, nil)
	same(t, "removed", change.Remove, []history.Entry{*null(version(1))})
	same(t, "destroyed", change.Events[0].Destroyed, at(1))
	same(t, "of a key that is absent", history.Delete(history.Head{}, history.Off, at(2), ada, "ada"), history.Change{After: &history.Head{}})
}

func TestASuspendedDeleteAsksForTheHeadAgainOnlyIfItDestroysTheNewestContent(t *testing.T) {
	newest := history.Delete(headOf(null(version(2)), version(1)), history.Suspended, at(3), ada, "ada")
	same(t, "destroyed on top", newest.Events[0].Destroyed, at(2))
	same(t, "the head is unknown", newest.After, nil)

	older := history.Delete(headOf(version(2), null(version(1))), history.Suspended, at(3), ada, "ada")
	same(t, "destroyed below", older.Events[0].Destroyed, at(1))
	same(t, "the content that is hidden", older.After.Content, version(2))
}

func TestAnUndeleteUncoversTheNewestContent(t *testing.T) {
	change := history.Undelete(headOf(null(marker(4)), marker(3), version(2), version(1)), at(5))
	same(t, "the markers to remove", change.Unhide, []history.Span{{Above: at(2), Below: history.End}})
	same(t, "the head", change.After, &history.Head{Latest: version(2), Content: version(2), Floor: at(5)})

	for name, head := range map[string]history.Head{"a live key": headOf(version(1)), "only markers": headOf(marker(1)), "no key": {}} {
		same(t, name, history.Undelete(head, at(5)), history.Change{After: &head})
	}
}

func TestRemovingContentIsLoggedAsDestroyingIt(t *testing.T) {
	entries := []history.Entry{*marker(2), *version(1)}
	event := history.Event{Action: history.Purged, Version: at(1), Size: 7, Destroyed: at(1)}
	same(t, "a purge", history.Remove(entries, at(3)), history.Change{At: at(3), Remove: entries, Events: []history.Event{event}})
	event.Action = history.Expired
	same(t, "an expiry", history.Expire(entries, at(3)).Events, []history.Event{event})
}
