package accounts

import (
	"net/netip"
	"sync"
	"time"

	"github.com/hashicorp/golang-lru/v2/simplelru"
)

// An allowance permits a burst of wrong guesses, then one each interval.
type allowance struct {
	burst    int
	interval time.Duration
}

// The tightest limit is on one address guessing at one account, so that a
// single stranger cannot lock its owner out.
var (
	perPair    = allowance{burst: 5, interval: time.Minute}
	perAddress = allowance{burst: 30, interval: 10 * time.Second}
	perAccount = allowance{burst: 50, interval: 10 * time.Second}
)

const rememberedGuessers = 20_000

type guesser struct {
	account, network string
	allowance
}

// throttle limits wrong passwords. Each guess is a debt of one interval, and throttle keeps the time at
// which each guesser's debt is paid off. It does not use x/time/rate, which cannot give a used token back.
type throttle struct {
	mu      sync.Mutex
	paidOff *simplelru.LRU[guesser, time.Time]
}

func newThrottle() *throttle {
	paidOff, _ := simplelru.NewLRU[guesser, time.Time](rememberedGuessers, nil) // fails only for a size below 1
	return &throttle{paidOff: paidOff}
}

func guessers(account, address string) []guesser {
	network := NetworkOf(address)
	return []guesser{{account, network, perPair}, {"", network, perAddress}, {account, "", perAccount}}
}

// charge counts a guess, and reports whether it is allowed. It is called before the guess is checked, so
// that parallel guesses gain nothing.
func (t *throttle) charge(now time.Time, who []guesser) bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	due := make([]time.Time, len(who))
	for i, g := range who {
		from, _ := t.paidOff.Get(g)
		if from.Before(now) {
			from = now
		}
		due[i] = from.Add(g.interval)
		if due[i].Sub(now) > time.Duration(g.burst)*g.interval {
			return false
		}
	}
	for i, g := range who {
		t.paidOff.Add(g, due[i])
	}
	return true
}

// refund takes back the charge for a guess that was right.
func (t *throttle) refund(who []guesser) {
	t.mu.Lock()
	defer t.mu.Unlock()
	for _, g := range who {
		if due, ok := t.paidOff.Get(g); ok {
			t.paidOff.Add(g, due.Add(-g.interval))
		}
	}
}

// NetworkOf returns the network that an address is throttled as. An IPv6 /64 counts as one address, since
// one host can use all of it.
func NetworkOf(address string) string {
	ip, err := netip.ParseAddr(address)
	if err != nil || ip.Unmap().Is4() {
		return address
	}
	return netip.PrefixFrom(ip.WithZone(""), 64).Masked().String()
}
