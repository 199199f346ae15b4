package history_test

import (
	"testing"
	"time"

	"cairn/storage/history"
)

func TestAMarkersKindFollowsFromWhatLiesAroundIt(t *testing.T) {
	deleted := headOf(marker(3), marker(2), version(1))
	same(t, "the latest, over content", deleted.KindOf(*marker(3)), history.Guarding)
	same(t, "under another marker", deleted.KindOf(*marker(2)), history.Buried)
	same(t, "under content", headOf(version(3), marker(2)).KindOf(*marker(2)), history.Buried)
	same(t, "with no content", headOf(marker(3), marker(2)).KindOf(*marker(3)), history.Lone)
}

func TestReapingNeverTakesTheMarkerThatKeepsAKeyDeleted(t *testing.T) {
	both := []history.Entry{*marker(2), *marker(3)}
	change := history.Reap(headOf(marker(3), marker(2), version(1)), both)
	same(t, "reaped over content", change.Reap, both[:1])
	same(t, "the key stays deleted", change.After.Deleted(), true)

	change = history.Reap(headOf(marker(3), marker(2)), both)
	same(t, "reaped with no content", change.Reap, both)
	same(t, "the head of the emptied key", change.After, &history.Head{Floor: at(3)})
}

func TestAMarkerStaysForTheMostLastingReason(t *testing.T) {
	usual := history.DefaultReaping
	for want, c := range map[history.Stay]struct {
		settings history.Reaping
		kind     history.MarkerKind
		now      int
	}{
		history.StaysGuarding: {history.Reaping{}, history.Guarding, 600},
		history.StaysOff:      {history.Reaping{Keep: 2}, history.Buried, 600},
		history.StaysKept:     {history.Reaping{Background: true, Keep: 2, MinAge: time.Hour}, history.Buried, 1},
		history.StaysYoung:    {usual, history.Buried, 59},
		history.StaysAwaiting: {history.Reaping{Background: true, ReconciledUntil: &start}, history.Lone, 600},
		history.StaysUnseen:   {history.Reaping{InBand: true}, history.Lone, 600},
		history.StaysDue:      {usual, history.Buried, 60},
	} {
		same(t, string(want), c.settings.Judge(c.kind, *marker(0), 1, at(c.now).Time()), want)
	}
}

func TestAWriteReapsWhatTheTopOfItsKeyProvesExtraneous(t *testing.T) {
	eager := history.Reaping{InBand: true}
	put := func(settings history.Reaping, head history.Head) []history.Entry {
		return settings.WhileWriting(head, history.Put(head, history.Enabled, *version(9))).Reap
	}
	remove := func(settings history.Reaping, head history.Head) []history.Entry {
		return settings.WhileWriting(head, history.Delete(head, history.Enabled, at(9), ada, "")).Reap
	}
	deleted := headOf(marker(2), version(1))
	same(t, "a put over a marker", put(eager, deleted), []history.Entry{*marker(2)})
	same(t, "a put over a young marker", put(history.DefaultReaping, deleted), nil)
	same(t, "a put with in-band reaping off", put(history.Reaping{Background: true}, deleted), nil)
	same(t, "a second delete", remove(eager, deleted), []history.Entry{*marker(2)})
	same(t, "a first delete", remove(eager, headOf(version(1))), nil)
	same(t, "a delete of no key", remove(eager, history.Head{}), []history.Entry{*marker(9)})
}
