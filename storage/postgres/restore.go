package postgres

import (
	"context"
	"errors"
	"fmt"

	"github.com/jmoiron/sqlx"
)

// RestoreFlag is a table that exists from the start of a restore to its commit, so that half a site is never served.
const RestoreFlag = "unfinished_restore"

var errUnfinishedRestore = errors.New("a restore into this database has not finished: if it is no longer running, run cairn backup restore again")

// isRestoring reports whether a restore has begun and not finished.
func (db *Database) isRestoring(ctx context.Context) (restoring bool, err error) {
	err = db.GetContext(ctx, &restoring, `SELECT to_regclass($1) IS NOT NULL`, RestoreFlag)
	return restoring, err
}

// SchemaVersion returns the number of the last migration that was applied.
func SchemaVersion(ctx context.Context, db sqlx.QueryerContext) (version int64, err error) {
	err = sqlx.GetContext(ctx, db, &version, `SELECT max(version_id) FROM goose_db_version`)
	return version, err
}

// Restore migrates an empty database to a version and calls fill, which must drop RestoreFlag in its
// transaction. It also accepts a database in which an earlier restore did not finish.
func (db *Database) Restore(ctx context.Context, version int64, fill func() error) error {
	provider, known, err := db.migrations()
	if err != nil {
		return err
	}
	if version > known {
		return fmt.Errorf("the backup has schema version %d, newer than this Cairn's: restore it with the newer Cairn that wrote it", version)
	}
	return db.withMigrationLock(ctx, func() error {
		if err := db.RequireEmpty(ctx); err != nil {
			return err
		}
		if _, err := db.ExecContext(ctx, `CREATE TABLE IF NOT EXISTS `+RestoreFlag+` ()`); err != nil {
			return err
		}
		if _, err := provider.UpTo(ctx, version); err != nil {
			return fmt.Errorf("migrate: %w", err)
		}
		if reached, err := SchemaVersion(ctx, db); err != nil || reached != version {
			return errors.Join(err, fmt.Errorf("the backup has schema version %d, but the database has %d: restore into a new one", version, reached))
		}
		return fill()
	})
}

// RequireEmpty refuses a database that has tables, unless they are those of an unfinished restore.
func (db *Database) RequireEmpty(ctx context.Context) error {
	restoring, err := db.isRestoring(ctx)
	if err != nil || restoring {
		return err
	}
	tables, err := Tables(ctx, db)
	if len(tables) > 0 {
		return errors.New("the database is not empty, and a restore overwrites nothing: choose a new --data, or a new database")
	}
	return err
}
