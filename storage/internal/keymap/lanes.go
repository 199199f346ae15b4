package keymap

import (
	"context"
	"database/sql"
	"time"

	"cairn/storage/postgres"
)

const (
	// Each bucket's requests share one lane, so that a lock wait in one bucket holds up few others.
	laneCount      = 4
	maxSharedBatch = 256
	// maxSharedKeys is the size above which an op gets a transaction to itself.
	maxSharedKeys = 16
	// maxLinger bounds the time for which a request waits for company.
	maxLinger = 2 * time.Millisecond
)

type request struct {
	op   *Op
	done chan error
}

// Submit stores an op, in a batch shared with whatever else is waiting.
func (m *Keymap) Submit(ctx context.Context, op *Op) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	m.foreground.noteWrite()
	defer m.foreground.noteWrite()
	op.requested = true
	if len(op.Keys)+len(op.Reads) > maxSharedKeys {
		return m.Run(ctx, []*Op{op})[0]
	}
	waiting := &request{op: op, done: make(chan error, 1)}
	if err := m.enqueue(ctx, waiting); err != nil {
		return err
	}
	outcome := []error{<-waiting.done}
	m.confirm(ctx, []*Op{op}, outcome)
	return outcome[0]
}

// enqueue does not wait for a lane behind a stuck commit.
// Writes would pile up until they had taken every place among the requests in flight.
func (m *Keymap) enqueue(ctx context.Context, waiting *request) error {
	lane := m.lanes[bucketStripe(waiting.op.Keys[0].Bucket)%laneCount]
	select {
	case lane <- waiting:
		return nil
	default:
	}
	select {
	case lane <- waiting:
		return nil
	case <-m.db.Pool().WhenStuck():
		return postgres.ErrCommitsStuck
	case <-m.closed:
		return sql.ErrConnDone
	case <-ctx.Done():
		return ctx.Err()
	}
}

// serveLane gives the clients that it has just answered a moment to come back. Otherwise they
// split into two groups that take turns, and each pays for a commit. A lone client never waits.
func (m *Keymap) serveLane(lane chan *request) {
	for waiting := []*request(nil); ; {
		if len(waiting) == 0 {
			select {
			case first := <-lane:
				waiting = gather([]*request{first}, lane)
			case <-m.closed:
				return
			}
		}
		requests, began := waiting, time.Now()
		outcomes := m.store(context.Background(), opsOf(requests))
		waiting = gather(nil, lane)
		for i, err := range outcomes {
			requests[i].done <- err
		}
		waiting = linger(waiting, lane, len(waiting)+len(requests), min(time.Since(began), maxLinger))
	}
}

func opsOf(requests []*request) []*Op {
	ops := make([]*Op, len(requests))
	for i, waiting := range requests {
		ops[i] = waiting.op
	}
	return ops
}

// gather adds the requests that are waiting now.
func gather(requests []*request, lane chan *request) []*request {
	for len(requests) < maxSharedBatch {
		select {
		case next := <-lane:
			requests = append(requests, next)
		default:
			return requests
		}
	}
	return requests
}

// linger adds requests until there are as many as expected, or patience runs out.
func linger(requests []*request, lane chan *request, expected int, patience time.Duration) []*request {
	for impatient := time.After(patience); len(requests) < min(expected, maxSharedBatch); {
		select {
		case next := <-lane:
			requests = append(requests, next)
		case <-impatient:
			return requests
		}
	}
	return gather(requests, lane)
}
