package postgres_test

import (
	"testing"

	"cairn/storage/postgres"
	"cairn/storage/postgres/pgtest"
	"cairn/storage/storagetest/must"
)

func TestProtectionFromEarlyErasureStartsOnOnlyAtANewSite(t *testing.T) {
	const isOn = `SELECT coalesce(protects, false) FROM erasure`
	fresh := pgtest.NewEmpty(t)
	must.OK(t, fresh.Migrate(t.Context()))
	if !query[bool](t, fresh, isOn) {
		t.Error("it is off at a new site")
	}

	// Format 1 has schema version 8. Restoring its backup gives the same database as having run it.
	upgraded := pgtest.NewEmpty(t)
	must.OK(t, upgraded.Restore(t.Context(), 8, func() error {
		_, err := upgraded.ExecContext(t.Context(), `UPDATE site SET key_check = 'check'; DROP TABLE `+postgres.RestoreFlag)
		return err
	}))
	must.OK(t, upgraded.Migrate(t.Context()))
	if query[bool](t, upgraded, isOn) {
		t.Error("it is on at an upgraded site")
	}
}
