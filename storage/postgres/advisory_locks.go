package postgres

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"sync"
)

// LockKey names one of PostgreSQL's advisory locks.
type LockKey struct{ Class, ID int32 }

// advisoryLocks keeps all of a pool's session locks on one connection, however many workers and links there are.
type advisoryLocks struct {
	mutex sync.Mutex
	// session is nil while this process has no lock.
	session *lockSession
	// taken is the set of locks that this process has. It keeps the process's own callers apart, since
	// PostgreSQL would grant one session the same lock twice.
	taken map[LockKey]bool
}

type lockSession struct {
	conn  *sql.Conn
	locks int
}

// TryLock takes an advisory lock without waiting. It returns a nil function if this process or another has
// the lock already. If the lock's connection is lost, so is the lock, and the caller is not told.
func (p *Pool) TryLock(ctx context.Context, key LockKey) (unlock func(), err error) {
	l := &p.locks
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.taken[key] {
		return nil, nil
	}
	wasOpen := l.session != nil
	locked, err := l.lock(ctx, p.db.DB, key)
	if err != nil && wasOpen {
		locked, err = l.lock(ctx, p.db.DB, key) // The connection may have been lost long ago.
	}
	if !locked {
		return nil, err
	}
	if l.taken == nil {
		l.taken = map[LockKey]bool{}
	}
	l.taken[key] = true
	session := l.session
	return func() { l.unlock(context.WithoutCancel(ctx), session, key) }, nil
}

func (l *advisoryLocks) lock(ctx context.Context, db *sql.DB, key LockKey) (locked bool, err error) {
	if l.session == nil {
		conn, err := db.Conn(ctx)
		if err != nil {
			return false, err
		}
		l.session = &lockSession{conn: conn}
	}
	var role string
	// Cancelling the query would close the connection, with every lock on it.
	err = l.session.conn.QueryRowContext(context.WithoutCancel(ctx), `SELECT pg_try_advisory_lock($1, $2), (`+roleQuery+`)`,
		key.Class, key.ID).Scan(&locked, &role)
	if err == nil && role != rolePrimary {
		err = errReadOnly // A lock on a former primary keeps nobody out.
	}
	if err != nil {
		l.discardSession()
		return false, err
	}
	if locked {
		l.session.locks++
	}
	l.returnSessionIfUnused()
	return locked, nil
}

func (l *advisoryLocks) unlock(ctx context.Context, session *lockSession, key LockKey) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	delete(l.taken, key)
	if session != l.session {
		return // The lock ended with its connection.
	}
	if _, err := session.conn.ExecContext(ctx, `SELECT pg_advisory_unlock($1, $2)`, key.Class, key.ID); err != nil {
		l.discardSession()
		return
	}
	session.locks--
	l.returnSessionIfUnused()
}

func (l *advisoryLocks) returnSessionIfUnused() {
	if l.session.locks == 0 {
		_ = l.session.conn.Close()
		l.session = nil
	}
}

// discardSession closes the connection, so that it cannot go back to the pool with locks on it.
func (l *advisoryLocks) discardSession() {
	_ = l.session.conn.Raw(func(any) error { return driver.ErrBadConn })
	l.session = nil
}
