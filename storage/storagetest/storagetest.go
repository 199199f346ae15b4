// Package storagetest opens real stores for tests.
package storagetest

import (
	"context"
	"log/slog"
	"path/filepath"
	"testing"

	"cairn/storage"
	"cairn/storage/postgres"
)

// Open returns a store in db that must pass a deep check when the test ends.
func Open(t testing.TB, db *postgres.Database, config storage.Config) *storage.Store {
	t.Helper()
	store := OpenUnchecked(t, db, config)
	t.Cleanup(func() {
		report, err := store.Check(context.Background(), storage.CheckOptions{Deep: true})
		if err != nil || len(report.Problems) > 0 {
			t.Errorf("the store fails its check: %v %+v", err, report.Problems)
		}
	})
	return store
}

// OpenUnchecked is Open for a test that damages the store on purpose.
func OpenUnchecked(t testing.TB, db *postgres.Database, config storage.Config) *storage.Store {
	t.Helper()
	if config.BlobDir == "" {
		config.BlobDir = filepath.Join(t.TempDir(), "blobs")
	}
	if config.Logger == nil {
		config.Logger = slog.New(slog.NewTextHandler(t.Output(), nil))
	}
	store, err := storage.Open(t.Context(), db, config)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(store.Close)
	return store
}
