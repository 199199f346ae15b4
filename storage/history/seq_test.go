package history

import (
	"strings"
	"testing"
	"time"
)

func FuzzAVersionIDHasOneSpelling(f *testing.F) {
	for _, seed := range []string{"", "null", strings.Repeat("0", 32), strings.Repeat("f", 32), strings.Repeat("F", 32), strings.Repeat("g", 32)} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if seq, err := ParseSeq(text); err == nil && (seq.String() != text || seq.IsZero()) {
			t.Errorf("%q was read as %s", text, seq)
		}
	})
}

func TestTheNextPositionIsPastTheFloorWhateverTheClockSays(t *testing.T) {
	now := time.Date(2030, 1, 1, 0, 0, 0, 0, time.UTC)
	clock := Clock{Now: func() time.Time { return now }}
	for floor, want := range map[Seq]time.Time{
		{}: now, Last(now): now.Add(time.Microsecond), First(now): now.Add(time.Microsecond),
		Last(now.Add(time.Hour)): now.Add(time.Hour + time.Microsecond),
	} {
		if next := clock.Next(floor); !next.After(floor) || !next.Time().Equal(want) {
			t.Errorf("after %s came %s, at %v; want it at %v", floor, next, next.Time(), want)
		}
	}
}
