package main

import (
	"errors"
	"fmt"
	"log/slog"

	"cairn/storage"
)

// BlobFlags say where blobs are kept.
type BlobFlags struct {
	BlobDir       string   `placeholder:"DIR" help:"Directory of the blobs. Default: blobs in the data directory."`
	BlobURL       string   `placeholder:"URL" help:"Keep new blobs in S3, at http[s]://HOST/BUCKET[/PREFIX][?region=NAME]."`
	BlobAccessKey string   `placeholder:"KEY" help:"Access key for S3 blob stores."`
	BlobSecretKey string   `placeholder:"SECRET" help:"The secret of --blob-access-key. Prefer the variable, which other users cannot see."`
	FormerBlobURL []string `placeholder:"URL" help:"An S3 store that still holds blobs. KEY:SECRET@ before the host gives it credentials of its own."`
}

func (f BlobFlags) s3Stores(scratch string) (storage.S3Stores, error) {
	stores := storage.S3Stores{Scratch: scratch}
	usual := storage.BlobCredentials{AccessKey: f.BlobAccessKey, SecretKey: f.BlobSecretKey}
	for _, url := range f.FormerBlobURL {
		address, err := storage.ParseBlobURL(url, usual)
		if err != nil {
			return stores, fmt.Errorf("--former-blob-url: %w", err)
		}
		stores.Former = append(stores.Former, address)
	}
	if f.BlobURL == "" {
		if usual != (storage.BlobCredentials{}) && len(stores.Former) == 0 {
			return stores, errors.New("--blob-access-key and --blob-secret-key need --blob-url")
		}
		return stores, nil
	}
	address, err := storage.ParseBlobURL(f.BlobURL, usual)
	if err != nil {
		return stores, fmt.Errorf("--blob-url: %w", err)
	}
	stores.Current = &address
	return stores, nil
}

// blobConfig is the part of the store's configuration that says where blobs are.
func (l Location) blobConfig() storage.Config {
	stores, _ := l.s3Stores(l.Data) // Validate has refused what would fail.
	return storage.Config{BlobDir: l.blobDir(), S3: stores, Logger: slog.Default()}
}
