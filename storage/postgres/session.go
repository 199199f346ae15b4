package postgres

import (
	"context"
	"database/sql/driver"
	"errors"

	"github.com/lib/pq"
)

// sessionSetup outranks whatever the server, the database or the role has set, also after a reload.
const sessionSetup = `SELECT ` + waitForTheDisk + assumedDefaults + noticeDeadNodes + indexProbesOnly

// waitForTheDisk overrides synchronous_commit=off, and keeps any stricter choice.
const waitForTheDisk = `
	set_config('synchronous_commit', coalesce(nullif(current_setting('synchronous_commit'), 'off'), 'on'), false),`

// assumedDefaults are PostgreSQL's own. With a stricter isolation, a transaction that has waited
// for a lock would read what was there before. A session that holds a lock may long be idle.
const assumedDefaults = `
	set_config('default_transaction_isolation', 'read committed', false), set_config('TimeZone', 'UTC', false),
	set_config('idle_session_timeout', '0', false), set_config('idle_in_transaction_session_timeout', '0', false),`

// noticeDeadNodes frees the locks of a node that lost power or its network in half a minute, not in two hours.
const noticeDeadNodes = `
	set_config('tcp_keepalives_idle', '15', false), set_config('tcp_keepalives_interval', '5', false),
	set_config('tcp_keepalives_count', '3', false), set_config('tcp_user_timeout', '30000', false),`

// indexProbesOnly keeps a plan that was made while a table was small from reading
// all of it once it has grown. A query that needs a scan allows one with SET LOCAL.
const indexProbesOnly = `
	set_config('plan_cache_mode', 'force_generic_plan', false), set_config('jit', 'off', false),
	set_config('enable_seqscan', 'off', false), set_config('enable_bitmapscan', 'off', false),
	set_config('enable_hashjoin', 'off', false), set_config('enable_mergejoin', 'off', false)`

// sessionConnector makes connections that have had sessionSetup.
type sessionConnector struct{ *pq.Connector }

func (c sessionConnector) Connect(ctx context.Context) (driver.Conn, error) {
	conn, err := c.Connector.Connect(ctx)
	if err != nil {
		return nil, connectError{err}
	}
	if _, err := conn.(driver.ExecerContext).ExecContext(ctx, sessionSetup, nil); err != nil {
		return nil, errors.Join(err, conn.Close())
	}
	return conn, nil
}
