package typed_test

import (
	"testing"
	"time"

	"cairn/storage/typed"
)

func TestAPeriodIsWrittenInItsLargestUnitAndReadsBack(t *testing.T) {
	for want, length := range map[string]time.Duration{
		"0 days": 0, "1 day": 24 * time.Hour, "7 days": 7 * 24 * time.Hour, "365 days": 365 * 24 * time.Hour, "1 hour": time.Hour,
		"36 hours": 36 * time.Hour, "1 minute": time.Minute, "90 minutes": 90 * time.Minute, "1 second": time.Second,
		"61 seconds": 61 * time.Second, "1500 ms": 1500 * time.Millisecond,
	} {
		if got := typed.Period(length); got != want {
			t.Errorf("%v is written as %q, want %q", length, got, want)
		}
		if got, err := typed.Duration(want); got != length || err != nil {
			t.Errorf("%q is read as %v (error %v), want %v", want, got, err, length)
		}
	}
}
