// Package overload bounds the requests that one port serves at once, and the bodies that they keep in memory.
package overload

import (
	"context"
	"sync/atomic"
	"time"

	"golang.org/x/sync/semaphore"
)

const (
	// freeBody is how many bytes of its body a request may keep in memory without drawing on bodyBudget.
	freeBody = 128 << 10
	// bodyBudget is the memory that all requests share for the rest of their bodies. The part of it that anonymous
	// callers may use must be large enough for the longest body.
	bodyBudget = 32 << 20
)

// Gate makes requests wait their turn, and turns them away when the queue is too long or too slow. A nil Gate
// admits every request.
type Gate struct {
	places, bodies budget
	wait           time.Duration
	longestLine    int64
	line           atomic.Int64
}

// New returns a gate that admits the given number of requests at once. As many again can wait, each for up to
// wait.
func New(requests int, wait time.Duration) *Gate {
	return &Gate{places: newBudget(int64(requests)), bodies: newBudget(bodyBudget), wait: wait, longestLine: int64(requests)}
}

// budget is a limited resource. Anonymous callers may use only three quarters of it, so that strangers cannot shut
// the users out.
type budget struct{ all, anonymous *semaphore.Weighted }

func newBudget(size int64) budget {
	return budget{all: semaphore.NewWeighted(size), anonymous: semaphore.NewWeighted(size - size/4)}
}

// Pass records what one request has taken from the gate. The request must call Leave when it ends.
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

// ReserveBody makes room for a body that is read into memory, and reports whether there was any.
func (p *Pass) ReserveBody(ctx context.Context, bytes int64) bool {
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

func (p *Pass) take(ctx context.Context, request share) bool {
	if !request.of.TryAcquire(request.size) && !p.queue(ctx, request) {
		return false
	}
	p.taken = append(p.taken, request)
	return true
}

func (p *Pass) queue(ctx context.Context, request share) bool {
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
	return request.of.Acquire(ctx, request.size) == nil
}
