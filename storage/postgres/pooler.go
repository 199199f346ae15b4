package postgres

import (
	"context"
	"database/sql/driver"
	"errors"
)

var errSharedSessions = errors.New("the database is behind a pooler in transaction or statement mode, and Cairn needs sessions of its own " +
	"for its locks and prepared statements: set pool_mode = session, or connect to PostgreSQL directly")

// harmlessSetup lifts the timeout for one query. It leaves no trace on a session that other programs may share.
const harmlessSetup = `SET LOCAL statement_timeout = 0`

// requireOwnSessions refuses a pooler that moves clients between the server's sessions.
//
// Two clients ask which process serves them, the first of them twice in a row. A pooler that reuses
// the session that was freed last gives both the same one. A pooler that takes its sessions
// in turn gives the first client two. More rounds allow for other programs' traffic in between.
func (t target) requireOwnSessions(ctx context.Context) error {
	var clients [2]*connection
	for i := range clients {
		client, err := t.connectWithRetries(ctx, harmlessSetup)
		if err != nil {
			return err
		}
		defer client.Close()
		clients[i] = client
	}
	var sessions [2]string
	for range 4 {
		for _, i := range []int{0, 0, 1} {
			session, err := clients[i].askWithin(ctx, answerTimeout, harmlessSetup+`; SELECT concat(pg_backend_pid(), ' ', pg_postmaster_start_time())`)
			if err != nil {
				return err
			}
			if session == sessions[1-i] || sessions[i] != "" && session != sessions[i] {
				return errSharedSessions
			}
			sessions[i] = session
		}
	}
	return nil
}

// connectWithRetries tries as often as database/sql does.
func (t target) connectWithRetries(ctx context.Context, setup string) (conn *connection, err error) {
	for range 3 {
		conn, err = t.connect(ctx, setup)
		if !errors.Is(err, driver.ErrBadConn) || ctx.Err() != nil {
			break
		}
	}
	return conn, err
}
