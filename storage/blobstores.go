package storage

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"os"
	"path/filepath"

	"github.com/jmoiron/sqlx"

	"cairn/storage/internal/blob"
	"cairn/storage/postgres"
)

type (
	// BlobAddress is a prefix in an S3 bucket, with its credentials.
	BlobAddress = blob.Address
	// BlobCredentials sign requests to an S3 store.
	BlobCredentials = blob.Credentials
)

// ParseBlobURL reads the URL of an S3 store. Its errors never quote it.
func ParseBlobURL(url string, usual BlobCredentials) (BlobAddress, error) {
	return blob.ParseAddress(url, usual)
}

// S3Stores lists the blob stores that are in S3 buckets, as opposed to the blob directory.
type S3Stores struct {
	// Current takes new blobs in place of the directory, unless it is nil.
	Current *BlobAddress
	// Former stores are still read, but take no new blobs.
	Former []BlobAddress
	// Scratch is a local directory in which parts wait to be sent.
	Scratch string
}

// storesLock is an advisory lock's key: "cairnblb" in ASCII.
const storesLock = 0x636169726e626c62

// storeOpener opens the blob stores and records them in the blob_stores table. It does so in one transaction, so
// that a refused start leaves the table as it was.
type storeOpener struct {
	Config
	tx     *sqlx.Tx
	owner  string
	stores blob.Stores
}

// openStores opens the configured blob stores. It fails if one belongs to another database, or if a store that
// still holds blobs is missing from the configuration.
func openStores(ctx context.Context, db *postgres.Database, config Config) (_ *blob.Stores, err error) {
	config.Logger = cmp.Or(config.Logger, slog.Default())
	o := storeOpener{Config: config, stores: blob.Stores{ByName: map[string]blob.Backend{}, Places: map[string]string{}}}
	if o.owner, err = storedOwner(ctx, db); err != nil {
		return nil, err
	}
	if o.tx, err = db.BeginTxx(ctx, nil); err != nil {
		return nil, err
	}
	defer func() { _ = o.tx.Rollback() }()
	// Nodes take turns, or two that start together could each claim a directory of its own.
	if _, err := o.tx.ExecContext(ctx, `SELECT pg_advisory_xact_lock($1)`, int64(storesLock)); err != nil {
		return nil, err
	}
	for _, step := range []func(context.Context) error{o.openExisting, o.checkUnconfigured, o.openCurrent} {
		if err := step(ctx); err != nil {
			return nil, err
		}
	}
	return &o.stores, o.tx.Commit()
}

// openExisting opens the stores that have a marker already.
func (o *storeOpener) openExisting(ctx context.Context) error {
	if err := verifyBlobDir(ctx, o.tx, o.Config); err != nil {
		return err
	}
	if _, err := os.Stat(filepath.Join(o.BlobDir, blob.Marker)); err == nil {
		if err := o.addDir(ctx); err != nil {
			return err
		}
	}
	for _, address := range o.S3.Former {
		name, err := o.openS3(ctx, address)
		if err != nil {
			return err
		}
		if name == "" {
			return fmt.Errorf("the former blob store %s is empty: check --former-blob-url", address)
		}
	}
	var err error
	if o.S3.Current != nil {
		o.stores.Current, err = o.openS3(ctx, *o.S3.Current)
	}
	return err
}

// openCurrent chooses the store that takes new blobs, and writes its marker if it has none yet.
func (o *storeOpener) openCurrent(ctx context.Context) (err error) {
	switch {
	case o.S3.Current == nil:
		o.stores.Current = blob.InDir
		if o.stores.ByName[blob.InDir] == nil {
			return o.claimDir(ctx)
		}
	case o.stores.Current == "":
		o.stores.Current, err = o.claimS3(ctx, *o.S3.Current)
	}
	return err
}

func (o *storeOpener) claimDir(ctx context.Context) error {
	if err := writeSiteMarker(o.BlobDir, o.owner); err != nil {
		return fmt.Errorf("mark the blob directory: %w", err)
	}
	if err := verifyBlobDir(ctx, o.tx, o.Config); err != nil { // Another database may have won a race for it.
		return err
	}
	return o.addDir(ctx)
}

func (o *storeOpener) addDir(ctx context.Context) error {
	place, err := filepath.Abs(o.BlobDir)
	return errors.Join(err, o.add(ctx, blob.InDir, place, blob.NewDir(o.BlobDir).On(o.Disk).OwnedBy(o.owner)))
}

// add registers a store. It writes to the table only if something has changed, so that a server can start on a
// full disk.
func (o *storeOpener) add(ctx context.Context, name, place string, backend blob.Backend) error {
	o.stores.ByName[name] = backend
	o.stores.Places[name] = place
	_, err := o.tx.ExecContext(ctx, `INSERT INTO blob_stores SELECT $1, $2 WHERE NOT EXISTS (SELECT FROM blob_stores WHERE name = $1 AND place = $2)
		ON CONFLICT (name) DO UPDATE SET place = $2`, name, place)
	return err
}

// checkUnconfigured handles the stores that are on record but were not configured. It forgets an empty one, and fails
// for one that still holds blobs. Finding that out reads every blob's row, but only once.
func (o *storeOpener) checkUnconfigured(ctx context.Context) error {
	var known []struct{ Name, Place string }
	if err := o.tx.SelectContext(ctx, &known, `SELECT name, place FROM blob_stores ORDER BY name`); err != nil {
		return err
	}
	for _, store := range known {
		if o.stores.ByName[store.Name] != nil {
			continue
		}
		var used bool
		if err := o.tx.GetContext(ctx, &used, `SELECT EXISTS (SELECT FROM blobs WHERE store = $1)`, store.Name); err != nil {
			return err
		}
		if used && store.Name == blob.InDir {
			return fmt.Errorf("some blobs are still in the directory that was last at %s, but %s is missing or empty: check --blob-dir, and that its disk is mounted",
				store.Place, o.BlobDir)
		}
		if used {
			return fmt.Errorf("some blobs are in the store %s, last at %s: give it as --blob-url or --former-blob-url", store.Name, store.Place)
		}
		if _, err := o.tx.ExecContext(ctx, `DELETE FROM blob_stores WHERE name = $1`, store.Name); err != nil {
			return err
		}
	}
	return nil
}
