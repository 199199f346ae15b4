package keymap

import (
	"context"
	"errors"
	"sync"
	"time"
)

const (
	maxSharedRead = 32
	// readPatience is how long reads wait for the query ahead of them, which may be waiting for a disk.
	readPatience = 2 * time.Millisecond
)

// sharedRead is the lookups that go in one query.
type sharedRead struct {
	refs  []Ref
	found []Found
	err   error
	done  chan struct{}
}

// readQueue holds the lookups that arrive while a query is under way. Nobody
// joins a query that has begun, so each sees every write that ended before it asked.
type readQueue struct {
	mutex         sync.Mutex
	running, open *sharedRead
}

// Lookup reads one entry without a lock, in a query shared with whatever else is waiting.
func (m *Keymap) Lookup(ctx context.Context, ref Ref) (Found, error) {
	read, place, ahead := m.reads.join(ref)
	if place == 0 {
		// Others depend on it, and to cancel so short a query the driver would drop the connection.
		m.lead(context.WithoutCancel(ctx), read, ahead)
	}
	if <-read.done; read.err != nil {
		return Found{}, read.err
	}
	return read.found[place], nil
}

func (q *readQueue) join(ref Ref) (read *sharedRead, place int, ahead *sharedRead) {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	if q.open == nil || len(q.open.refs) == maxSharedRead {
		q.open = &sharedRead{err: errReadAbandoned, done: make(chan struct{})}
	}
	q.open.refs = append(q.open.refs, ref)
	return q.open, len(q.open.refs) - 1, q.running
}

var errReadAbandoned = errors.New("fault in a shared read")

func (m *Keymap) lead(ctx context.Context, read, ahead *sharedRead) {
	defer close(read.done)
	if ahead != nil {
		select {
		case <-ahead.done:
		case <-time.After(readPatience):
		}
	}
	m.reads.begin(read)
	defer m.reads.end(read)
	read.found, read.err = m.lookupAll(ctx, read.refs)
}

func (q *readQueue) begin(read *sharedRead) {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	if q.running = read; q.open == read {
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
