package accounts

import (
	"bytes"
	"encoding/hex"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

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
