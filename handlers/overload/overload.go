// Package overload bounds the requests that one port serves at once, and the bodies that they keep in memory.
package overload

import (
	"context"
	"sync/atomic"
	"time"

	"golang.org/x/sync/semaphore"
)

const (
	// freeBody is how much of a body comes with a request's place.
	freeBody = 128 << 10
	// bodyBudget is shared by what is beyond that. The anonymous part must hold the longest body.
	bodyBudget = 32 << 20
)

// Gate makes requests wait their turn, and turns them away when the line is too long or too slow. A nil one is open.
type Gate struct {
	places, bodies budget
	wait           time.Duration
	longestLine    int64
	line           atomic.Int64
}

// New returns a gate for so many requests. As many again can wait, each for the given time.
func New(requests int, wait time.Duration) *Gate {
	return &Gate{places: newBudget(int64(requests)), bodies: newBudget(bodyBudget), wait: wait, longestLine: int64(requests)}
}

// budget keeps a quarter from anonymous callers, so that strangers cannot shut the users out.
type budget struct{ all, anonymous *semaphore.Weighted }

func newBudget(size int64) budget {
	return budget{all: semaphore.NewWeighted(size), anonymous: semaphore.NewWeighted(size - size/4)}
}

// Pass is what one request has taken. Its holder must call Leave.
type Pass struct {
	gate      *Gate
	anonymous bool
	taken     []share
}

type share struct {
	of   *semaphore.Weighted
	size int64
}

// Enter takes a place, and reports whether there was one.
func (g *Gate) Enter(ctx context.Context, anonymous bool) (pass Pass, entered bool) {
	pass = Pass{gate: g, anonymous: anonymous}
	entered = g == nil || pass.draw(ctx, g.places, 1)
	return pass, entered
}

// Hold makes room for a body that is read into memory, and reports whether there was any.
func (p *Pass) Hold(ctx context.Context, bytes int64) bool {
	return p.gate == nil || bytes <= freeBody || p.draw(ctx, p.gate.bodies, bytes-freeBody)
}

// Leave gives everything back.
func (p *Pass) Leave() {
	for _, taken := range p.taken {
		taken.of.Release(taken.size)
	}
	p.taken = nil
}

func (p *Pass) draw(ctx context.Context, from budget, size int64) bool {
	if p.anonymous && !p.take(ctx, share{from.anonymous, size}) {
		return false
	}
	return p.take(ctx, share{from.all, size})
}

func (p *Pass) take(ctx context.Context, wanted share) bool {
	if !wanted.of.TryAcquire(wanted.size) && !p.queue(ctx, wanted) {
		return false
	}
	p.taken = append(p.taken, wanted)
	return true
}

func (p *Pass) queue(ctx context.Context, wanted share) bool {
	longest := p.gate.longestLine
	if p.anonymous {
		longest -= longest / 4
	}
	defer p.gate.line.Add(-1)
	if p.gate.line.Add(1) > longest {
		return false
	}
	ctx, cancel := context.WithTimeout(ctx, p.gate.wait)
	defer cancel()
	return wanted.of.Acquire(ctx, wanted.size) == nil
}
