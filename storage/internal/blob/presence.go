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

// ErrDirAway is the cause of an ErrUnavailable that is about the blob directory.
var ErrDirAway = errors.New("the blob directory is not in place; check that its disk is mounted")

// OwnedBy makes a new Dir take a directory with any other marker for the wrong disk.
func (d *Dir) OwnedBy(owner string) *Dir {
	d.owner = owner
	return d
}

// Probe implements Backend.
func (d *Dir) Probe(context.Context) error { return d.inPlace() }

// Probe implements Backend.
func (s *S3) Probe(ctx context.Context) error { return s.inPlace(ctx) }

func (d *Dir) inPlace() error {
	marker, err := os.ReadFile(filepath.Join(d.root, Marker))
	if err != nil {
		return fmt.Errorf("%w: %w: %w", ErrUnavailable, ErrDirAway, err)
	}
	if d.owner != "" && strings.TrimSpace(string(marker)) != d.owner {
		return fmt.Errorf("%w: %w: the %s file in %s names another site", ErrUnavailable, ErrDirAway, Marker, d.root)
	}
	return nil
}

// blame returns the directory's absence in place of a failure that it would explain.
func (d *Dir) blame(failure error) error {
	if err := d.inPlace(); err != nil {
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
		return n, f.dir.blame(err)
	}
	return n, err
}
