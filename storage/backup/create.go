package backup

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"syscall"

	"cairn/storage/internal/blob"
	"cairn/storage/internal/durable"
	"cairn/storage/internal/keymap"
	"cairn/storage/postgres"
)

// Site is what a backup is taken of.
type Site struct {
	DB     *postgres.Database
	Keymap *keymap.Keymap
	Blobs  *blob.Stores
}

// CreateOptions says where a backup goes.
type CreateOptions struct {
	Dir, KeyFile string
	// Verify re-reads the blobs that earlier runs copied, and replaces damaged ones.
	Verify bool
}

// Create brings the backup in a directory up to date. Until it succeeds, the previous backup there stays
// complete.
func (s Site) Create(ctx context.Context, options CreateOptions) (*Report, error) {
	if err := os.MkdirAll(options.Dir, 0o700); err != nil {
		return nil, err
	}
	lock, err := lockDir(options.Dir, syscall.LOCK_EX)
	if err != nil {
		return nil, err
	}
	defer lock.Close()
	manifest := &Manifest{Format: format}
	if err := s.DB.GetContext(ctx, &manifest.Site, `SELECT id FROM site`); err != nil {
		return nil, err
	}
	if err := claim(options.Dir, manifest.Site); err != nil {
		return nil, err
	}
	report, err := s.copySite(ctx, options, manifest)
	if err != nil {
		return nil, err
	}
	text, _ := json.MarshalIndent(manifest, "", "  ") // It holds nothing that can fail.
	if err := durable.Replace(filepath.Join(options.Dir, manifestFile), durable.Text(text)); err != nil {
		return nil, err
	}
	if err := prune(ctx, options.Dir, manifest.Snapshot); err != nil {
		return nil, fmt.Errorf("the backup is complete, but what it replaces could not be removed: %w", err)
	}
	return report, nil
}

// copySite writes a snapshot of the database, and then copies the blobs that it lists. The snapshot's
// transaction ends before the copying starts, since an open one would block vacuuming. The hold keeps the
// collector from removing those blobs meanwhile.
func (s Site) copySite(ctx context.Context, options CreateOptions, manifest *Manifest) (*Report, error) {
	hold, err := s.Keymap.HoldBlobs(ctx)
	if err != nil {
		return nil, err
	}
	defer hold.Release(ctx)
	keys, err := gatherKeys(options)
	if err != nil {
		return nil, err
	}
	last, err := s.snapshot(ctx, options, manifest, keys)
	if err != nil {
		return nil, err
	}
	if err := hold.Narrow(ctx, blob.ID{}, last); err != nil {
		return nil, err
	}
	copies := copier{from: s.Blobs, to: blob.OnlyDir(blobsIn(options.Dir)), reread: options.Verify, report: manifest.Report()}
	copies.report.Warning = keys.warning()
	return copies.report, eachPage(filepath.Join(options.Dir, manifest.Snapshot, listFile), func(page []listedBlob) error {
		if err := copies.copyPage(ctx, page); err != nil {
			return err
		}
		// This fails if the hold was lost, so a blob that the collector removed is never reported as damaged.
		return hold.Narrow(ctx, page[len(page)-1].ID, last)
	})
}

func blobsIn(dir string) *blob.Dir { return blob.NewDir(filepath.Join(dir, blobsDir)) }

// claim marks an empty directory as this site's backup. It refuses a directory with anything else in it,
// because a backup removes files.
func claim(dir, site string) error {
	path := filepath.Join(dir, blobsDir, blob.Marker)
	marker := "backup of " + site + "\n"
	switch found, err := os.ReadFile(path); {
	case string(found) == marker:
		return nil
	case err == nil:
		return fmt.Errorf("%s holds another site's backup, or a site itself: choose an empty directory", dir)
	case !errors.Is(err, fs.ErrNotExist):
		return err
	}
	harmless := []string{filepath.Join(dir, "lost+found"), filepath.Dir(path), path + durable.DraftSuffix}
	for _, folder := range []string{dir, filepath.Dir(path)} {
		entries, _ := os.ReadDir(folder) // One that cannot be read cannot be written either.
		if slices.ContainsFunc(entries, func(entry fs.DirEntry) bool { return !slices.Contains(harmless, filepath.Join(folder, entry.Name())) }) {
			return fmt.Errorf("%s holds files that are not a backup: choose an empty directory", dir)
		}
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	return errors.Join(durable.Replace(path, durable.Text(marker)), durable.SyncParent(filepath.Dir(path)), durable.SyncParent(dir))
}
