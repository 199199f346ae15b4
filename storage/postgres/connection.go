package postgres

import (
	"context"
	"database/sql/driver"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/lib/pq"
)

const (
	// poolerTimeout bounds the first query on an external connection. A pooler that is full lets
	// a client sign in, and then keeps its first query waiting for minutes.
	poolerTimeout = 3 * time.Second
	// answerTimeout bounds the other queries that set a connection up.
	answerTimeout = time.Minute
	// recheckEvery is how often a connection checks that its server still takes writes.
	recheckEvery = 2 * time.Second
)

// retryable is an error that counts as driver.ErrBadConn. It makes database/sql try twice more, on a
// connection that has come free or on a new one.
type retryable string

func (e retryable) Error() string      { return string(e) }
func (retryable) Is(target error) bool { return target == driver.ErrBadConn }

const (
	errStandby  retryable = "the server is a standby, and Cairn needs the primary"
	errReadOnly retryable = "the database is read-only: see its setting default_transaction_read_only"
	errNoAnswer retryable = "the server took the connection, but did not answer on it: if it is a pooler such as PgBouncer, " +
		"its pool is used up, so raise its pool size or lower --database-connections"
)

// The roles that roleQuery reports.
const (
	rolePrimary = "primary"
	roleStandby = "standby"
)

// roleQuery asks the server whether it is the primary. Cairn does not rely on target_session_attrs for
// this, which a pooler can answer from its memory of an earlier server.
const roleQuery = `SELECT CASE WHEN pg_is_in_recovery() THEN 'standby'
	WHEN current_setting('default_transaction_read_only')::bool THEN 'read-only' ELSE 'primary' END`

// driverConn is all that database/sql uses of lib/pq's connection.
type driverConn interface {
	driver.Conn
	driver.ConnBeginTx
	driver.ConnPrepareContext
	driver.ExecerContext
	driver.QueryerContext
	driver.NamedValueChecker
	driver.Pinger
	driver.SessionResetter
	driver.Validator
}

// connection is a driver's connection that leaves the pool once its server no longer takes writes. Its
// replacement then connects to whichever server the address leads to by then.
type connection struct {
	driverConn
	readOnly bool
	checked  time.Time
}

// connect returns a connection to the first server that is the primary, having run setup on it.
func (t target) connect(ctx context.Context, setup string) (*connection, error) {
	servers := t.servers
	if t.shuffle {
		servers = slices.Clone(servers)
		rand.Shuffle(len(servers), func(i, j int) { servers[i], servers[j] = servers[j], servers[i] })
	}
	var failures []error
	for _, server := range servers {
		conn, err := t.connectTo(ctx, server, setup)
		if err == nil {
			return conn, nil
		}
		if len(servers) > 1 {
			err = fmt.Errorf("%s:%d: %w", server.Host, server.Port, err)
		}
		failures = append(failures, err)
	}
	return nil, connectError{errors.Join(failures...)}
}

func (t target) connectTo(ctx context.Context, server pq.Config, setup string) (*connection, error) {
	connector, err := newConnector(server)
	if err != nil {
		return nil, err
	}
	connector.Dialer(t.dialer)
	opened, err := connector.Connect(ctx)
	if err != nil {
		return nil, withAdvice(err, server)
	}
	conn := &connection{driverConn: opened.(driverConn), checked: time.Now()}
	role, err := conn.askWithin(ctx, t.setupTimeout, setup+";"+roleQuery)
	switch {
	case err != nil:
	case role == roleStandby: // It may lag, so it is not even read from.
		err = errStandby
	case role != rolePrimary && len(t.servers) > 1:
		err = errReadOnly
	default:
		// A lone server that was made read-only, as hosts do when a disk is full, still serves reads.
		conn.readOnly = role != rolePrimary
		return conn, nil
	}
	_ = conn.Close()
	return nil, err
}

// askWithin is ask with a time limit. When the time is up it closes the connection, since a pooler does not
// cancel a query that it has queued.
func (c *connection) askWithin(ctx context.Context, limit time.Duration, statements string) (string, error) {
	timeout := time.AfterFunc(limit, func() { _ = c.Close() })
	answer, err := c.ask(context.WithoutCancel(ctx), statements)
	if !timeout.Stop() {
		return "", errNoAnswer
	}
	return answer, err
}

// ask runs some statements, and returns the first value of the last row as text.
func (c *connection) ask(ctx context.Context, statements string) (answer string, err error) {
	rows, err := c.QueryContext(ctx, statements, nil)
	if err != nil {
		return "", err
	}
	defer func() { err = errors.Join(err, rows.Close()) }()
	results := rows.(driver.RowsNextResultSet)
	for {
		row := make([]driver.Value, len(rows.Columns()))
		err := rows.Next(row)
		if err == nil {
			answer = fmt.Sprintf("%s", row[0])
			continue
		}
		if !errors.Is(err, io.EOF) {
			return "", err
		}
		if !results.HasNextResultSet() {
			return answer, nil
		}
		if err := results.NextResultSet(); err != nil {
			return "", err
		}
	}
}

// ResetSession is called by database/sql before it uses a connection again.
func (c *connection) ResetSession(ctx context.Context) error {
	if err := c.driverConn.ResetSession(ctx); err != nil {
		return err
	}
	if time.Since(c.checked) < recheckEvery {
		return nil
	}
	role, err := c.ask(context.WithoutCancel(ctx), roleQuery)
	if err != nil || role != rolePrimary {
		return driver.ErrBadConn
	}
	c.readOnly = false
	c.checked = time.Now()
	return nil
}

// BeginTx begins a transaction that respects default_transaction_read_only, the setting with which an old
// primary is fenced off.
func (c *connection) BeginTx(ctx context.Context, options driver.TxOptions) (driver.Tx, error) {
	if c.readOnly && !options.ReadOnly {
		return nil, errReadOnly
	}
	if options == (driver.TxOptions{}) {
		return c.Begin() // The driver's BeginTx says READ WRITE, which overrides the setting.
	}
	return c.driverConn.BeginTx(ctx, options)
}
