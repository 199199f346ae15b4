package postgres

import (
	"cmp"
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
	if restoring, err := db.IsRestoring(ctx); err != nil || restoring {
		return cmp.Or(err, errUnfinishedRestore)
	}
	return db.withMigrationLock(ctx, func() error { return db.applyMigrations(ctx) })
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

func (db *Database) migrations() (*goose.Provider, error) {
	return goose.NewProvider(goose.DialectPostgres, db.DB.DB, migrations.FS)
}

func (db *Database) applyMigrations(ctx context.Context) error {
	provider, err := db.migrations()
	if err != nil {
		return fmt.Errorf("load the migrations: %w", err)
	}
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
