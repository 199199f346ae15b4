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

	"cairn/storage/postgres"
)

// siteMarker is the file in which a blob directory names its database. With any
// other database, reads would fail and clean-up would take the blobs for garbage.
const siteMarker = "SITE"

// VerifyBlobDir refuses a blob directory that does not belong with db. It changes
// nothing, so it can come before migration. A nil db is one yet to be created.
func VerifyBlobDir(ctx context.Context, db *postgres.Database, dir string) error {
	// Each fact is read before those that a concurrent first start makes true earlier.
	hasRows, err := siteHasBlobRows(ctx, db)
	if err != nil {
		return err
	}
	hasFiles, owner, err := inspectBlobDir(dir)
	if err != nil {
		return err
	}
	site, err := storedSiteID(ctx, db)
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
			"put that file back, or choose another --data", dir, siteMarker)
	case owner == "" && hasRows:
		return fmt.Errorf("the database holds objects, but its blob directory %s is missing or empty: "+
			"check --data, and that its disk is mounted", dir)
	}
	return nil
}

// ClaimBlobDir is VerifyBlobDir for a migrated database, but goes on to create
// and mark a directory that nobody owns.
func ClaimBlobDir(ctx context.Context, db *postgres.Database, dir string) error {
	if err := VerifyBlobDir(ctx, db, dir); err != nil {
		return err
	}
	if _, err := os.Stat(filepath.Join(dir, siteMarker)); err != nil {
		site, err := storedSiteID(ctx, db)
		if err != nil {
			return err
		}
		if err := writeSiteMarker(dir, site); err != nil {
			return fmt.Errorf("mark the blob directory: %w", err)
		}
	}
	return VerifyBlobDir(ctx, db, dir) // Another database may have won a race for it.
}

func storedSiteID(ctx context.Context, db *postgres.Database) (string, error) {
	return queryIfMigrated[string](ctx, db, "site", `SELECT id FROM site`)
}

func siteHasBlobRows(ctx context.Context, db *postgres.Database) (bool, error) {
	return queryIfMigrated[bool](ctx, db, "blobs", `SELECT EXISTS (SELECT FROM blobs)`)
}

// queryIfMigrated returns the zero value while table does not exist.
func queryIfMigrated[T any](ctx context.Context, db *postgres.Database, table, query string) (value T, err error) {
	if db == nil {
		return value, nil
	}
	var exists bool
	if err = db.GetContext(ctx, &exists, `SELECT to_regclass($1) IS NOT NULL`, table); exists {
		err = db.GetContext(ctx, &value, query)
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
	marker, err := os.ReadFile(filepath.Join(dir, siteMarker))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return false, "", fmt.Errorf("read the blob directory's marker: %w", err)
	}
	return hasFiles, strings.TrimSpace(string(marker)), nil
}

// writeSiteMarker makes the marker appear whole, and never replaces one.
func writeSiteMarker(dir, site string) error {
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return err
	}
	draft, err := os.CreateTemp(dir, "."+siteMarker)
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(draft.Name()) }()
	_, err = draft.WriteString(site + "\n")
	if err := errors.Join(err, draft.Sync(), draft.Close()); err != nil {
		return err
	}
	if err := os.Link(draft.Name(), filepath.Join(dir, siteMarker)); err != nil && !errors.Is(err, fs.ErrExist) {
		return err
	}
	return syncWithParents(dir)
}

// syncWithParents makes dir durable, with the directories that may be as new as it.
// One that we may not read is not one that we made.
func syncWithParents(dir string) error {
	dir, err := filepath.Abs(dir)
	if err != nil {
		return err
	}
	for range 3 { // the blob directory, the data directory, and its parent
		file, err := os.Open(dir)
		if errors.Is(err, fs.ErrPermission) {
			return nil
		}
		if err != nil {
			return err
		}
		if err := errors.Join(file.Sync(), file.Close()); err != nil && !errors.Is(err, syscall.EINVAL) {
			return err // EINVAL comes from a read-only file system, which has nothing to sync.
		}
		dir = filepath.Dir(dir)
	}
	return nil
}
