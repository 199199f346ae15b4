package backup

import (
	"context"
	"crypto/sha256"
	"database/sql"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/jmoiron/sqlx"

	"cairn/storage/internal/blob"
	"cairn/storage/internal/durable"
	"cairn/storage/postgres"
)

// localTables describe one installation rather than its data, so a backup leaves them out.
var localTables = []string{"goose_db_version", "blob_stores", "backup_holds", postgres.RestoreFlag}

// snapshot writes the database as of one instant, and returns the last blob that it needs.
func (s Site) snapshot(ctx context.Context, options CreateOptions, manifest *Manifest, keys *keyRing) (last blob.ID, err error) {
	conn, err := s.DB.Connx(ctx)
	if err != nil {
		return last, err
	}
	defer conn.Close()
	tx, err := postgres.BeginBulk(ctx, conn, &sql.TxOptions{Isolation: sql.LevelRepeatableRead, ReadOnly: true})
	if err != nil {
		return last, err
	}
	defer func() { _ = tx.Rollback() }()
	if err := tx.GetContext(ctx, &manifest.Taken, `SELECT now()`); err != nil {
		return last, err
	}
	if err := keys.trySecrets(ctx, tx); err != nil {
		return last, err
	}
	dir, err := os.MkdirTemp(options.Dir, snapshotPrefix+manifest.Taken.UTC().Format("20060102T150405Z-"))
	if err != nil {
		return last, err
	}
	manifest.Snapshot = filepath.Base(dir)
	if err := errors.Join(durable.SyncParent(dir), manifest.saveKey(keys.forSnapshot().text, dir), manifest.dumpTables(ctx, tx, dir)); err != nil {
		return last, errors.Join(err, os.RemoveAll(dir))
	}
	err = writeGzip(filepath.Join(dir, listFile), func(to io.Writer) (err error) {
		last, err = manifest.writeList(ctx, tx, to)
		return err
	})
	return last, err
}

func (m *Manifest) saveKey(key []byte, dir string) error {
	digest := sha256.Sum256(key)
	m.KeyDigest = digest[:]
	return durable.Replace(filepath.Join(dir, keyFile), durable.Text(key))
}

func dataTables(ctx context.Context, tx *sqlx.Tx) ([]postgres.Table, error) {
	tables, err := postgres.Tables(ctx, tx)
	return slices.DeleteFunc(tables, func(t postgres.Table) bool { return slices.Contains(localTables, t.Name) }), err
}

func (m *Manifest) dumpTables(ctx context.Context, tx *sqlx.Tx, dir string) (err error) {
	if m.Schema, err = postgres.SchemaVersion(ctx, tx); err != nil {
		return err
	}
	tables, err := dataTables(ctx, tx)
	if err != nil {
		return err
	}
	for _, described := range tables {
		table := Table{Table: described}
		if err := writeGzip(filepath.Join(dir, table.file()), func(to io.Writer) (err error) {
			table.Rows, err = table.Dump(ctx, tx, to)
			return err
		}); err != nil {
			return fmt.Errorf("dump the table %s: %w", table.Name, err)
		}
		m.Tables = append(m.Tables, table)
	}
	return nil
}
