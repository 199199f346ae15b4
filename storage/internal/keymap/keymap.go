// Package keymap holds the SQL on buckets, versions and blobs, and the write path through which every change to
// versions goes (see write.go). It checks no permissions. Its callers do.
package keymap

import (
	"context"
	"database/sql"
	"fmt"
	"strconv"
	"sync"
	"time"

	"github.com/jmoiron/sqlx"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// Keymap is the database of one site.
type Keymap struct {
	session
	Clock history.Clock
	// Confirm returns once a synchronous secondary has a bucket's settings and the changes to some keys.
	Confirm func(ctx context.Context, bucket string, keys []string) error
	// Guard decides on every removal of content. While it is nil, none is allowed.
	Guard Guard
	// Protection is set before the first write, and does not change afterwards.
	Protection Protection
	// Disk, unless it is nil, keeps the write path from filling the disk.
	Disk Disk
	// RangeScanFrom is the number of keys from which a batch may read their histories in one range scan.
	RangeScanFrom int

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
		session:       session{pg.NewSession(db)},
		Clock:         history.Clock{Now: now, Site: uint32(tag)},
		RangeScanFrom: defaultRangeScanFrom,
		closed:        make(chan struct{}),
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
	m.db.Close()
}

// Session returns the session that the keymap's statements are prepared in, for the packages that have SQL of their own.
func (m *Keymap) Session() pg.Session { return m.db }

// session has the keymap's queries as methods. They run on the pool, or in a transaction.
type session struct{ db pg.Session }

// transact runs work in a transaction.
func (m *Keymap) transact(ctx context.Context, options *sql.TxOptions, work func(session) error) error {
	return m.db.Transact(ctx, options, func(tx pg.Session) error { return work(session{tx}) })
}

// statement is a query with the rows for its unnest arrays.
type statement struct {
	query string
	rows  *pg.Columns
}

// writeAll runs the statements one after another, and skips those that have no rows.
func (s session) writeAll(ctx context.Context, statements []statement) error {
	for _, next := range statements {
		if err := s.db.Write(ctx, next.query, next.rows); err != nil {
			return err
		}
	}
	return nil
}
