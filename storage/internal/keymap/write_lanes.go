package keymap

import (
	"context"
	"database/sql"
	"time"

	"cairn/storage/postgres"
)

const (
	// A lane is a goroutine that stores one batch of requests after another. All requests to a bucket use the same
	// lane, so that a wait for a lock in one bucket delays few other buckets.
	laneCount      = 4
	maxSharedBatch = 256
	// maxSharedKeys is the size above which an op gets a transaction to itself.
	maxSharedKeys = 16
	// maxLinger is the longest that a request waits for others to share its batch.
	maxLinger = 2 * time.Millisecond
)

// request is an op that waits in a lane. Its outcome is sent to done.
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
	outcome := []error{m.retryWithRoom(ctx, op, <-waiting.done)}
	m.confirm(ctx, []*Op{op}, outcome)
	return outcome[0]
}

// enqueue hands a request to its bucket's lane. It does not wait for a busy lane while commits are stuck, because
// writes would pile up until they had used up the limit on requests in flight.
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

// serveLane stores batches until the keymap is closed. After each one it gives the clients that it has just
// answered a moment to send their next request. Otherwise they would split into two groups that take turns, and
// each group would pay for a commit. A single client never waits.
func (m *Keymap) serveLane(lane chan *request) {
	var waiting []*request
	for {
		if len(waiting) == 0 {
			select {
			case first := <-lane:
				waiting = gather([]*request{first}, lane)
			case <-m.closed:
				return
			}
		}
		requests := waiting
		began := time.Now()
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

// linger adds requests until there are as many as expected, or the timeout has passed.
func linger(requests []*request, lane chan *request, expected int, timeout time.Duration) []*request {
	expired := time.After(timeout)
	for len(requests) < min(expected, maxSharedBatch) {
		select {
		case next := <-lane:
			requests = append(requests, next)
		case <-expired:
			return requests
		}
	}
	return gather(requests, lane)
}
