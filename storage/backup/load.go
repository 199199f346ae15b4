package backup

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/jmoiron/sqlx"
	"github.com/lib/pq"

	"cairn/storage/accounts"
	"cairn/storage/postgres"
)

// loadDatabase is one transaction, whose commit ends the restore.
func (r *restore) loadDatabase(ctx context.Context, owner, store string) error {
	conn, err := r.db.Connx(ctx)
	if err != nil {
		return err
	}
	defer conn.Close()
	tx, err := postgres.BeginBulk(context.WithoutCancel(ctx), conn, nil)
	if err != nil {
		return err
	}
	defer func() { _ = tx.Rollback() }()
	if err := r.loadTables(ctx, conn, tx); err != nil {
		return err
	}
	if err := postgres.AdvanceSequences(ctx, tx); err != nil {
		return err
	}
	if _, err := tx.ExecContext(ctx, r.adjustments(owner, store)); err != nil {
		return err
	}
	if err := r.bindKey(ctx, tx); err != nil {
		return err
	}
	return tx.Commit()
}

// bindKey makes the restored key the database's, since it need not be the one that the site last ran with.
func (r *restore) bindKey(ctx context.Context, tx *sqlx.Tx) error {
	key, err := accounts.ParseSiteKey(r.key)
	if err != nil {
		return fmt.Errorf("the backup's key: %w", err)
	}
	_, err = tx.ExecContext(ctx, `UPDATE site SET key_check = $1`, key.Check())
	return err
}

// loadTables follows this database's order of tables, and passes over any that are not Cairn's.
func (r *restore) loadTables(ctx context.Context, conn *sqlx.Conn, tx *sqlx.Tx) error {
	tables, err := dataTables(ctx, tx)
	if err != nil {
		return err
	}
	var names []string
	for _, table := range tables {
		names = append(names, pq.QuoteIdentifier(table.Name))
	}
	if _, err := tx.ExecContext(ctx, `TRUNCATE `+strings.Join(names, ", ")); err != nil { // Migrations leave a few rows.
		return err
	}
	for _, wanted := range tables {
		i := slices.IndexFunc(r.Tables, func(t Table) bool { return t.Name == wanted.Name })
		if i < 0 {
			return fmt.Errorf("the backup lacks the table %s", wanted.Name)
		}
		if err := readPacked(r.path(r.Tables[i].file()), func(from io.Reader) error {
			rows, err := r.Tables[i].Load(ctx, conn, from)
			if err == nil && rows != r.Tables[i].Rows {
				return fmt.Errorf("it has %d rows instead of %d", rows, r.Tables[i].Rows)
			}
			return err
		}); err != nil {
			return err
		}
	}
	return nil
}

// adjustments fit the rows to their new home. Blobs that nothing referred to were not copied, so they are left for the collector.
func (r *restore) adjustments(owner, store string) string {
	statements := fmt.Sprintf(`
		UPDATE site SET blob_owner = %[1]s;
		UPDATE blobs SET store = %[2]s WHERE store NOT IN ('row', %[2]s);
		UPDATE blobs SET doomed = true, released_at = 'epoch' WHERE refs = 0;
		DROP TABLE %[3]s;`, pq.QuoteLiteral(owner), pq.QuoteLiteral(store), postgres.RestoreFlag)
	if !r.KeepLinks {
		statements += `DELETE FROM outbox; DELETE FROM links; UPDATE buckets SET replication = replication - 'sync' WHERE replication ? 'sync';`
	}
	return statements
}
