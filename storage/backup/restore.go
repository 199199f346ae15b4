package backup

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"

	"cairn/storage/internal/blob"
	"cairn/storage/internal/durable"
	"cairn/storage/postgres"
)

// RestoreOptions says which backup to restore, and where its key goes.
type RestoreOptions struct {
	Dir, KeyFile string
	// KeepLinks is for a site that takes its original's place. A mere copy that kept
	// them would send its own deletions to the original's secondaries.
	KeepLinks bool
}

type restore struct {
	RestoreOptions
	*Manifest
	db  *postgres.Database
	key []byte
}

// Restore fills an empty database, and the store that openStores claims for it. It leaves the
// schema at the backup's version. Nothing can use the database until all of it is there.
func Restore(ctx context.Context, db *postgres.Database, options RestoreOptions, openStores func() (*blob.Stores, error)) (report *Report, err error) {
	lock, err := lockDir(options.Dir, syscall.LOCK_SH)
	if err != nil {
		return nil, err
	}
	defer lock.Close()
	r := restore{RestoreOptions: options, db: db}
	if r.Manifest, err = ReadManifest(options.Dir); err != nil {
		return nil, err
	}
	if err := r.readKey(); err != nil {
		return nil, err
	}
	report = r.Report()
	return report, db.Restore(ctx, r.Schema, func() error {
		var owner string
		err := db.GetContext(ctx, &owner, `UPDATE site SET blob_owner = coalesce(blob_owner, md5(gen_random_uuid()::text)) RETURNING blob_owner`)
		if err != nil {
			return err
		}
		stores, err := openStores()
		if err != nil {
			return err
		}
		copies := copier{from: blob.OnlyDir(blobsIn(r.Dir)), source: blob.InDir, to: stores, report: report}
		if err := eachPage(r.path(listFile), func(page []listed) error { return copies.copyPage(ctx, page) }); err != nil {
			return err
		}
		if err := r.writeKey(); err != nil {
			return err
		}
		return r.loadDatabase(ctx, owner, stores.Current)
	})
}

func (r *restore) path(name string) string { return filepath.Join(r.Dir, r.Snapshot, name) }

func (r *restore) readKey() (err error) {
	if r.key, err = os.ReadFile(r.path(keyFile)); err != nil {
		return err
	}
	if digest := sha256.Sum256(r.key); !bytes.Equal(digest[:], r.KeyDigest) {
		return fmt.Errorf("%s is damaged", r.path(keyFile))
	}
	present, err := os.ReadFile(r.KeyFile)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if err != nil || bytes.Equal(bytes.TrimSpace(present), bytes.TrimSpace(r.key)) {
		return err
	}
	if !isKept(r.Dir, present) {
		return fmt.Errorf("%s holds another key than the backup's, and a restore overwrites nothing: choose another --key-file", r.KeyFile)
	}
	r.key = present
	return nil
}

func (r *restore) writeKey() error {
	if _, err := os.Stat(r.KeyFile); err == nil {
		return nil
	}
	return durable.Replace(r.KeyFile, durable.Text(r.key))
}
