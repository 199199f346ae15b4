package main

import (
	"cmp"
	"errors"
	"path/filepath"

	"cairn/storage"
	"cairn/storage/postgres"
	"cairn/storage/replica"
)

// Location holds the flags that say where a site's data is.
type Location struct {
	Data         string `default:"./data" placeholder:"DIR" help:"Data directory."`
	DatabaseURL  string `placeholder:"URL" help:"External PostgreSQL. Without it, Cairn runs its own under the data directory."`
	PostgresBin  string `placeholder:"DIR" help:"Directory of PostgreSQL's programs, if Cairn does not find them."`
	KeyFile      string `placeholder:"FILE" help:"The key that protects secrets, the same on every node. Default: secret.key in the data directory."`
	AcceptNewKey bool   `env:"-" help:"Go on with another key than the database was used with. Its access keys, second factors and links stop working."`

	DatabaseConnections int `placeholder:"N" help:"Most connections that this process opens to PostgreSQL, at least 8. Default: 16 with --database-url, and otherwise 32."`

	BlobFlags `embed:""`

	// Only the serve command sets these. Other commands use the settings that the server last ran with.
	workers    storage.WorkerConfig
	sites      replica.Config
	protection *storage.Protection
}

// Validate is called by kong. It refuses an empty --data, so that an unset shell variable does not select the
// current directory.
func (l Location) Validate() error {
	if l.Data == "" {
		return errors.New("--data is empty: name a directory")
	}
	if _, err := l.databaseOptions().PoolSize(); err != nil {
		return err
	}
	_, err := l.s3Stores(l.Data)
	return err
}

func (l Location) databaseOptions() postgres.Options {
	return postgres.Options{DataDir: l.Data, URL: l.DatabaseURL, BinDir: l.PostgresBin, Connections: l.DatabaseConnections}
}

func (l Location) blobDir() string { return cmp.Or(l.BlobDir, filepath.Join(l.Data, "blobs")) }
func (l Location) keyFile() string { return cmp.Or(l.KeyFile, filepath.Join(l.Data, "secret.key")) }
