package postgres_test

import (
	"strings"
	"testing"

	"golang.org/x/sync/errgroup"

	"cairn/storage/postgres"
	"cairn/storage/postgres/pgtest"
)

func query[T any](t *testing.T, db *postgres.Database, statement string) T {
	t.Helper()
	var value T
	if err := db.GetContext(t.Context(), &value, statement); err != nil {
		t.Fatal(err)
	}
	return value
}

func wantRefusal(t *testing.T, err error, cause string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), cause) {
		t.Fatalf("got %v, want an error that says %q", err, cause)
	}
}

func TestConcurrentMigrationsMakeOneSite(t *testing.T) {
	db := pgtest.NewEmpty(t)
	var group errgroup.Group
	for range 6 {
		group.Go(func() error { return db.Migrate(t.Context()) })
	}
	if err := group.Wait(); err != nil {
		t.Fatal(err)
	}
	if sites := query[int](t, db, `SELECT count(*) FROM site`); sites != 1 {
		t.Errorf("%d sites, want 1", sites)
	}
}

func TestNewerSchemaIsRefused(t *testing.T) {
	db := pgtest.New(t)
	db.MustExecContext(t.Context(), `INSERT INTO goose_db_version (version_id, is_applied) VALUES (99999, true)`)
	wantRefusal(t, db.Migrate(t.Context()), "schema version 99999, newer")
}
