package keymap

import (
	"context"
	"database/sql"

	"cairn/storage/internal/pg"
)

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
