package keymap

import (
	"context"
	"database/sql"
	"errors"
	"regexp"
	"sync"

	"github.com/jmoiron/sqlx"

	"cairn/storage/postgres"
)

// Statements are planned once, perhaps while a table is empty, and PostgreSQL then
// likes to read its whole index. Two habits leave it only the probe. A join compares the
// index's first column with = ANY(ARRAY[x]), whose order is of no use to it. Where that column is a
// parameter, or a partial index would serve, the probe is a LATERAL subquery with a LIMIT or an OFFSET.

// forEachKey runs a query once for each distinct k.name in the array $2. With key = ANY($2) it might scan and filter.
func forEachKey(query string) string {
	return `SELECT found.* FROM (SELECT DISTINCT unnest($2::text[])) k(name), LATERAL (` + query + ` OFFSET 0) found`
}

// session runs prepared statements on the pool, or in a transaction.
type session struct {
	db         *sqlx.DB
	pool       *postgres.Pool
	tx         *sqlx.Tx
	statements *sync.Map
}

// preparedStatement is a statement, and whether it may write.
type preparedStatement struct {
	*sqlx.Stmt
	writes bool
}

var writingKeyword = regexp.MustCompile(`\b(INSERT|UPDATE|DELETE)\b`)

// prepared returns a statement that is ready to run. Call done when it has run.
func (s session) prepared(ctx context.Context, query string) (_ *sqlx.Stmt, done func(), err error) {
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

// exec returns the number of rows changed.
func (s session) exec(ctx context.Context, query string, args ...any) (int64, error) {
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

// each calls scan for every row.
func (s session) each(ctx context.Context, query string, args []any, scan func(*sql.Rows) error) error {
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

// one scans the only row, and reports whether there was one.
func (s session) one(ctx context.Context, query string, args []any, into ...any) (bool, error) {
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

// write runs a statement over unnest arrays, unless there are no rows.
func (s session) write(ctx context.Context, query string, rows *columns) error {
	if rows.count == 0 {
		return nil
	}
	_, err := s.exec(ctx, query, rows.args()...)
	return err
}

// statement is a query with the rows for its unnest arrays.
type statement struct {
	query string
	rows  *columns
}

func (s session) writeAll(ctx context.Context, statements []statement) error {
	for _, next := range statements {
		if err := s.write(ctx, next.query, next.rows); err != nil {
			return err
		}
	}
	return nil
}

// all reads every row into a T, whose fields names the columns in order.
func all[T any](ctx context.Context, s session, fields func(*T) []any, query string, args ...any) ([]T, error) {
	var found []T
	var row, blank T
	targets := fields(&row)
	err := s.each(ctx, query, args, func(rows *sql.Rows) error {
		row = blank
		err := rows.Scan(targets...)
		found = append(found, row)
		return err
	})
	return found, err
}

// single is the fields of a row with one column.
func single[T any](value *T) []any { return []any{value} }
