package storage

import (
	"context"

	"cairn/storage/backup"
	"cairn/storage/internal/blob"
	"cairn/storage/postgres"
)

// Backup copies the site while it runs. It is for whoever runs Cairn, and asks no permission.
func (s *Store) Backup(ctx context.Context, db *postgres.Database, options backup.CreateOptions) (*backup.Report, error) {
	return backup.Site{DB: db, Keymap: s.keymap, Blobs: s.blobs}.Create(ctx, options)
}

// Restore rebuilds a site in an empty database, with every blob in config's current store, which must be empty too.
func Restore(ctx context.Context, db *postgres.Database, config Config, options backup.RestoreOptions) (*backup.Report, error) {
	if err := db.RequireEmpty(ctx); err != nil {
		return nil, err
	}
	if err := VerifyBlobDir(ctx, db, config); err != nil {
		return nil, err
	}
	if err := verifyS3(ctx, db, config.S3); err != nil {
		return nil, err
	}
	return backup.Restore(ctx, db, options, func() (*blob.Stores, error) { return openStores(ctx, db, config) })
}
