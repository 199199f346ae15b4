package storage

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"github.com/jmoiron/sqlx"

	"cairn/storage/internal/blob"
	"cairn/storage/internal/durable"
	"cairn/storage/postgres"
)

// VerifyBlobDir refuses a blob directory that does not belong with db. It changes
// nothing, so it can come before migration. A nil db is one yet to be created.
func VerifyBlobDir(ctx context.Context, db *postgres.Database, config Config) error {
	if db == nil {
		return verifyBlobDir(ctx, nil, config)
	}
	return verifyBlobDir(ctx, db, config)
}

func verifyBlobDir(ctx context.Context, db sqlx.QueryerContext, config Config) error {
	dir := config.BlobDir
	// A concurrent first start stores the site's id, then writes the marker, and then records the directory. Reading
	// these in the opposite order never sees a later step without the earlier ones.
	hadDir, err := queryIfMigrated[bool](ctx, db, "blob_stores", `SELECT EXISTS (SELECT FROM blob_stores WHERE name = 'dir')`)
	if err != nil {
		return err
	}
	hasFiles, owner, err := inspectBlobDir(dir)
	if err != nil {
		return err
	}
	site, err := storedOwner(ctx, db)
	switch {
	case err != nil:
		return err
	case owner != "" && site == "":
		return fmt.Errorf("the blob directory %s belongs to another database (site %s), and this database would be a new one: "+
			"give that database's --database-url, or put its postgres directory back", dir, owner)
	case owner != "" && owner != site:
		return fmt.Errorf("the blob directory %s belongs to another database (site %s, but this database is site %s): "+
			"check --data and --database-url", dir, owner, site)
	case owner == "" && hasFiles:
		return fmt.Errorf("the blob directory %s holds files, but no %s file to say whose they are: "+
			"put that file back, or choose another --data", dir, blob.Marker)
	case owner == "" && hadDir && config.S3.Current == nil:
		return fmt.Errorf("the database has a blob directory, but %s is missing or empty: "+
			"check --data and --blob-dir, and that its disk is mounted", dir)
	}
	return nil
}

// storedOwner returns the site id that the stores' markers must hold. It also works before the migration that adds
// the blob_owner column.
func storedOwner(ctx context.Context, db sqlx.QueryerContext) (string, error) {
	return queryIfMigrated[string](ctx, db, "site", `SELECT coalesce(to_jsonb(site)->>'blob_owner', id) FROM site`)
}

// queryIfMigrated returns the zero value while table does not exist.
func queryIfMigrated[T any](ctx context.Context, db sqlx.QueryerContext, table, query string) (value T, err error) {
	if db == nil {
		return value, nil
	}
	var exists bool
	err = sqlx.GetContext(ctx, db, &exists, `SELECT to_regclass($1) IS NOT NULL`, table)
	if exists {
		err = sqlx.GetContext(ctx, db, &value, query)
	}
	if err != nil {
		return value, fmt.Errorf("read the table %s: %w", table, err)
	}
	return value, nil
}

func inspectBlobDir(dir string) (hasFiles bool, owner string, err error) {
	entries, err := os.ReadDir(dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return false, "", fmt.Errorf("read the blob directory: %w", err)
	}
	hasFiles = slices.ContainsFunc(entries, func(entry fs.DirEntry) bool {
		return entry.Name() != "lost+found" && !strings.HasPrefix(entry.Name(), ".")
	})
	marker, err := os.ReadFile(filepath.Join(dir, blob.Marker))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return false, "", fmt.Errorf("read the blob directory's marker: %w", err)
	}
	return hasFiles, strings.TrimSpace(string(marker)), nil
}

// writeSiteMarker creates the marker atomically, and never replaces one.
func writeSiteMarker(dir, site string) error {
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return err
	}
	if err := durable.Create(filepath.Join(dir, blob.Marker), durable.Text(site+"\n")); err != nil {
		return err
	}
	return syncParents(dir)
}

// syncParents makes the directories above dir durable, since they may have just been created too. It stops at one
// that it may not read, which Cairn cannot have created.
func syncParents(dir string) error {
	dir, err := filepath.Abs(dir)
	if err != nil {
		return err
	}
	for range 2 { // the data directory, and its parent
		dir = filepath.Dir(dir)
		switch err := durable.SyncDir(dir); {
		case errors.Is(err, fs.ErrPermission):
			return nil
		case err != nil && !errors.Is(err, syscall.EINVAL): // That comes from a read-only file system, which has nothing to sync.
			return err
		}
	}
	return nil
}
