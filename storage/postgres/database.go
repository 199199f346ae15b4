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
	// Connections is the most that are open at once; 0 chooses a default.
	Connections int
	// Throwaway gives up durability for speed. It is only for tests.
	Throwaway bool
	// Logger receives the database's warnings and errors. If it is nil, slog.Default does.
	Logger *slog.Logger
}

// Database is a pool of connections to Cairn's database.
type Database struct {
	*sqlx.DB
	Pool *Pool
	// URL can be used to open more connections, by another process too. It is valid until Close.
	URL string

	embedded *embeddedServer
}

// Open connects to the database, first creating and starting the embedded
// server where that is needed. It does not migrate.
func Open(ctx context.Context, options Options) (*Database, error) {
	options.Logger = cmp.Or(options.Logger, slog.Default())
	size, err := options.PoolSize()
	if err != nil {
		return nil, err
	}
	db := &Database{URL: options.URL}
	if db.URL == "" {
		server, err := joinEmbedded(ctx, options)
		if err != nil {
			return nil, err
		}
		db.embedded = server
		db.URL = server.socket.url()
	}
	if err := db.connect(ctx, options, size); err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return db, nil
}

func (db *Database) connect(ctx context.Context, options Options, size int) error {
	target, err := db.target(ctx, options.Logger)
	if err != nil {
		return err
	}
	db.Pool = newPool(target, size, options.Logger)
	db.DB = db.Pool.db
	var server serverInfo
	if err := db.GetContext(ctx, &server, serverInfoQuery); err != nil {
		return fmt.Errorf("cannot connect to the database: %w", err)
	}
	return server.checkRequirements(options.Throwaway)
}

func (db *Database) target(ctx context.Context, logger *slog.Logger) (target, error) {
	if db.embedded != nil {
		return target{servers: []pq.Config{db.embedded.socket.config()}, dialer: newDialer(), setupTimeout: answerTimeout}, nil
	}
	external, err := parseTarget(db.URL)
	if err != nil {
		return target{}, fmt.Errorf("the database URL is not valid: %w", err)
	}
	for _, warning := range external.warnings {
		logger.WarnContext(ctx, warning)
	}
	if err := external.requireOwnSessions(ctx); err != nil {
		return target{}, fmt.Errorf("cannot connect to the database: %w", err)
	}
	return external, nil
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
