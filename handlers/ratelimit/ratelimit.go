// Package ratelimit bounds how often one access key, or one anonymous address, is served.
package ratelimit

import (
	"strings"
	"sync"
	"time"

	"github.com/hashicorp/golang-lru/v2/simplelru"
	"golang.org/x/time/rate"

	"cairn/storage/accounts"
)

// remembered is how many keys, and how many addresses, the limiter keeps track of. The caller that it forgets has
// been quiet the longest, and so has most likely regained its allowance anyway.
const remembered = 50_000

// Rates are in requests a second, and 0 is no limit. A caller may send one second's worth at once.
type Rates struct{ PerKey, PerAddress int }

// Limiter counts requests. A nil one allows them all.
type Limiter struct {
	now             func() time.Time
	keys, addresses *callers
}

// New returns a limiter that uses now as its clock.
func New(rates Rates, now func() time.Time) *Limiter {
	return &Limiter{now: now, keys: newCallers(rates.PerKey), addresses: newCallers(rates.PerAddress)}
}

// AllowKey counts a request whose signature has been verified. Counting it any
// earlier would let someone who knows a key's id use up its allowance.
func (l *Limiter) AllowKey(keyID string) bool {
	return l == nil || l.keys.allow(keyID, l.now())
}

// AllowAddress counts a request that proved no identity.
func (l *Limiter) AllowAddress(address string) bool {
	return l == nil || l.addresses.allow(accounts.NetworkOf(address), l.now())
}

type callers struct {
	perSecond int
	mu        sync.Mutex
	recent    *simplelru.LRU[string, *rate.Limiter]
}

func newCallers(perSecond int) *callers {
	recent, _ := simplelru.NewLRU[string, *rate.Limiter](remembered, nil) // fails only for a size below 1
	return &callers{perSecond: perSecond, recent: recent}
}

func (c *callers) allow(name string, now time.Time) bool {
	if c.perSecond == 0 {
		return true
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	allowance, known := c.recent.Get(name)
	if !known {
		allowance = rate.NewLimiter(rate.Limit(c.perSecond), c.perSecond)
		c.recent.Add(strings.Clone(name), allowance) // The name may be a slice of a long header.
	}
	return allowance.AllowN(now, 1)
}
