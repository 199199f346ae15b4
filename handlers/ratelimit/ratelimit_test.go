package ratelimit

import (
	"strconv"
	"testing"
	"time"
)

func allowedOf(tries int, allow func(string) bool, name string) (allowed int) {
	for range tries {
		if allow(name) {
			allowed++
		}
	}
	return allowed
}

func TestAnAllowanceReturnsWithTimeAndIsNotSavedUp(t *testing.T) {
	now := time.Now()
	limiter := New(Rates{PerKey: 10}, func() time.Time { return now })
	for _, step := range []struct {
		wait    time.Duration
		allowed int
	}{{0, 10}, {0, 0}, {500 * time.Millisecond, 5}, {time.Hour, 10}} {
		now = now.Add(step.wait)
		if got := allowedOf(100, limiter.AllowKey, "key"); got != step.allowed {
			t.Errorf("after %v: allowed %d, want %d", step.wait, got, step.allowed)
		}
	}
	if got := allowedOf(100, limiter.AllowAddress, "192.0.2.1"); got != 100 {
		t.Errorf("a rate of 0 allowed %d of 100", got)
	}
}

func TestAnIPv6NetworkCountsAsOneAddress(t *testing.T) {
	now := time.Now()
	limiter := New(Rates{PerAddress: 1}, func() time.Time { return now })
	for _, try := range []struct {
		address string
		allowed bool
	}{{"2001:db8::1", true}, {"2001:db8::ffff:2", false}, {"2001:db8:0:1::1", true}, {"192.0.2.1", true}, {"192.0.2.2", true}, {"192.0.2.1", false}} {
		if got := limiter.AllowAddress(try.address); got != try.allowed {
			t.Errorf("%s: allowed %v, want %v", try.address, got, try.allowed)
		}
	}
}

func TestACrowdFillsNoMemoryAndFreesNoBusyCaller(t *testing.T) {
	now, crowd := time.Now(), newCallers(1)
	crowd.allow("busy", now)
	for i := range 2 * remembered {
		crowd.allow(strconv.Itoa(i), now)
		if i%1000 == 0 && crowd.allow("busy", now) {
			t.Fatalf("the busy caller was forgotten after %d others", i)
		}
	}
	if got := crowd.recent.Len(); got != remembered {
		t.Errorf("remembers %d callers, want %d", got, remembered)
	}
}
