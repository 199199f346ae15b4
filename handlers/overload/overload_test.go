package overload

import (
	"testing"
	"testing/synctest"
	"time"
)

func fill(t *testing.T, gate *Gate, anonymous bool) (passes []Pass) {
	for {
		pass, entered := gate.Enter(t.Context(), anonymous)
		if !entered {
			pass.Leave()
			return passes
		}
		passes = append(passes, pass)
	}
}

func TestAnonymousCallersLeaveAQuarterOfThePlaces(t *testing.T) {
	gate := New(8, 0)
	if strangers, users := len(fill(t, gate, true)), len(fill(t, gate, false)); strangers != 6 || users != 2 {
		t.Errorf("%d anonymous and %d signed requests entered, want 6 and 2", strangers, users)
	}
}

func TestARequestWaitsForAPlaceUnlessTheLineIsFullOrTooSlow(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		gate := New(2, time.Second)
		inside, began := fill(t, gate, false), time.Now()
		outcomes := make(chan bool, 3)
		for range cap(outcomes) {
			go func() {
				_, entered := gate.Enter(t.Context(), false)
				outcomes <- entered
			}()
		}
		expect := func(entered bool, after time.Duration) {
			t.Helper()
			if got := <-outcomes; got != entered || time.Since(began) != after {
				t.Errorf("entered: %v after %v, want %v after %v", got, time.Since(began), entered, after)
			}
		}
		expect(false, 0)
		inside[0].Leave()
		expect(true, 0)
		expect(false, time.Second)
	})
}

func TestLongBodiesShareABudgetAndShortOnesNeedNone(t *testing.T) {
	passes := fill(t, New(3, 0), false)
	hold := func(pass int, bytes int64, want bool) {
		t.Helper()
		if got := passes[pass].ReserveBody(t.Context(), bytes); got != want {
			t.Errorf("room for %d bytes: %v, want %v", bytes, got, want)
		}
	}
	hold(0, 16<<20, true)
	hold(1, 16<<20, true)
	hold(2, 1<<20, false)
	hold(2, 100<<10, true)
	passes[0].Leave()
	hold(2, 1<<20, true)
}
