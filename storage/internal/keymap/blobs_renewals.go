package keymap

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"time"
)

// renewalClass is the first key of the renewals' advisory locks: "pins" in ASCII.
const renewalClass = 0x70696e73

// renewalClock is the second key: the database's time, in seconds since 2020.
const renewalClock = `floor(extract(epoch FROM clock_timestamp() - '2020-01-01 00:00Z'))::integer`

// Renewals tells every node's collector when this process last renewed the blobs that its uploads and downloads
// are using. The time is the key of an advisory lock, which needs no disk space and ends with the process.
type Renewals struct {
	keymap *Keymap
	conn   *sql.Conn
	last   int32
}

// NewRenewals returns this process's Renewals. It takes no connection until the first call of Announce.
func (m *Keymap) NewRenewals() *Renewals { return &Renewals{keymap: m} }

// Announce calls renew, which must restart the grace period of all that is in use, and then publishes the time. If
// renew fails, the earlier time stays published, which keeps collectors from taking anything early.
func (r *Renewals) Announce(ctx context.Context, renew func(context.Context) error) error {
	if r.conn == nil {
		conn, err := r.keymap.db.Conn(ctx)
		if err != nil {
			return err
		}
		r.conn = conn
		r.last = 0
		if _, err := conn.ExecContext(ctx, `SELECT pg_advisory_lock_shared($1, 0)`, renewalClass); err != nil {
			return r.abandon(err)
		}
	}
	var now int32
	if err := r.conn.QueryRowContext(ctx, `SELECT `+renewalClock).Scan(&now); err != nil {
		return r.abandon(err)
	}
	if err := renew(ctx); err != nil {
		return err
	}
	_, err := r.conn.ExecContext(ctx, `SELECT pg_advisory_lock_shared($1, $2), pg_advisory_unlock_shared($1, $3)`, renewalClass, now, r.last)
	if err != nil {
		return r.abandon(err)
	}
	r.last = now
	return nil
}

// Withdraw withdraws the published time and gives the connection back. Call it when the process uses no blob any more.
func (r *Renewals) Withdraw(ctx context.Context) {
	if r.conn == nil {
		return
	}
	if _, err := r.conn.ExecContext(ctx, `SELECT pg_advisory_unlock_shared($1, $2)`, renewalClass, r.last); err != nil {
		_ = r.abandon(err)
		return
	}
	_ = r.conn.Close()
	r.conn = nil
}

// abandon keeps the connection out of the pool, since it may still hold the lock.
func (r *Renewals) abandon(cause error) error {
	_ = r.conn.Raw(func(any) error { return driver.ErrBadConn })
	r.conn = nil
	return cause
}

// Cutoff is a moment from which a collector waits for every process to renew what it uses.
type Cutoff struct {
	// ReleasedBy is early enough that every release up to it had been committed.
	// Nobody can begin to read such content any more.
	ReleasedBy time.Time

	clock int32
}

// TakeCutoff notes the present moment.
func (s session) TakeCutoff(ctx context.Context) (cutoff Cutoff, err error) {
	_, err = s.db.One(ctx, `SELECT least(now(), min(xact_start)), `+renewalClock+`
		FROM pg_stat_activity WHERE datname = current_database() AND backend_xid IS NOT NULL`, nil, &cutoff.ReleasedBy, &cutoff.clock)
	return cutoff, err
}

// AllRenewedSince reports whether every process with transfers under way has renewed them since a cutoff. It adds
// a second, so that a download which had just found its version has time to register its blobs as in use.
func (s session) AllRenewedSince(ctx context.Context, cutoff Cutoff) (renewed bool, err error) {
	_, err = s.db.One(ctx, `SELECT NOT EXISTS (SELECT FROM pg_locks WHERE locktype = 'advisory' AND classid = $1 AND objid::bigint <= $2
		AND database = (SELECT oid FROM pg_database WHERE datname = current_database()))`, []any{renewalClass, cutoff.clock + 1}, &renewed)
	return renewed, err
}

// Released reports whether any blob or list has been unreferenced for at least age, and adds up the oldest
// thousand such blobs. It leaves out what a backup holds and what is being renewed.
func (s session) Released(ctx context.Context, age time.Duration) (found bool, bytes int64, err error) {
	_, err = s.db.One(ctx, `
		SELECT count(*) > 0 OR EXISTS (SELECT FROM extent_lists WHERE released_at <= now() - make_interval(secs => $1)), coalesce(sum(size), 0)
		FROM (SELECT size FROM blobs WHERE released_at <= now() - make_interval(secs => $1) AND NOT `+isHeld+` ORDER BY released_at LIMIT 1000) oldest`,
		[]any{age.Seconds()}, &found, &bytes)
	return found, bytes, err
}

// HasErasedContent reports whether a blob or a list that an erasure released has waited for the collector for at
// least age. It leaves out what a backup holds and what is being renewed.
func (s session) HasErasedContent(ctx context.Context, age time.Duration) (found bool, err error) {
	const isWaiting = ` WHERE was_erased AND released_at <= now() - make_interval(secs => $1)`
	_, err = s.db.One(ctx, `SELECT EXISTS (SELECT FROM extent_lists`+isWaiting+`) OR EXISTS (SELECT FROM blobs`+isWaiting+` AND NOT `+isHeld+`)`,
		[]any{age.Seconds()}, &found)
	return found, err
}
