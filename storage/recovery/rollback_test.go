package recovery_test

import (
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"cairn/storage/history"
	"cairn/storage/recovery"
)

func at(second int64) history.Seq { return history.First(time.Unix(second, 0)) }

func live(second int64) recovery.KeyState { return recovery.KeyState{At: at(second)} }

func deleted(second int64) recovery.KeyState { return recovery.KeyState{At: at(second), Deleted: true} }

func TestARollbackReturnsEachKeyToHowItStood(t *testing.T) {
	byAda := recovery.Spec{By: "ada"}
	for name, c := range map[string]struct {
		spec  recovery.Spec
		drift recovery.Drift
		want  recovery.Outcome
		steps []recovery.Step
	}{
		"overwritten":        {drift: recovery.Drift{Then: at(1), Now: live(2)}, want: recovery.Restored, steps: []recovery.Step{{Action: recovery.Revert, Source: at(1), Before: live(2)}}},
		"deleted":            {drift: recovery.Drift{Then: at(1), Now: deleted(2)}, want: recovery.Restored, steps: []recovery.Step{{Action: recovery.Revert, Source: at(1), Before: deleted(2)}}},
		"new":                {drift: recovery.Drift{Now: live(2)}, want: recovery.Deleted, steps: []recovery.Step{{Action: recovery.Hide, Before: live(2)}}},
		"new, and kept":      {spec: recovery.Spec{KeepNew: true}, drift: recovery.Drift{Now: live(2)}, want: recovery.Kept},
		"new, and deleted":   {drift: recovery.Drift{Now: deleted(3)}, want: recovery.Unchanged},
		"rewritten the same": {drift: recovery.Drift{Then: at(1), Now: live(2), Same: true}, want: recovery.Unchanged},
		"purged":             {drift: recovery.Drift{Lost: true, Now: live(2)}, want: recovery.Lost},

		"changed by others only":   {spec: byAda, drift: recovery.Drift{Then: at(1), Now: live(2), Others: at(2)}, want: recovery.Unchanged},
		"changed by others since":  {spec: byAda, drift: recovery.Drift{Then: at(1), Now: live(3), Theirs: at(2), Others: at(3)}, want: recovery.Skipped},
		"changed by others before": {spec: byAda, drift: recovery.Drift{Then: at(2), Now: live(3), Theirs: at(3), Others: at(2)}, want: recovery.Restored, steps: []recovery.Step{{Action: recovery.Revert, Source: at(2), Before: live(3)}}},
	} {
		item := recovery.RollBack(c.spec, c.drift)
		if difference := cmp.Diff(c.steps, item.Steps); item.Outcome != c.want || difference != "" {
			t.Errorf("%s: got %s, want %s; the steps (-want +got):\n%s", name, item.Outcome, c.want, difference)
		}
	}
}

func TestAnUndoTakesTheStepsBackInReverseOrder(t *testing.T) {
	move := recovery.Item{Key: "from", Outcome: recovery.Moved, Steps: []recovery.Step{
		{Action: recovery.Import, Key: "to", Source: at(1), Before: live(2), After: live(3)},
		{Action: recovery.Hide, Before: live(1), After: deleted(4)},
	}}
	want := recovery.Item{Key: "from", Outcome: recovery.Moved, Steps: []recovery.Step{
		{Action: recovery.Unhide, Source: at(1), Before: deleted(4)},
		{Action: recovery.Revert, Key: "to", Source: at(2), Before: live(3)},
	}}
	if difference := cmp.Diff(want, move.Inverse()); difference != "" {
		t.Errorf("a move onto a file (-want +got):\n%s", difference)
	}

	undelete := recovery.Item{Outcome: recovery.Undeleted, Steps: []recovery.Step{{Action: recovery.Unhide, Before: deleted(2), After: live(1)}}}
	want = recovery.Item{Outcome: recovery.Deleted, Steps: []recovery.Step{{Action: recovery.Hide, Before: live(1)}}}
	if difference := cmp.Diff(want, undelete.Inverse()); difference != "" {
		t.Errorf("an undelete (-want +got):\n%s", difference)
	}
}
