package blob

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
)

// ErrDirUnavailable is the cause of an ErrUnavailable that is about the blob directory.
var ErrDirUnavailable = errors.New("the blob directory is not in place; check that its disk is mounted")

// OwnedBy makes a new Dir require that its marker names owner. With any other marker, the wrong disk is
// mounted.
func (d *Dir) OwnedBy(owner string) *Dir {
	d.owner = owner
	return d
}

// Probe implements Backend.
func (d *Dir) Probe(context.Context) error { return d.checkMarker() }

// checkMarker returns ErrUnavailable unless the directory has this site's marker.
func (d *Dir) checkMarker() error {
	marker, err := os.ReadFile(filepath.Join(d.root, Marker))
	if err != nil {
		return fmt.Errorf("%w: %w: %w", ErrUnavailable, ErrDirUnavailable, err)
	}
	if d.owner != "" && strings.TrimSpace(string(marker)) != d.owner {
		return fmt.Errorf("%w: %w: the %s file in %s names another site", ErrUnavailable, ErrDirUnavailable, Marker, d.root)
	}
	return nil
}

// explain returns the error to report for a failure. If the whole directory is unavailable, that is the
// real cause.
func (d *Dir) explain(failure error) error {
	if err := d.checkMarker(); err != nil {
		return err
	}
	return failure
}

// openFile is a blob's file. A read that fails because the whole disk has gone says nothing about the blob.
type openFile struct {
	*os.File
	dir *Dir
}

func (f openFile) ReadAt(buffer []byte, offset int64) (int, error) {
	n, err := f.File.ReadAt(buffer, offset)
	if err != nil && err != io.EOF {
		return n, f.dir.explain(err)
	}
	return n, err
}
