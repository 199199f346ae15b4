package main

import (
	"context"
	"errors"
	"fmt"
	"os"

	"cairn/storage"
	"cairn/storage/accounts"
	"cairn/storage/postgres"
)

// site is one installation's data, opened.
type site struct {
	db       *postgres.Database
	accounts *accounts.Service
	store    *storage.Store
}

// bindKeyFile checks the key file against the database. If other nodes may share the database, the wrong key is
// refused. A lone server adopts the key that it has, and later logs that some access keys cannot work.
func (l Location) bindKeyFile(ctx context.Context, db *postgres.Database) error {
	if err := postgres.MakeDataDir(l.Data); err != nil {
		return err
	}
	if l.AcceptNewKey || l.DatabaseURL == "" && l.KeyFile == "" {
		return accounts.AdoptKeyFile(ctx, db.DB, l.keyFile())
	}
	err := accounts.RequireKeyFile(ctx, db.DB, l.keyFile())
	if errors.Is(err, accounts.ErrWrongKeyFile) {
		return fmt.Errorf("%w: give every node the same --key-file, or if that is lost for good, pass --accept-new-key once", err)
	}
	return err
}

// withSite opens the site, creating it if need be, calls use, and closes the site again.
func (l Location) withSite(ctx context.Context, use func(*site) error) (err error) {
	db, err := l.openDatabase(ctx)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, db.Close()) }()
	defer db.Pool.Watch(ctx)()
	// Check the blob directory before migrating, so that a start with the wrong directory changes nothing.
	if err := storage.VerifyBlobDir(ctx, db, l.blobConfig()); err != nil {
		return err
	}
	if err := db.Migrate(ctx); err != nil {
		return err
	}
	if err := l.bindKeyFile(ctx, db); err != nil {
		return err
	}
	users, err := accounts.Open(ctx, db.DB, l.keyFile())
	if err != nil {
		return err
	}
	config := l.blobConfig()
	config.Actors = users.Actor
	config.Secrets = users
	config.Workers = l.workers
	config.Protection = l.protection
	config.Sites = l.sites
	config.Sites.People = users
	store, err := storage.Open(ctx, db, config)
	if err != nil {
		return err
	}
	defer store.Close()
	return use(&site{db: db, accounts: users, store: store})
}

// withExistingSite is withSite for a command that has no reason to create one.
func (l Location) withExistingSite(ctx context.Context, use func(*site) error) error {
	// A mistyped --data must not pass for a healthy, empty store.
	if _, err := os.Stat(l.blobDir()); err != nil && l.DatabaseURL == "" && !postgres.HasCluster(l.Data) {
		return fmt.Errorf("there is no Cairn data in %s: check --data", l.Data)
	}
	return l.withSite(ctx, use)
}

func (l Location) openDatabase(ctx context.Context) (*postgres.Database, error) {
	if err := refuseRootOnAnothersData(l.Data); err != nil {
		return nil, err
	}
	if l.DatabaseURL == "" {
		// Refuse to create a new database beside another site's blobs. The cluster is looked for after the blobs,
		// because a concurrent first start creates the cluster before it marks the blob directory.
		if err := storage.VerifyBlobDir(ctx, nil, l.blobConfig()); err != nil && !postgres.HasCluster(l.Data) {
			return nil, err
		}
	}
	return postgres.Open(ctx, l.databaseOptions())
}
