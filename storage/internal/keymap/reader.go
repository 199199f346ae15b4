package keymap

import (
	"context"
	"errors"
	"sync"
	"time"
)

const (
	maxSharedRead = 32
	// sharedReadTimeout is the longest that lookups wait for the query ahead of them, which may be waiting for a
	// disk.
	sharedReadTimeout = 2 * time.Millisecond
)

// sharedRead is the lookups that go in one query.
type sharedRead struct {
	refs  []Ref
	found []Found
	err   error
	done  chan struct{}
}

// readQueue collects the lookups that arrive while a query is under way. No lookup joins a query that has begun,
// so each one sees every write that ended before it was asked for.
type readQueue struct {
	mutex sync.Mutex
	// running is the query that began last, until it ends, and open is the one that new lookups join.
	running, open *sharedRead
}

// Lookup reads one entry without a lock, in a query shared with whatever else is waiting.
func (m *Keymap) Lookup(ctx context.Context, ref Ref) (Found, error) {
	read, index, ahead := m.reads.join(ref)
	if index == 0 {
		// The first lookup runs the query. It is not cancelled, because the others depend on it, and because the
		// driver would drop the connection to cancel it, which so short a query is not worth.
		m.runSharedRead(context.WithoutCancel(ctx), read, ahead)
	}
	<-read.done
	if read.err != nil {
		return Found{}, read.err
	}
	return read.found[index], nil
}

// join adds a lookup to the open query. It returns that query, the lookup's index in it, and the query that is
// under way, if any.
func (q *readQueue) join(ref Ref) (read *sharedRead, index int, ahead *sharedRead) {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	if q.open == nil || len(q.open.refs) == maxSharedRead {
		q.open = &sharedRead{err: errReadAbandoned, done: make(chan struct{})}
	}
	q.open.refs = append(q.open.refs, ref)
	return q.open, len(q.open.refs) - 1, q.running
}

// errReadAbandoned is what the other lookups get if the one that runs their query panics.
var errReadAbandoned = errors.New("fault in a shared read")

// runSharedRead waits briefly for the query ahead, so that more lookups can join, and then runs this one.
func (m *Keymap) runSharedRead(ctx context.Context, read, ahead *sharedRead) {
	defer close(read.done)
	if ahead != nil {
		select {
		case <-ahead.done:
		case <-time.After(sharedReadTimeout):
		}
	}
	m.reads.begin(read)
	defer m.reads.end(read)
	read.found, read.err = m.lookupAll(ctx, read.refs)
}

func (q *readQueue) begin(read *sharedRead) {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	q.running = read
	if q.open == read {
		q.open = nil
	}
}

func (q *readQueue) end(read *sharedRead) {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	if q.running == read {
		q.running = nil
	}
}
