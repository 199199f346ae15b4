package backup

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"github.com/jmoiron/sqlx"
	"github.com/lib/pq"

	"cairn/storage/accounts"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/durable"
	"cairn/storage/postgres"
)

// RestoreOptions says which backup to restore, and where its key goes.
type RestoreOptions struct {
	Dir, KeyFile string
	// KeepLinks restores the links to other sites, for a site that takes the original's place. A mere copy that
	// kept the links would send its own deletions to the original's secondaries.
	KeepLinks bool
}

type restore struct {
	RestoreOptions
	*Manifest
	db  *postgres.Database
	key []byte
}

// Restore fills an empty database, and the store that openStores claims for it. It leaves the
// schema at the backup's version. Nothing can use the database until all of it is there.
func Restore(ctx context.Context, db *postgres.Database, options RestoreOptions, openStores func() (*blob.Stores, error)) (report *Report, err error) {
	lock, err := lockDir(options.Dir, syscall.LOCK_SH)
	if err != nil {
		return nil, err
	}
	defer lock.Close()
	r := restore{RestoreOptions: options, db: db}
	if r.Manifest, err = ReadManifest(options.Dir); err != nil {
		return nil, err
	}
	if err := r.readKey(); err != nil {
		return nil, err
	}
	report = r.Report()
	return report, db.Restore(ctx, r.Schema, func() error {
		var owner string
		err := db.GetContext(ctx, &owner, `UPDATE site SET blob_owner = coalesce(blob_owner, md5(gen_random_uuid()::text)) RETURNING blob_owner`)
		if err != nil {
			return err
		}
		stores, err := openStores()
		if err != nil {
			return err
		}
		copies := copier{from: blob.OnlyDir(blobsIn(r.Dir)), source: blob.InDir, to: stores, report: report}
		if err := eachPage(r.path(listFile), func(page []listedBlob) error { return copies.copyPage(ctx, page) }); err != nil {
			return err
		}
		if err := r.writeKey(); err != nil {
			return err
		}
		return r.loadDatabase(ctx, owner, stores.Current)
	})
}

func (r *restore) path(name string) string { return filepath.Join(r.Dir, r.Snapshot, name) }

// readKey chooses the site's key. That is the snapshot's, unless KeyFile already has another of the keys
// that the backup keeps.
func (r *restore) readKey() (err error) {
	if r.key, err = os.ReadFile(r.path(keyFile)); err != nil {
		return err
	}
	if digest := sha256.Sum256(r.key); !bytes.Equal(digest[:], r.KeyDigest) {
		return fmt.Errorf("%s is damaged", r.path(keyFile))
	}
	present, err := os.ReadFile(r.KeyFile)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if err != nil || bytes.Equal(bytes.TrimSpace(present), bytes.TrimSpace(r.key)) {
		return err
	}
	if !isKept(r.Dir, present) {
		return fmt.Errorf("%s holds another key than the backup's, and a restore overwrites nothing: choose another --key-file", r.KeyFile)
	}
	r.key = present
	return nil
}

func (r *restore) writeKey() error {
	if _, err := os.Stat(r.KeyFile); err == nil {
		return nil
	}
	return durable.Replace(r.KeyFile, durable.Text(r.key))
}

// loadDatabase loads all the tables in one transaction. Its commit completes the restore.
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

// bindKey records the restored key as the database's key. It may differ from the key that the site last ran
// with.
func (r *restore) bindKey(ctx context.Context, tx *sqlx.Tx) error {
	key, err := accounts.ParseSiteKey(r.key)
	if err != nil {
		return fmt.Errorf("the backup's key: %w", err)
	}
	_, err = tx.ExecContext(ctx, `UPDATE site SET key_check = $1`, key.Check())
	return err
}

// loadTables fills the tables in the order that this database gives for them. It ignores any table of the
// backup that this database lacks.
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
	for _, table := range tables {
		i := slices.IndexFunc(r.Tables, func(t Table) bool { return t.Name == table.Name })
		if i < 0 {
			return fmt.Errorf("the backup lacks the table %s", table.Name)
		}
		if err := readGzip(r.path(r.Tables[i].file()), func(from io.Reader) error {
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

// adjustments returns the SQL that fits the restored rows to the new site. Blobs that nothing referred to
// were not copied, so their rows are marked for the collector.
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
