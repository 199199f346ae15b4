// Package blob stores bytes under random ids, and verifies them when they are read.
package blob

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"sync"

	"github.com/google/uuid"
)

// ID names a blob. It is never reused.
type ID = uuid.UUID

// NewID returns a random id that starts with the time, so that new rows sit
// together in an index.
func NewID() ID { return uuid.Must(uuid.NewV7()) }

// Dir keeps each blob in a file, spread over 4,096 subdirectories.
type Dir struct {
	root string
	disk Disk
	// owner is what the marker file must contain. If owner is empty, any marker will do.
	owner string
	// durable is the set of subdirectories whose names this process has made durable by syncing root.
	durable sync.Map
}

// NewDir uses an existing directory.
func NewDir(root string) *Dir { return &Dir{root: root, disk: RealDisk{}} }

// Path is where a blob's file is.
func (d *Dir) Path(id ID) string { return filepath.Join(d.root, relativePath(id)) }

// Write stores a stream under a new id and makes it durable (invariant 1). It
// needs no temporary name: nothing refers to the id until Write has returned.
func (d *Dir) Write(_ context.Context, id ID, content io.Reader) (Digest, error) {
	path := d.Path(id)
	if err := d.prepare(filepath.Dir(path)); err != nil {
		return Digest{}, err
	}
	file, err := d.disk.Create(path)
	if err != nil {
		return Digest{}, d.explain(err)
	}
	digest, err := d.writeAndSync(file, path, content)
	if err != nil {
		// Give the space back at once. The collector tries again if this fails.
		_ = d.disk.Remove(path)
		return digest, d.explain(err)
	}
	return digest, nil
}

// writeAndSync fills a new file, syncs and closes it, and then syncs its directory.
func (d *Dir) writeAndSync(file File, path string, content io.Reader) (Digest, error) {
	digest, err := copyAndDigest(file, content)
	if err != nil {
		_ = file.Close()
		return digest, err
	}
	if err := file.Sync(); err != nil {
		_ = file.Close()
		return digest, err
	}
	if err := file.Close(); err != nil {
		return digest, err
	}
	return digest, d.disk.SyncDir(filepath.Dir(path))
}

// prepare makes sure that a subdirectory exists, durably, on the right disk.
func (d *Dir) prepare(subdirectory string) error {
	// The marker is checked for every blob, because the bare mount point or another site's disk may have this
	// subdirectory too.
	if err := d.checkMarker(); err != nil {
		return err
	}
	if _, done := d.durable.Load(subdirectory); done {
		return nil
	}
	if err := d.disk.Mkdir(subdirectory); err != nil && !errors.Is(err, fs.ErrExist) {
		return err
	}
	if err := d.disk.SyncDir(d.root); err != nil {
		return err
	}
	d.durable.Store(subdirectory, true)
	return nil
}

// Open returns a blob's file. A missing one is ErrDamaged.
func (d *Dir) Open(_ context.Context, blob Blob) (Source, error) {
	file, err := os.Open(d.Path(blob.ID))
	if err != nil {
		return nil, d.readFailure(blob.ID, err)
	}
	return openFile{File: file, dir: d}, nil
}

// Measure returns the size of a blob's file.
func (d *Dir) Measure(ctx context.Context, id ID) (int64, error) {
	file, err := d.Open(ctx, Blob{ID: id}) // A stat alone would accept a file that cannot be opened.
	if err != nil {
		return 0, err
	}
	defer file.Close()
	info, err := file.(openFile).Stat()
	if err != nil {
		return 0, d.explain(fmt.Errorf("%w: cannot measure blob %s", ErrDamaged, id))
	}
	return info.Size(), nil
}

func (d *Dir) readFailure(id ID, cause error) error {
	if errors.Is(cause, fs.ErrNotExist) {
		cause = errMissing(id)
	}
	return d.explain(cause)
}

// Remove deletes blobs' files, where they exist, and makes their absence durable.
func (d *Dir) Remove(_ context.Context, ids ...ID) error {
	if err := d.checkMarker(); err != nil {
		return err
	}
	changed := map[string]bool{}
	for _, id := range ids {
		if err := d.disk.Remove(d.Path(id)); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
		// Sync the directory even if the file was gone already, since whoever removed it may not have.
		changed[filepath.Dir(d.Path(id))] = true
	}
	for subdirectory := range changed {
		if err := d.disk.SyncDir(subdirectory); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	// If the disk went away meanwhile, the files only seemed to be gone.
	return d.checkMarker()
}

// Walk calls visit with the ids of the files in each subdirectory.
func (d *Dir) Walk(_ context.Context, visit func([]ID) error) error {
	subdirectories, err := os.ReadDir(d.root)
	if err != nil {
		return err
	}
	for _, subdirectory := range subdirectories {
		if !subdirectory.IsDir() || len(subdirectory.Name()) != 3 {
			continue
		}
		files, err := os.ReadDir(filepath.Join(d.root, subdirectory.Name()))
		if err != nil {
			return err
		}
		var ids []ID
		for _, file := range files {
			if id, err := uuid.Parse(file.Name()); err == nil {
				ids = append(ids, id)
			}
		}
		if err := visit(ids); err != nil {
			return err
		}
	}
	return nil
}
