package web

import (
	"testing"
	"time"
)

func TestTimeLeftIsRoundedToTheNearestUnit(t *testing.T) {
	const day = 24 * time.Hour
	for left, want := range map[time.Duration]string{
		7*day - time.Minute: "in 7 days", 6*day + time.Hour: "in 6 days", 30*day - time.Hour: "in 30 days", day - time.Minute: "in 1 day",
		23 * time.Hour: "in 23 hours", time.Hour - 10*time.Second: "in 1 hour", 10 * time.Minute: "in 10 minutes", -time.Hour: "now",
	} {
		if got := timeUntil(time.Now().Add(left)); got != want {
			t.Errorf("%s is written %q, want %q", left, got, want)
		}
	}
}
