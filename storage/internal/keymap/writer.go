package keymap

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"time"

	"github.com/lib/pq"
	"github.com/lib/pq/pqerror"

	"cairn/storage/postgres"
)

const (
	// Each bucket's requests share one lane, so that a lock wait in one bucket holds up few others.
	laneCount      = 4
	maxSharedBatch = 256
	// maxSharedKeys is the size above which an op gets a transaction to itself.
	maxSharedKeys   = 16
	deadlockRetries = 3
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
	m.foreground.writes.Add(1)
	defer m.foreground.writes.Add(1)
	op.requested = true
	if len(op.Keys)+len(op.Reads) > maxSharedKeys {
		return m.Run(ctx, []*Op{op})[0]
	}
	waiting := &request{op: op, done: make(chan error, 1)}
	select {
	case m.lanes[bucketStripe(op.Keys[0].Bucket)%laneCount] <- waiting:
	case <-m.closed:
		return sql.ErrConnDone
	case <-ctx.Done():
		return ctx.Err()
	}
	outcome := []error{<-waiting.done}
	m.confirm(ctx, []*Op{op}, outcome)
	return outcome[0]
}

// serveLane never waits for company: a batch is whatever arrived during the last commit.
func (m *Keymap) serveLane(lane chan *request) {
	for {
		select {
		case first := <-lane:
			m.serve(gather(first, lane))
		case <-m.closed:
			return
		}
	}
}

func gather(first *request, lane chan *request) []*request {
	requests := []*request{first}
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

func (m *Keymap) serve(requests []*request) {
	ops := make([]*Op, len(requests))
	for i, waiting := range requests {
		ops[i] = waiting.op
	}
	for i, err := range m.store(context.Background(), ops) {
		requests[i].done <- err
	}
}

// Run stores ops as one batch, in order, and returns each one's outcome.
func (m *Keymap) Run(ctx context.Context, ops []*Op) []error {
	outcomes := m.store(ctx, ops)
	m.confirm(ctx, ops, outcomes)
	return outcomes
}

func (m *Keymap) store(ctx context.Context, ops []*Op) []error {
	if len(ops) == 0 {
		return nil
	}
	outcomes, err := m.attempt(ctx, ops)
	for retry := 0; retry < deadlockRetries && pq.As(err, pqerror.TRDeadlockDetected) != nil; retry++ {
		outcomes, err = m.attempt(ctx, ops)
	}
	if err == nil {
		return outcomes
	}
	if len(ops) > 1 && mayBeOneOpsFault(ctx, err) {
		half := len(ops) / 2
		return append(m.store(ctx, ops[:half]), m.store(ctx, ops[half:])...)
	}
	for i := range outcomes {
		outcomes[i] = err
	}
	return outcomes
}

func mayBeOneOpsFault(ctx context.Context, err error) bool {
	return ctx.Err() == nil && !errors.Is(err, ErrOutcomeUnknown) && !postgres.IsUnavailable(err) && !postgres.IsDiskFull(err)
}

func (m *Keymap) attempt(ctx context.Context, ops []*Op) (outcomes []error, err error) {
	// A lane serves many requests: a fault in one must not end the process.
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("fault in the write path: %v", fault)
		}
	}()
	outcomes = make([]error, len(ops))
	return outcomes, m.transact(ctx, nil, func(s session) error {
		b, began := newBatch(s, m.Clock), time.Now()
		if err := b.lock(context.WithoutCancel(ctx), ops); err != nil {
			return err
		}
		if ops[0].requested {
			m.foreground.noteWait(time.Since(began))
		}
		return b.run(context.WithoutCancel(ctx), ops, outcomes)
	})
}
