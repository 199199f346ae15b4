// Package compact gives the space of deleted rows back to the file system.
//
// VACUUM only cuts empty pages off a table's end, and VACUUM FULL needs room for a second copy.
// So rows are first moved from the end into the gaps, by updates that change nothing.
// Requests are served meanwhile, and an interruption loses nothing.
package compact

import (
	"context"
	"database/sql"

	"github.com/jmoiron/sqlx"
	"github.com/lib/pq"
	"github.com/lib/pq/pqerror"
)

// contentTables are those that shrink when content is purged and erased.
const contentTables = `blobs, versions, soft_deleted, soft_hidden, live, deleted, hidden, backlog, extents, extent_lists, parts, uploads`

// steps gives, for each round, how many pages one transaction tries to empty. A transaction that finds too
// few gaps is rolled back, so later rounds try fewer pages.
var steps = []int{256, 256, 32, 4}

// Vacuum frees the deleted rows, and cuts off the pages at each table's end that are then empty.
func Vacuum(ctx context.Context, db *sqlx.DB) error {
	conn, err := db.Conn(ctx)
	if err != nil {
		return err
	}
	defer conn.Close()
	// At full speed, VACUUM would write WAL faster than checkpoints recycle it. This setting affects only
	// VACUUM, so it can stay on the connection.
	if _, err := conn.ExecContext(ctx, `SET vacuum_cost_delay = 2`); err != nil {
		return err
	}
	_, err = conn.ExecContext(ctx, `VACUUM (INDEX_CLEANUP ON) `+contentTables)
	return err
}

// Prune is a quick vacuum of the table blobs, after which new rows can reuse the space of dead ones. It
// waits for no lock.
func Prune(ctx context.Context, db *sqlx.DB) error {
	_, err := db.ExecContext(ctx, `VACUUM (SKIP_LOCKED, INDEX_CLEANUP OFF, TRUNCATE false, PROCESS_TOAST false) blobs`)
	return err
}

// Shrink makes the tables and their indexes about as small as their rows allow. It needs a superuser.
// It calls makeRoom before each step that writes.
func Shrink(ctx context.Context, db *sqlx.DB, makeRoom func(context.Context)) error {
	m := mover{db: db, makeRoom: makeRoom}
	for _, step := range steps {
		makeRoom(ctx)
		if err := Vacuum(ctx, db); err != nil {
			return err
		}
		if err := m.moveBytes(ctx, step); err != nil {
			return err
		}
		for _, table := range movableTables {
			if err := m.moveRows(ctx, table, step); err != nil {
				return err
			}
		}
	}
	if err := Vacuum(ctx, db); err != nil {
		return err
	}
	return m.rebuildIndexes(ctx)
}

// sparseIndexes finds the indexes that are mostly empty, and that have so few entries that a rebuild takes
// only a moment.
const sparseIndexes = `
	WITH tables AS (SELECT oid, reltoastrelid FROM pg_class WHERE oid = ANY(string_to_array('` + contentTables + `', ', ')::regclass[]))
	SELECT i.indexrelid::regclass::text FROM pg_index i JOIN pg_class t ON t.oid = i.indrelid
	WHERE t.oid IN (SELECT oid FROM tables UNION SELECT reltoastrelid FROM tables)
		AND t.reltuples < 200000 AND pg_relation_size(i.indexrelid) > 256 * 1024 + 100 * t.reltuples
	ORDER BY pg_relation_size(i.indexrelid)`

// rebuildIndexes rebuilds the sparse indexes. It skips one that it cannot lock quickly, since requests
// would queue behind a long wait for the lock.
func (m mover) rebuildIndexes(ctx context.Context) error {
	var indexes []string
	if err := m.db.SelectContext(ctx, &indexes, sparseIndexes); err != nil {
		return err
	}
	for _, index := range indexes {
		_, err := m.try(ctx, func(tx *sql.Tx) (bool, error) {
			_, err := tx.ExecContext(ctx, `SET LOCAL lock_timeout = '200ms'; REINDEX INDEX `+index)
			return true, err
		})
		if err != nil && pq.As(err, pqerror.LockNotAvailable) == nil {
			return err
		}
	}
	return nil
}
