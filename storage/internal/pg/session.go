// Package pg runs SQL for the packages of storage. It has sessions of prepared statements,
// rows that travel as one array for each column, and scanners for JSON and NULL.
package pg

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"sync"

	"github.com/jmoiron/sqlx"

	"cairn/storage/postgres"
)

// A prepared statement is planned once, perhaps while its table is empty, and PostgreSQL then
// likes to read the whole index. Queries avoid that with two habits, which leave only an index probe:
//
//   - A join compares the index's first column with = ANY(ARRAY[x]). A scan in index order is no help to that.
//   - Where that column is a parameter, or a partial index would serve, the probe is a LATERAL subquery
//     with a LIMIT or an OFFSET, which the planner cannot merge into the outer query.

// ForEachKey wraps a query so that it runs once for each distinct k.name in the array $2.
// With a plain key = ANY($2), PostgreSQL might scan the whole bucket and filter it.
func ForEachKey(query string) string {
	return `SELECT found.* FROM (SELECT DISTINCT unnest($2::text[])) k(name), LATERAL (` + query + ` OFFSET 0) found`
}

// Session runs prepared statements on the pool, or in a transaction.
type Session struct {
	db         *sqlx.DB
	pool       *postgres.Pool
	tx         *sqlx.Tx
	statements *sync.Map
}

// NewSession returns a session on a database's pool. Close it when it is no longer needed.
func NewSession(db *sqlx.DB) Session {
	return Session{db: db, pool: postgres.PoolOf(db), statements: new(sync.Map)}
}

// Close frees the session's prepared statements. It leaves the database open.
func (s Session) Close() {
	for _, statement := range s.statements.Range {
		_ = statement.(preparedStatement).Close()
	}
}

// Pool returns the pool that limits the session's writes.
func (s Session) Pool() *postgres.Pool { return s.pool }

// Conn takes a connection out of the pool, for work that must stay on one.
func (s Session) Conn(ctx context.Context) (*sql.Conn, error) { return s.db.Conn(ctx) }

// Tx returns the session's transaction, for SQL that cannot be prepared. It is nil outside Transact.
func (s Session) Tx() *sqlx.Tx { return s.tx }

// ErrOutcomeUnknown reports a commit that may or may not have happened.
// The change is whole or absent (invariant 3).
var ErrOutcomeUnknown = errors.New("the outcome of the commit is unknown")

// Transact runs work in a transaction. Once begun, the transaction is not cancelled with ctx,
// so that one caller who leaves cannot fail the others in the same batch.
func (s Session) Transact(ctx context.Context, options *sql.TxOptions, work func(Session) error) error {
	if err := s.pool.BeginWrite(ctx); err != nil {
		return err
	}
	defer s.pool.EndWrite()
	tx, err := s.db.BeginTxx(context.WithoutCancel(ctx), options)
	if err != nil {
		return err
	}
	defer tx.Rollback() //nolint:errcheck // it fails only when the transaction is over anyway
	s.tx = tx
	if err := work(s); err != nil {
		return err
	}
	if err := tx.Commit(); err != nil {
		return fmt.Errorf("%w: %w", ErrOutcomeUnknown, err)
	}
	return nil
}

// preparedStatement is a statement, and whether it may write.
type preparedStatement struct {
	*sqlx.Stmt
	writes bool
}

var writingKeyword = regexp.MustCompile(`\b(INSERT|UPDATE|DELETE)\b`)

// prepared returns a statement that is ready to run. Call done when it has run.
func (s Session) prepared(ctx context.Context, query string) (_ *sqlx.Stmt, done func(), err error) {
	cached, found := s.statements.Load(query)
	if !found {
		statement, err := s.db.PreparexContext(ctx, query)
		if err != nil {
			return nil, nil, err
		}
		cached, found = s.statements.LoadOrStore(query, preparedStatement{statement, writingKeyword.MatchString(query)})
		if found {
			_ = statement.Close()
		}
	}
	statement := cached.(preparedStatement)
	if s.tx != nil {
		return s.tx.StmtxContext(ctx, statement.Stmt), func() {}, nil
	}
	if !statement.writes {
		return statement.Stmt, func() {}, nil
	}
	if err := s.pool.BeginWrite(ctx); err != nil {
		return nil, nil, err
	}
	return statement.Stmt, s.pool.EndWrite, nil
}

// Exec runs a statement, and returns the number of rows that it changed.
func (s Session) Exec(ctx context.Context, query string, args ...any) (int64, error) {
	statement, done, err := s.prepared(ctx, query)
	if err != nil {
		return 0, err
	}
	defer done()
	result, err := statement.ExecContext(ctx, args...)
	if err != nil {
		return 0, err
	}
	return result.RowsAffected()
}

// Each calls scan for every row.
func (s Session) Each(ctx context.Context, query string, args []any, scan func(*sql.Rows) error) error {
	statement, done, err := s.prepared(ctx, query)
	if err != nil {
		return err
	}
	defer done()
	rows, err := statement.QueryContext(ctx, args...)
	if err != nil {
		return err
	}
	defer rows.Close()
	for rows.Next() {
		if err := scan(rows); err != nil {
			return err
		}
	}
	return rows.Err()
}

// One scans the only row, and reports whether there was one.
func (s Session) One(ctx context.Context, query string, args []any, into ...any) (bool, error) {
	statement, done, err := s.prepared(ctx, query)
	if err != nil {
		return false, err
	}
	defer done()
	err = statement.QueryRowContext(ctx, args...).Scan(into...)
	if errors.Is(err, sql.ErrNoRows) {
		return false, nil
	}
	return err == nil, err
}

// All reads every row into a T. The function fields returns where each column goes, in order.
func All[T any](ctx context.Context, s Session, fields func(*T) []any, query string, args ...any) ([]T, error) {
	var found []T
	var row, blank T
	targets := fields(&row)
	err := s.Each(ctx, query, args, func(rows *sql.Rows) error {
		row = blank
		err := rows.Scan(targets...)
		if len(found) == cap(found) {
			found = slices.Grow(found, 3*len(found)) // Append would add only a quarter, and so copy a page of rows many times.
		}
		found = append(found, row)
		return err
	})
	return found, err
}

// Single is the fields function of All for rows with one column.
func Single[T any](value *T) []any { return []any{value} }

// Write runs a statement over unnest arrays, unless there are no rows.
func (s Session) Write(ctx context.Context, query string, rows *Columns) error {
	if rows.count == 0 {
		return nil
	}
	_, err := s.Exec(ctx, query, rows.Args()...)
	return err
}
