package accounts

import (
	"bytes"
	"context"
	"crypto/hmac"
	"encoding/hex"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/jmoiron/sqlx"

	"cairn/storage/internal/durable"
)

const masterKeySize = 32

var errDamagedKey = errors.New("it does not hold 64 hexadecimal digits; restore it from a backup")

func loadOrCreateKey(path string) ([]byte, error) {
	key, err := loadKey(path)
	if !errors.Is(err, fs.ErrNotExist) {
		return key, err
	}
	if err := createKey(path); err != nil {
		return nil, err
	}
	return loadKey(path)
}

func loadKey(path string) ([]byte, error) {
	text, err := os.ReadFile(filepath.Clean(path))
	if err != nil {
		return nil, err
	}
	return decodeKey(text)
}

func decodeKey(text []byte) ([]byte, error) {
	key, err := hex.DecodeString(string(bytes.TrimSpace(text)))
	if err != nil || len(key) != masterKeySize {
		return nil, errDamagedKey
	}
	return key, nil
}

func createKey(path string) error {
	return durable.Create(path, durable.Text(hex.EncodeToString(randomBytes(masterKeySize))+"\n"))
}

// ErrWrongKeyFile refuses a node whose key is not that of the others.
var ErrWrongKeyFile = errors.New("it is not the key that this database's secrets are sealed with")

// RequireKeyFile refuses a key file other than the one that the database was used with. It creates the file
// only if the database has never had one.
func RequireKeyFile(ctx context.Context, db *sqlx.DB, path string) error {
	return bindKeyFile(ctx, db, path, false)
}

// AdoptKeyFile makes the database use a key file from now on, creating the file if it is missing.
func AdoptKeyFile(ctx context.Context, db *sqlx.DB, path string) error {
	return bindKeyFile(ctx, db, path, true)
}

func bindKeyFile(ctx context.Context, db *sqlx.DB, path string, replace bool) error {
	var known []byte
	if err := db.GetContext(ctx, &known, `SELECT key_check FROM site`); err != nil {
		return fmt.Errorf("read the key's check value: %w", err)
	}
	load := loadKey
	if known == nil || replace {
		load = loadOrCreateKey
	}
	key, err := load(path)
	if errors.Is(err, fs.ErrNotExist) && known != nil && !replace {
		return fmt.Errorf("key file %s is missing, so %w", path, ErrWrongKeyFile)
	}
	if err != nil {
		return fmt.Errorf("key file %s: %w", path, err)
	}
	check := (&Service{masterKey: key}).deriveKey("key check")
	if hmac.Equal(known, check) {
		return nil
	}
	err = db.GetContext(ctx, &known, `UPDATE site SET key_check = CASE WHEN $2 THEN $1 ELSE coalesce(key_check, $1) END RETURNING key_check`, check, replace)
	if err != nil {
		return err
	}
	if !hmac.Equal(known, check) {
		return fmt.Errorf("key file %s: %w", path, ErrWrongKeyFile)
	}
	return nil
}
