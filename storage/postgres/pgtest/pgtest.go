// Package pgtest gives each test a database of its own on a real PostgreSQL server.
package pgtest

import (
	"context"
	"fmt"
	"os"
	"sync/atomic"
	"testing"

	"cairn/storage/postgres"
)

var databaseCount atomic.Int64

// Main runs a package's tests, then removes the server. Call it from TestMain.
func Main(m *testing.M) {
	KeepFilesInMemory()
	code := m.Run()
	stopServer()
	os.Exit(code)
}

// New returns a migrated database with a site id of its own, dropped when the test ends.
func New(t testing.TB) *postgres.Database {
	t.Helper()
	db := clone(t, migratedTemplate)
	if _, err := db.ExecContext(context.Background(), `UPDATE site SET id = md5(gen_random_uuid()::text)`); err != nil {
		t.Fatal(err)
	}
	return db
}

// NewEmpty returns a database with no schema, dropped when the test ends.
func NewEmpty(t testing.TB) *postgres.Database {
	t.Helper()
	return clone(t, "template0")
}

// clone does not use the test's context, which ends before its clean-ups run.
func clone(t testing.TB, template string) *postgres.Database {
	t.Helper()
	ctx := context.Background()
	admin, err := startServer()
	if err != nil {
		t.Fatalf("start PostgreSQL: %v", err)
	}
	name := fmt.Sprintf("test_%d", databaseCount.Add(1))
	db, err := createDatabase(ctx, admin, name, template)
	if err != nil {
		t.Fatalf("create a database: %v", err)
	}
	t.Cleanup(func() {
		_ = db.Close()
		if _, err := admin.ExecContext(ctx, "DROP DATABASE "+name+" WITH (FORCE)"); err != nil {
			t.Errorf("drop the database: %v", err)
		}
	})
	return db
}
