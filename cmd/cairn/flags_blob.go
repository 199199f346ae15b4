package main

import (
	"errors"
	"fmt"
	"log/slog"

	"cairn/storage"
	"cairn/storage/typed"
)

// BlobFlags say where blobs are kept.
type BlobFlags struct {
	BlobDir       string   `placeholder:"DIR" help:"Directory of the blobs. Default: blobs in the data directory."`
	BlobURL       string   `placeholder:"URL" help:"Keep new blobs in S3, at http[s]://HOST/BUCKET[/PREFIX][?region=NAME][&style=host|path]."`
	BlobAccessKey string   `placeholder:"KEY" help:"Access key for S3 blob stores."`
	BlobSecretKey string   `placeholder:"SECRET" help:"The secret of --blob-access-key. Prefer the variable, which other users cannot see."`
	FormerBlobURL []string `placeholder:"URL" help:"An S3 store that still holds blobs. KEY:SECRET@ before the host gives it credentials of its own."`

	DiskReserve diskReserve `default:"auto" placeholder:"SIZE" help:"Free space that new content may not take, on the disks of the blobs and of the embedded database. auto is 5% of each, from 32MiB to 1GiB. 0 keeps none."`
}

// diskReserve is a size, or nil for auto.
type diskReserve struct{ bytes *int64 }

// UnmarshalText is called by kong.
func (r *diskReserve) UnmarshalText(text []byte) error {
	if string(text) == "auto" {
		r.bytes = nil
		return nil
	}
	bytes, err := typed.Size(string(text))
	if err != nil {
		return err
	}
	if bytes > 0 && bytes < 1e6 {
		return errors.New("it must be at least 1MB, 0 or auto; give it a unit, as in 2GiB")
	}
	r.bytes = &bytes
	return nil
}

func (f BlobFlags) s3Stores(scratch string) (storage.S3Stores, error) {
	stores := storage.S3Stores{Scratch: scratch}
	credentials := storage.BlobCredentials{AccessKey: f.BlobAccessKey, SecretKey: f.BlobSecretKey}
	for _, url := range f.FormerBlobURL {
		address, err := storage.ParseBlobURL(url, credentials)
		if err != nil {
			return stores, fmt.Errorf("--former-blob-url: %w", err)
		}
		stores.Former = append(stores.Former, address)
	}
	if f.BlobURL == "" {
		if credentials != (storage.BlobCredentials{}) && len(stores.Former) == 0 {
			return stores, errors.New("--blob-access-key and --blob-secret-key need --blob-url")
		}
		return stores, nil
	}
	address, err := storage.ParseBlobURL(f.BlobURL, credentials)
	if err != nil {
		return stores, fmt.Errorf("--blob-url: %w", err)
	}
	stores.Current = &address
	return stores, nil
}

// blobConfig is the part of the store's configuration that says where blobs are.
func (l Location) blobConfig() storage.Config {
	stores, _ := l.s3Stores(l.Data) // Validate has refused what would fail.
	return storage.Config{BlobDir: l.blobDir(), S3: stores, DiskReserve: l.DiskReserve.bytes, Logger: slog.Default()}
}
