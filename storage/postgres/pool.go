package postgres

import (
	"cmp"
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"
	"net/url"
	"time"

	"github.com/jmoiron/sqlx"
	"github.com/lib/pq"
)

const (
	poolSize       = 32
	connectTimeout = 10 * time.Second
)

// sessionSetup overrides synchronous_commit=off, wherever it was set, and keeps
// any stricter choice. Setting it in the session also outranks a later reload.
const sessionSetup = `
	SELECT set_config('synchronous_commit', coalesce(nullif(current_setting('synchronous_commit'), 'off'), 'on'), false),
	       set_config('jit', 'off', false), ` + noticeDeadNodes + indexProbesOnly

// noticeDeadNodes frees the locks of a node that lost power or its network in half a minute, not in two hours.
const noticeDeadNodes = `
	set_config('tcp_keepalives_idle', '15', false), set_config('tcp_keepalives_interval', '5', false),
	set_config('tcp_keepalives_count', '3', false), set_config('tcp_user_timeout', '30000', false),`

// indexProbesOnly keeps a plan that was made while a table was small from reading
// all of it once it has grown. A query that needs a scan allows one with SET LOCAL.
const indexProbesOnly = `
	set_config('plan_cache_mode', 'force_generic_plan', false),
	set_config('enable_seqscan', 'off', false), set_config('enable_bitmapscan', 'off', false),
	set_config('enable_hashjoin', 'off', false), set_config('enable_mergejoin', 'off', false)`

func newPool(databaseURL string) (*sqlx.DB, error) {
	connector, err := newConnector(databaseURL)
	if err != nil {
		return nil, err
	}
	pool := sql.OpenDB(durableConnector{connector})
	pool.SetMaxOpenConns(poolSize)
	pool.SetMaxIdleConns(poolSize) // A new connection has to prepare its statements again.
	return sqlx.NewDb(pool, "postgres"), nil
}

func newConnector(databaseURL string) (*pq.Connector, error) {
	config, err := pq.NewConfig(spellOutHosts(databaseURL))
	if _, quotesPassword := errors.AsType[*url.Error](err); quotesPassword {
		return nil, errors.New("the database URL is not valid: expected postgres://USER:PASSWORD@HOST:PORT/NAME, with special characters percent-encoded")
	}
	if err != nil {
		return nil, fmt.Errorf("the database URL is not valid: %w", err)
	}
	config.ConnectTimeout = cmp.Or(config.ConnectTimeout, connectTimeout)
	config.ApplicationName = cmp.Or(config.ApplicationName, "cairn")
	if len(config.Multi) > 0 {
		config.TargetSessionAttrs = cmp.Or(config.TargetSessionAttrs, pq.TargetSessionAttrsReadWrite)
	}
	return pq.NewConnectorConfig(config)
}

// durableConnector makes connections whose commits wait for the disk.
type durableConnector struct{ *pq.Connector }

func (c durableConnector) Connect(ctx context.Context) (driver.Conn, error) {
	conn, err := c.Connector.Connect(ctx)
	if err != nil {
		return nil, connectError{err}
	}
	if _, err := conn.(driver.ExecerContext).ExecContext(ctx, sessionSetup, nil); err != nil {
		return nil, errors.Join(err, conn.Close())
	}
	return conn, nil
}
