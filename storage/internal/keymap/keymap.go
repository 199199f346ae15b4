// Package keymap holds the SQL on buckets, versions and blobs, and the one
// write path. It checks no permissions: package storage does.
package keymap

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"strconv"
	"sync"
	"time"

	"github.com/jmoiron/sqlx"

	"cairn/storage/history"
	"cairn/storage/postgres"
)

// Keymap is the database of one site.
type Keymap struct {
	session
	Clock history.Clock
	// Confirm returns once a synchronous secondary has a bucket's settings and the changes to some keys.
	Confirm func(ctx context.Context, bucket string, keys []string) error
	// Disk, unless it is nil, keeps the write path from filling the disk.
	Disk Disk
	// SweepFrom is the least number of keys whose histories a batch may read in one scan.
	SweepFrom int

	lanes      [laneCount]chan *request
	closed     chan struct{}
	running    sync.WaitGroup
	foreground foreground
	reads      readQueue
}

// Open starts the write path on a migrated database.
func Open(ctx context.Context, db *sqlx.DB, now func() time.Time) (*Keymap, error) {
	var site string
	if err := db.GetContext(ctx, &site, `SELECT left(id, 8) FROM site`); err != nil {
		return nil, fmt.Errorf("read the site id: %w", err)
	}
	tag, err := strconv.ParseUint(site, 16, 32)
	if err != nil {
		return nil, fmt.Errorf("read the site id: %w", err)
	}
	m := &Keymap{
		session:   session{db: db, pool: postgres.PoolOf(db), statements: new(sync.Map)},
		Clock:     history.Clock{Now: now, Site: uint32(tag)},
		SweepFrom: defaultSweepFrom,
		closed:    make(chan struct{}),
	}
	for i := range m.lanes {
		m.lanes[i] = make(chan *request)
		m.running.Go(func() { m.serveLane(m.lanes[i]) })
	}
	return m, nil
}

// Close waits for the batches in flight, and refuses further writes.
func (m *Keymap) Close() {
	close(m.closed)
	m.running.Wait()
	for _, statement := range m.statements.Range {
		_ = statement.(preparedStatement).Close()
	}
}

// ErrOutcomeUnknown reports a commit that may or may not have happened. The
// change is whole or absent (invariant 3).
var ErrOutcomeUnknown = errors.New("the outcome of the commit is unknown")

// transact runs work in a transaction. Once begun it is not cancelled, so that
// one caller leaving cannot fail the others in its batch.
func (m *Keymap) transact(ctx context.Context, options *sql.TxOptions, work func(session) error) error {
	if err := m.pool.BeginWrite(ctx); err != nil {
		return err
	}
	defer m.pool.EndWrite()
	tx, err := m.db.BeginTxx(context.WithoutCancel(ctx), options)
	if err != nil {
		return err
	}
	defer tx.Rollback() //nolint:errcheck // it fails only when the transaction is over anyway
	if err := work(session{db: m.db, pool: m.pool, tx: tx, statements: m.statements}); err != nil {
		return err
	}
	if err := tx.Commit(); err != nil {
		return fmt.Errorf("%w: %w", ErrOutcomeUnknown, err)
	}
	return nil
}
