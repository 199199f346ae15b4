// Package postgres connects to Cairn's database, migrates it, and runs the
// embedded server when no external one is named.
package postgres

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"

	"github.com/jmoiron/sqlx"
	"github.com/lib/pq"
)

// Options says which database to open.
type Options struct {
	// DataDir holds the embedded server, in its subdirectory "postgres".
	DataDir string
	// URL names an external server. When it is set, DataDir is not used.
	URL string
	// BinDir holds PostgreSQL's programs. When it is empty they are searched for.
	BinDir string
	// Throwaway waives durability. It is for tests alone.
	Throwaway bool
	// Logger hears of the embedded server's troubles; nil means slog.Default.
	Logger *slog.Logger
}

// Database is a pool of connections to Cairn's database.
type Database struct {
	*sqlx.DB
	// URL opens further connections, such as a pq.Listener's, until Close.
	URL string

	embedded *embeddedServer
}

// Open connects to the database, first creating and starting the embedded
// server where that is needed. It does not migrate.
func Open(ctx context.Context, options Options) (*Database, error) {
	options.Logger = cmp.Or(options.Logger, slog.Default())
	db := &Database{URL: options.URL}
	if db.URL == "" {
		server, err := joinEmbedded(ctx, options)
		if err != nil {
			return nil, err
		}
		db.embedded, db.URL = server, server.socket.url()
	}
	if err := db.connect(ctx, options); err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return db, nil
}

func (db *Database) connect(ctx context.Context, options Options) error {
	config, err := db.config()
	if err != nil {
		return err
	}
	if db.DB, err = newPool(config); err != nil {
		return err
	}
	var server serverFacts
	if err := db.GetContext(ctx, &server, serverFactsQuery); err != nil {
		return fmt.Errorf("cannot connect to the database: %w", err)
	}
	return server.suitability(options.Throwaway)
}

func (db *Database) config() (pq.Config, error) {
	if db.embedded != nil {
		return db.embedded.socket.config(), nil
	}
	return parseURL(db.URL)
}

// Close ends the connections, and stops the embedded server unless another
// process still uses it.
func (db *Database) Close() error {
	var err error
	if db.DB != nil {
		err = db.DB.Close()
	}
	if db.embedded != nil {
		err = errors.Join(err, db.embedded.leave())
	}
	return err
}
