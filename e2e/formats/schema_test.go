package formats_test

import (
	"testing"

	"github.com/lib/pq"

	"cairn/e2e/formats"
	"cairn/e2e/harness"
	"cairn/storage/postgres"
)

// mayBeEmpty says why a stored site has no row in a table.
var mayBeEmpty = map[string]string{
	"backup_holds": "a row means something only while its backup runs",
	"kept_pages":   "a row lasts ten minutes, and a browser is led back to its form when it has gone",
}

func requireRows(t *testing.T, db *postgres.Database) {
	tables, err := postgres.Tables(t.Context(), db)
	harness.Must(t, err)
	for _, table := range tables {
		var filled bool
		harness.Must(t, db.GetContext(t.Context(), &filled, `SELECT EXISTS (SELECT FROM `+pq.QuoteIdentifier(table.Name)+`)`))
		if !filled && mayBeEmpty[table.Name] == "" {
			t.Errorf("the newest format has no row in %s: have the recorder write one, and run make record-format", table.Name)
		}
	}
}

func TestReleasedMigrationsAreNeverEdited(t *testing.T) {
	today, err := formats.MigrationDigests()
	harness.Must(t, err)
	all := storedFormats(t)
	for _, stored := range all {
		for name, digest := range stored.Migrations {
			if today[name] != digest {
				t.Errorf("migrations/%s is not as it was in format %s: put it back, and add a migration", name, stored.name)
			}
		}
	}
	for name := range today {
		if all[len(all)-1].Migrations[name] == "" {
			t.Errorf("no stored format has migrations/%s: run make record-format", name)
		}
	}
}
