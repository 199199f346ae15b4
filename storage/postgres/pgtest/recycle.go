package pgtest

import (
	"context"
	"fmt"

	"github.com/lib/pq"

	"cairn/storage/postgres"
)

// spares are emptied databases with their connections. Making those anew costs more than most tests do.
var spares = make(chan *database, 16)

// shapeQuery returns a fingerprint of the database. It changes with the schema, with whatever could change
// a query's plan, and while another connection has a lock.
const shapeQuery = `SELECT concat_ws(' ',
	(SELECT (count(*), sum(xmin::text::bigint), sum(relpages), bool_or(pg_relation_size(oid) > 8 * 8192)) FROM pg_class WHERE oid >= 16384),
	(SELECT (count(*), sum(xmin::text::bigint)) FROM pg_attribute WHERE attrelid >= 16384),
	(SELECT (count(*), sum(xmin::text::bigint)) FROM pg_constraint WHERE oid >= 16384),
	(SELECT (count(*), sum(xmin::text::bigint)) FROM pg_trigger WHERE oid >= 16384),
	(SELECT (count(*), sum(xmin::text::bigint)) FROM pg_proc WHERE oid >= 16384),
	(SELECT count(*) FROM pg_statistic WHERE starelid >= 16384),
	(SELECT count(*) FROM pg_locks JOIN pg_database d ON d.oid = database WHERE datname = current_database() AND pid <> pg_backend_pid()))`

// remember records the database's shape, and builds the statements that put its rows and sequences back.
func (db *database) remember() error {
	ctx := context.Background()
	if err := db.GetContext(ctx, &db.reset, `SELECT 'SET LOCAL session_replication_role = replica; SELECT pg_stat_reset();' ||
		string_agg(format('SELECT setval(%L, %s, false);', sequencename, coalesce(last_value + 1, start_value)), '') FROM pg_sequences`); err != nil {
		return err
	}
	tables, err := postgres.Tables(ctx, db)
	if err != nil {
		return err
	}
	for _, table := range tables {
		var rows *string
		name := pq.QuoteIdentifier(table.Name)
		if err := db.GetContext(ctx, &rows, `SELECT array_agg(t)::text FROM `+name+` t`); err != nil {
			return err
		}
		db.reset += `DELETE FROM ` + name + `;`
		if rows != nil {
			db.reset += fmt.Sprintf(`INSERT INTO %s OVERRIDING SYSTEM VALUE SELECT * FROM unnest(%s::%[1]s[]);`, name, pq.QuoteLiteral(*rows))
		}
	}
	return db.GetContext(ctx, &db.shape, shapeQuery)
}

// recycle keeps a database for another test, unless more than its rows has changed.
func (db *database) recycle() bool {
	ctx := context.Background()
	if pool := db.Stats(); pool.InUse > 0 || pool.MaxOpenConnections != db.admin.Stats().MaxOpenConnections {
		return false
	}
	var shape string
	if err := db.GetContext(ctx, &shape, shapeQuery); err != nil || shape != db.shape {
		return false
	}
	if _, err := db.ExecContext(ctx, db.reset); err != nil {
		return false
	}
	select {
	case spares <- db:
		return true
	default:
		return false
	}
}
