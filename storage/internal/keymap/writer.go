package keymap

import (
	"context"
	"errors"
	"time"

	"github.com/lib/pq"
	"github.com/lib/pq/pqerror"

	"cairn/storage/internal/panics"
	"cairn/storage/internal/pg"
	"cairn/storage/postgres"
)

const deadlockRetries = 3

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
	outcomes, err := m.attempt(ctx, ops, false)
	if pq.As(err, pqerror.UniqueViolation) != nil {
		outcomes, err = m.attempt(ctx, ops, true)
	}
	for retry := 0; retry < deadlockRetries && pq.As(err, pqerror.TRDeadlockDetected) != nil; retry++ {
		outcomes, err = m.attempt(ctx, ops, true)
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
	return ctx.Err() == nil && !errors.Is(err, pg.ErrOutcomeUnknown) && !postgres.IsUnavailable(err) && !postgres.IsDiskFull(err)
}

func (m *Keymap) attempt(ctx context.Context, ops []*Op, wary bool) (outcomes []error, err error) {
	// A lane serves many requests: a fault in one must not end the process.
	defer panics.Recover(ctx, "the write path", &err)
	outcomes = make([]error, len(ops))
	if ops[0].requested {
		defer m.foreground.noteBusy(time.Now())
	}
	return outcomes, m.transact(ctx, nil, func(s session) error {
		b, began := newBatch(s, m.Clock), time.Now()
		b.sweepFrom, b.wary = m.SweepFrom, wary
		b.disk = m.Disk
		b.guard = m.Guard
		if err := b.lock(context.WithoutCancel(ctx), ops); err != nil {
			return err
		}
		if ops[0].requested {
			m.foreground.noteWait(time.Since(began))
		}
		return b.run(context.WithoutCancel(ctx), ops, outcomes)
	})
}
