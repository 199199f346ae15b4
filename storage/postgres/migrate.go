package postgres

import (
	"context"
	"fmt"

	"github.com/pressly/goose/v3"

	"cairn/migrations"
)

// migrationLock is an advisory lock's key: "cairnmig" in ASCII.
const migrationLock = 0x636169726e6d6967

// Migrate brings the schema up to date, and refuses one that is newer than
// this program. Several processes may call it at once.
func (db *Database) Migrate(ctx context.Context) error {
	restoring, err := db.isRestoring(ctx)
	if err != nil {
		return err
	}
	if restoring {
		return errUnfinishedRestore
	}
	provider, known, err := db.migrations()
	if err != nil || db.hasVersion(ctx, known) {
		return err
	}
	return db.withMigrationLock(ctx, func() error { return applyMigrations(ctx, provider) })
}

// hasVersion reports whether the schema is at a version. Asking this first saves most commands from taking
// the migration lock, and the second connection that the lock needs.
func (db *Database) hasVersion(ctx context.Context, version int64) bool {
	var migrated bool
	if db.GetContext(ctx, &migrated, `SELECT to_regclass('goose_db_version') IS NOT NULL`) != nil || !migrated {
		return false
	}
	stored, err := SchemaVersion(ctx, db)
	return err == nil && stored == version
}

func (db *Database) withMigrationLock(ctx context.Context, work func() error) error {
	// goose's own lock polls by the second, and leaves the creation of its table unguarded.
	guard, err := db.BeginTx(ctx, nil)
	if err != nil {
		return fmt.Errorf("migrate: %w", err)
	}
	defer func() { _ = guard.Rollback() }()
	if _, err := guard.ExecContext(ctx, `SELECT pg_advisory_xact_lock($1)`, int64(migrationLock)); err != nil {
		return fmt.Errorf("migrate: %w", err)
	}
	return work()
}

func (db *Database) migrations() (provider *goose.Provider, newest int64, err error) {
	if provider, err = goose.NewProvider(goose.DialectPostgres, db.DB.DB, migrations.FS); err != nil {
		return nil, 0, fmt.Errorf("load the migrations: %w", err)
	}
	sources := provider.ListSources()
	return provider, sources[len(sources)-1].Version, nil
}

func applyMigrations(ctx context.Context, provider *goose.Provider) error {
	stored, known, err := provider.GetVersions(ctx)
	if err != nil {
		return fmt.Errorf("read the schema's version: %w", err)
	}
	if stored > known {
		return fmt.Errorf("the database has schema version %d, newer than this Cairn's %d: run the newer Cairn that wrote it", stored, known)
	}
	if _, err := provider.Up(ctx); err != nil {
		return fmt.Errorf("migrate: %w", err)
	}
	return nil
}
