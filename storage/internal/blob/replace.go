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
	if err == nil && (digest.Size != b.Size || !bytes.Equal(digest.BlockCRCs, b.BlockCRCs)) {
		return ErrWrongCopy
	}
	return err
}

// Replace puts a copy in place of a blob's file, once the copy is verified and
// durable. Until then the file is untouched, since most of it may be all that is left.
func (d *Dir) Replace(_ context.Context, blob Blob, content io.Reader) error {
	drafts, path := filepath.Join(d.root, draftsDir), d.Path(blob.ID)
	d.durable.Delete(filepath.Dir(path)) // It may have been lost with the file.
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
	if err = blob.CopyVerified(draft, content); err == nil {
		err = draft.Sync()
	}
	if err := errors.Join(err, draft.Close()); err != nil {
		return err
	}
	if err := d.disk.Rename(name, path); err != nil {
		return err
	}
	return d.disk.SyncDir(filepath.Dir(path))
}

// draftLifetime spares the drafts that some node is still writing.
const draftLifetime = time.Hour

// Tidy removes what a crash left of replacements.
func (d *Dir) Tidy(context.Context, func(context.Context, []ID) ([]ID, error)) error {
	drafts, err := os.ReadDir(filepath.Join(d.root, draftsDir))
	for _, draft := range drafts {
		if info, gone := draft.Info(); err == nil && gone == nil && time.Since(info.ModTime()) > draftLifetime {
			err = os.RemoveAll(filepath.Join(d.root, draftsDir, draft.Name()))
		}
	}
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	return err
}
