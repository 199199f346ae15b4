package keymap

// The write path is the files whose names begin with "write". Every change to versions is an Op. Ops are stored in
// batches, and a batch is one transaction. Read the files in the order in which an op meets them:
//
//	write_op.go       what a caller supplies (Op), and what it can see and do under the locks (Turn)
//	write_lanes.go    Submit, which lets concurrent requests share a batch
//	write.go          Run, which opens and commits the transaction, and retries or splits a batch that fails
//	write_locks.go    the advisory locks on buckets and keys
//	write_batch.go    the steps of a batch, and how its ops are grouped into rounds
//	write_round.go    the steps of a round: load, decide, store
//	write_heads.go    loading each key's head (write_range_scan.go does that for a large batch)
//	write_guard.go    the check on every removal of content
//	write_changes.go  writing entries and hidden intervals (with write_undelete.go and write_merge.go)
//	write_removals.go removing content, which is soft-deleted or destroyed (write_reinstate.go puts it back)
//	write_derived.go  the tables live and deleted
//
// The other files each add one more thing to the same transaction, such as the activity log, or pace background work.
//
// Unlike the rest of Cairn's SQL, these statements are assembled, so that a batch needs few round trips however many
// keys it has. A statement takes one array for each column and unnests them: pg.Columns collects the rows, and
// pg.InsertInto writes the text of a plain insert. A query for heads joins only the parts that its batch needs
// (headShape). Small writes that do not depend on each other are sent as one WITH statement (write_combine.go).
// Values are always parameters. The forms "x = ANY(ARRAY[y])", "OFFSET 0" and "LATERAL (... LIMIT 1)" are there to
// make PostgreSQL probe an index for each row, whatever it believes about the size of the table.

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

// RetryDeadlocks calls a transaction again if PostgreSQL ended it to break a deadlock. Erasure needs that too, because
// it locks rows outside the write path, and in another order than a recovery does.
func RetryDeadlocks(transaction func() error) error {
	err := transaction()
	for retry := 0; retry < deadlockRetries && pq.As(err, pqerror.TRDeadlockDetected) != nil; retry++ {
		err = transaction()
	}
	return err
}

// Run stores ops in order, as a batch of their own, and returns each one's outcome. Background work calls it
// directly. Requests go through Submit.
func (m *Keymap) Run(ctx context.Context, ops []*Op) []error {
	outcomes := m.store(ctx, ops)
	for i, op := range ops {
		outcomes[i] = m.retryWithRoom(ctx, op, outcomes[i])
	}
	m.confirm(ctx, ops, outcomes)
	return outcomes
}

// store commits ops, and retries where a second attempt can succeed. If the batch still fails, store splits it in
// halves until the op at fault is alone, so that the other ops are not refused with it.
func (m *Keymap) store(ctx context.Context, ops []*Op) []error {
	if len(ops) == 0 {
		return nil
	}
	var outcomes []error
	isRetry := false
	err := RetryDeadlocks(func() (err error) {
		outcomes, err = m.attempt(ctx, ops, isRetry)
		// A stale row in a derived table makes a plain insert fail. A retry overwrites such rows.
		if !isRetry && pq.As(err, pqerror.UniqueViolation) != nil {
			outcomes, err = m.attempt(ctx, ops, true)
		}
		isRetry = true
		return err
	})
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

// mayBeOneOpsFault reports whether a failed batch is worth splitting. A batch that may have been committed must
// not run again, and a full disk or an unavailable database would fail every part alike.
func mayBeOneOpsFault(ctx context.Context, err error) bool {
	return ctx.Err() == nil && !errors.Is(err, pg.ErrOutcomeUnknown) && !postgres.IsUnavailable(err) && !postgres.IsDiskFull(err)
}

// attempt runs one transaction. The outcomes are the refusals of single ops, and err is a failure of the whole
// batch.
func (m *Keymap) attempt(ctx context.Context, ops []*Op, isRetry bool) (outcomes []error, err error) {
	// A lane's goroutine serves many requests, and a panic in one of them must not end the process.
	defer panics.Recover(ctx, "the write path", &err)
	outcomes = make([]error, len(ops))
	if ops[0].requested {
		defer m.foreground.noteBusy(time.Now())
	}
	return outcomes, m.transact(ctx, nil, func(s session) error {
		b := newBatch(s, m.Clock)
		began := time.Now()
		b.rangeScanFrom = m.RangeScanFrom
		b.isRetry = isRetry
		b.disk = m.Disk
		b.guard = m.Guard
		b.protection = m.Protection
		if err := b.lock(context.WithoutCancel(ctx), ops); err != nil {
			return err
		}
		if ops[0].requested {
			m.foreground.noteWait(time.Since(began))
		}
		return b.run(context.WithoutCancel(ctx), ops, outcomes)
	})
}
