package accounts

import (
	"testing"
	"time"
)

func TestTheWaitAfterWrongCodesIsNotLengthenedBySettingTheClockBack(t *testing.T) {
	f := newFixture(t)
	ada := f.add("ada")
	factor := f.enrol(ada)
	f.clock = f.clock.Add(2 * time.Hour)
	for range freeGuesses {
		expect(t, f.verify(ada, wrongCode), ErrWrongCode)
	}
	f.clock = f.clock.Add(-2 * time.Hour)
	expect(t, f.verify(ada, f.code(factor.Seed, 0)), ErrCodesThrottled)
	f.clock = f.clock.Add(shortestWait + time.Second)
	expect(t, f.verify(ada, f.code(factor.Seed, 0)), nil)
}
