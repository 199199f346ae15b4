package recovery_test

import (
	"slices"
	"testing"
	"time"

	"cairn/storage/recovery"
)

// In these tests the newest soft-deleted version was written at second 5.

var (
	onlyReinstate = []recovery.Action{recovery.Reinstate}
	andUnhide     = []recovery.Action{recovery.Reinstate, recovery.Unhide}
)

func actionsOf(item recovery.Item) (actions []recovery.Action) {
	for _, step := range item.Steps {
		actions = append(actions, step.Action)
	}
	return actions
}

func TestAnUndeleteShowsAFileAgainUnlessItWasDeletedBeforeTheIncident(t *testing.T) {
	incident := time.Unix(10, 0)
	for name, c := range map[string]struct {
		removed      recovery.Removed
		want         recovery.Outcome
		actions      []recovery.Action
		staysDeleted bool
	}{
		"all purged":                  {want: recovery.Undeleted, actions: andUnhide},
		"an old version purged":       {removed: recovery.Removed{Now: live(7), Content: at(7)}, want: recovery.Reinstated, actions: onlyReinstate},
		"the current version purged":  {removed: recovery.Removed{Now: live(3), Content: at(3)}, want: recovery.Restored, actions: onlyReinstate},
		"an older deletion uncovered": {removed: recovery.Removed{Now: deleted(4), Content: at(3)}, want: recovery.Undeleted, actions: andUnhide},
		"a newer version is deleted":  {removed: recovery.Removed{Now: deleted(8), Content: at(7)}, want: recovery.Reinstated, actions: onlyReinstate},
		"deleted in the incident":     {removed: recovery.Removed{Earlier: at(10), CoversEarlier: true}, want: recovery.Undeleted, actions: andUnhide},
		"deleted before it":           {removed: recovery.Removed{Earlier: at(9), CoversEarlier: true}, want: recovery.Reinstated, actions: onlyReinstate, staysDeleted: true},
		"deleted by someone else":     {removed: recovery.Removed{Earlier: at(11)}, want: recovery.Reinstated, actions: onlyReinstate, staysDeleted: true},
	} {
		c.removed.Newest = at(5)
		item := c.removed.Undelete(incident)
		if item.Outcome != c.want || !slices.Equal(actionsOf(item), c.actions) || item.Steps[0].Before != c.removed.Now {
			t.Fatalf("%s: got %+v", name, item)
		}
		if renews := !item.Steps[0].DeletedAt.IsZero(); renews != c.staysDeleted || (item.Reason == recovery.StaysDeleted) != c.staysDeleted {
			t.Errorf("%s: got %+v", name, item)
		}
	}
}

func TestARollbackReinstatesWhatItCanWithoutChangingItsResult(t *testing.T) {
	for name, c := range map[string]struct {
		spec        recovery.Spec
		drift       recovery.Drift
		unversioned bool
		want        recovery.Outcome
		actions     []recovery.Action
	}{
		"purged":                    {drift: recovery.Drift{Then: at(5)}, want: recovery.Restored, actions: andUnhide},
		"purged over an older one":  {drift: recovery.Drift{Then: at(5), Now: live(3)}, want: recovery.Restored, actions: onlyReinstate},
		"purged and written again":  {drift: recovery.Drift{Then: at(5), Now: live(7)}, want: recovery.Restored, actions: []recovery.Action{recovery.Reinstate, recovery.Revert}},
		"deleted then, written now": {drift: recovery.Drift{Now: live(7)}, want: recovery.Deleted, actions: []recovery.Action{recovery.Reinstate, recovery.Hide}},
		"deleted then and now":      {want: recovery.Reinstated, actions: onlyReinstate},
		"an old version purged":     {drift: recovery.Drift{Then: at(7), Now: live(7), Same: true}, want: recovery.Reinstated, actions: onlyReinstate},
		"out of the history then":   {drift: recovery.Drift{Then: at(3), Now: live(3), Same: true}, want: recovery.Unchanged},
		"the one it needs is gone":  {drift: recovery.Drift{Lost: true}, want: recovery.Lost},
		"changed by others only":    {spec: recovery.Spec{By: "ada"}, drift: recovery.Drift{Then: at(5), Now: live(3), Others: at(9)}, want: recovery.Unchanged},

		"unversioned, deleted":     {unversioned: true, drift: recovery.Drift{Then: at(5)}, want: recovery.Restored, actions: andUnhide},
		"unversioned, overwritten": {unversioned: true, drift: recovery.Drift{Then: at(5), Now: live(7)}, want: recovery.Restored, actions: []recovery.Action{recovery.Revert}},
		"unversioned, absent then": {unversioned: true, want: recovery.Unchanged},
	} {
		removed := recovery.Removed{Newest: at(5), Now: c.drift.Now, Content: c.drift.Now.At}
		item := removed.RollBack(recovery.RollBack(c.spec, c.drift), c.drift, !c.unversioned)
		if item.Outcome != c.want || !slices.Equal(actionsOf(item), c.actions) {
			t.Errorf("%s: got %+v", name, item)
		}
	}
}
