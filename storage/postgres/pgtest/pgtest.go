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

// New returns a freshly migrated database with a site id of its own. No other test uses it until this one ends.
func New(t testing.TB) *postgres.Database {
	t.Helper()
	var db *database
	select {
	case db = <-spares:
	default:
		db = clone(t, migratedTemplate)
		must(t, db.remember())
	}
	t.Cleanup(func() {
		if t.Failed() || !db.recycle() {
			db.drop(t)
		}
	})
	_, err := db.ExecContext(context.Background(), `UPDATE site SET id = md5(gen_random_uuid()::text)`)
	must(t, err)
	return db.Database
}

// NewEmpty returns a database with no schema, dropped when the test ends.
func NewEmpty(t testing.TB) *postgres.Database {
	t.Helper()
	db := clone(t, "template0")
	t.Cleanup(func() { db.drop(t) })
	return db.Database
}

// database is a test's database. Its methods do not use the test's context, which ends before clean-ups run.
type database struct {
	*postgres.Database
	admin *postgres.Database
	name  string
	// shape is the result of shapeQuery when the database was new, and reset is the SQL that restores its rows.
	shape, reset string
}

func clone(t testing.TB, template string) *database {
	t.Helper()
	admin, err := startServer()
	must(t, err)
	db := &database{admin: admin, name: fmt.Sprintf("test_%d", databaseCount.Add(1))}
	db.Database, err = createDatabase(context.Background(), admin, db.name, template)
	must(t, err)
	return db
}

func (db *database) drop(t testing.TB) {
	_ = db.Close()
	_, err := db.admin.ExecContext(context.Background(), "DROP DATABASE "+db.name+" WITH (FORCE)")
	must(t, err)
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatalf("the test's database: %v", err)
	}
}
