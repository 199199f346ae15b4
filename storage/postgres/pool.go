package postgres

import (
	"cmp"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"time"

	"github.com/jmoiron/sqlx"
	"github.com/lib/pq"
)

const (
	poolSize       = 32
	connectTimeout = 10 * time.Second
)

func newPool(config pq.Config) (*sqlx.DB, error) {
	connector, err := newConnector(config)
	if err != nil {
		return nil, err
	}
	pool := sql.OpenDB(sessionConnector{connector})
	pool.SetMaxOpenConns(poolSize)
	pool.SetMaxIdleConns(poolSize) // A new connection has to prepare its statements again.
	return sqlx.NewDb(pool, "postgres"), nil
}

// parseURL fills in what the URL leaves out from libpq's PG* variables.
func parseURL(databaseURL string) (pq.Config, error) {
	config, err := pq.NewConfig(spellOutHosts(databaseURL))
	if _, quotesPassword := errors.AsType[*url.Error](err); quotesPassword {
		return config, errors.New("the database URL is not valid: expected postgres://USER:PASSWORD@HOST:PORT/NAME, with special characters percent-encoded")
	}
	if err != nil {
		return config, fmt.Errorf("the database URL is not valid: %w", err)
	}
	return config, nil
}

func newConnector(config pq.Config) (*pq.Connector, error) {
	config.ConnectTimeout = cmp.Or(config.ConnectTimeout, connectTimeout)
	config.ApplicationName = cmp.Or(config.ApplicationName, "cairn")
	config.BinaryParameters = true // A []byte goes as it is, so JSON must be passed as a string.
	if len(config.Multi) > 0 {
		config.TargetSessionAttrs = cmp.Or(config.TargetSessionAttrs, pq.TargetSessionAttrsReadWrite)
	}
	connector, err := pq.NewConnectorConfig(config)
	if err == nil {
		connector.Dialer(newDialer())
	}
	return connector, err
}
