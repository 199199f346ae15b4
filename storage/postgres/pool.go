package postgres

import (
	"cmp"
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"
	"log/slog"
	"sync/atomic"
	"time"

	"github.com/jmoiron/sqlx"
	"github.com/lib/pq"
)

const (
	// MinConnections leaves four for writes, one for the advisory locks, and three for reads.
	MinConnections = 8
	// externalConnections lets a server and a command share PgBouncer's default pool of 20.
	externalConnections = 16
	embeddedConnections = 32
	// maxEmbeddedConnections leaves room in the embedded server for commands.
	maxEmbeddedConnections = 128

	connectTimeout = 10 * time.Second
	// idleTimeout gives a connection back to the server, or to the pooler in front of it.
	idleTimeout = 10 * time.Second
)

// Pool is the state that goes with one set of connections: the slots for writes, the watch for stuck
// commits, and the advisory locks. Every connection that a process keeps open belongs to it.
type Pool struct {
	target target
	db     *sqlx.DB
	logger *slog.Logger

	// writeSlots has an entry for each connection that is writing.
	writeSlots chan struct{}
	commits    atomic.Pointer[commitState]
	locks      advisoryLocks
}

// PoolSize checks the number of connections that was asked for, or chooses one.
func (o Options) PoolSize() (int, error) {
	switch {
	case o.Connections == 0 && o.URL == "":
		return embeddedConnections, nil
	case o.Connections == 0:
		return externalConnections, nil
	case o.Connections < MinConnections:
		return 0, fmt.Errorf("--database-connections must be at least %d", MinConnections)
	case o.Connections > maxEmbeddedConnections && o.URL == "":
		return 0, fmt.Errorf("--database-connections must be at most %d with the embedded database", maxEmbeddedConnections)
	}
	return o.Connections, nil
}

func newPool(target target, size int, logger *slog.Logger) *Pool {
	p := &Pool{target: target, logger: logger, writeSlots: make(chan struct{}, size/2)}
	p.commits.Store(newCommitState())
	p.db = sqlx.NewDb(sql.OpenDB(poolConnector{p}), "postgres")
	p.db.SetMaxOpenConns(size)
	p.db.SetMaxIdleConns(size) // A new connection has to prepare its statements again.
	p.db.SetConnMaxIdleTime(idleTimeout)
	return p
}

// PoolOf returns the pool of a handle that Open made.
func PoolOf(db *sqlx.DB) *Pool { return db.Driver().(poolConnector).pool }

// poolConnector is how database/sql opens a pool's connections.
type poolConnector struct{ pool *Pool }

func (c poolConnector) Connect(ctx context.Context) (driver.Conn, error) {
	conn, err := c.pool.target.connect(ctx, sessionSetup)
	if err != nil {
		return nil, err
	}
	return conn, nil
}

func (c poolConnector) Driver() driver.Driver { return c }

func (poolConnector) Open(string) (driver.Conn, error) {
	return nil, errors.New("a pool connects only to its own database")
}

func newConnector(config pq.Config) (*pq.Connector, error) {
	config.ConnectTimeout = cmp.Or(config.ConnectTimeout, connectTimeout)
	config.ApplicationName = cmp.Or(config.ApplicationName, "cairn")
	config.BinaryParameters = true // A []byte is then sent as binary, so JSON must be passed as a string.
	connector, err := pq.NewConnectorConfig(config)
	if err != nil {
		return nil, err
	}
	connector.Dialer(newDialer())
	return connector, nil
}
