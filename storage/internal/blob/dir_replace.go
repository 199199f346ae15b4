package blob

import (
	"bytes"
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"time"
)

// draftsDir holds copies that have not been verified yet.
const draftsDir = ".drafts"

// ErrWrongCopy refuses a copy that is not the blob's bytes.
var ErrWrongCopy = errors.New("the copy does not match the blob's size and checksums")

// CopyVerified copies what should be the blob's bytes. If it fails, what it wrote must not be used.
func (b Blob) CopyVerified(to io.Writer, from io.Reader) error {
	digest, err := copyAndDigest(to, io.LimitReader(from, b.Size+1))
	if err != nil {
		return err
	}
	if digest.Size != b.Size || !bytes.Equal(digest.BlockCRCs, b.BlockCRCs) {
		return ErrWrongCopy
	}
	return nil
}

// Replace puts a copy in place of a blob's file, once the copy is verified and durable. Until then the old
// file is untouched, since its undamaged blocks may be all that is left of the blob.
func (d *Dir) Replace(_ context.Context, blob Blob, content io.Reader) error {
	drafts := filepath.Join(d.root, draftsDir)
	path := d.Path(blob.ID)
	d.durable.Delete(filepath.Dir(path)) // The subdirectory may have been lost with the file.
	if err := d.prepare(filepath.Dir(path)); err != nil {
		return err
	}
	if err := os.Mkdir(drafts, 0o700); err != nil && !errors.Is(err, fs.ErrExist) {
		return err
	}
	name := filepath.Join(drafts, NewID().String())
	draft, err := d.disk.Create(name)
	if err != nil {
		return err
	}
	defer func() { _ = d.disk.Remove(name) }()
	if err := blob.CopyVerified(draft, content); err != nil {
		return errors.Join(err, draft.Close())
	}
	if err := errors.Join(draft.Sync(), draft.Close()); err != nil {
		return err
	}
	if err := d.disk.Rename(name, path); err != nil {
		return err
	}
	return d.disk.SyncDir(filepath.Dir(path))
}

// draftLifetime is how old a draft must be before Tidy removes it. Some node may still be writing a younger
// one.
const draftLifetime = time.Hour

// Tidy removes the drafts that a crash during Replace left behind.
func (d *Dir) Tidy(context.Context, func(context.Context, []ID) ([]ID, error)) error {
	if err := d.removeOldDrafts(); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}

func (d *Dir) removeOldDrafts() error {
	drafts, err := os.ReadDir(filepath.Join(d.root, draftsDir))
	if err != nil {
		return err
	}
	for _, draft := range drafts {
		info, err := draft.Info()
		if err != nil || time.Since(info.ModTime()) <= draftLifetime {
			continue // The draft is gone already, or may be in use.
		}
		if err := os.RemoveAll(filepath.Join(d.root, draftsDir, draft.Name())); err != nil {
			return err
		}
	}
	return nil
}
