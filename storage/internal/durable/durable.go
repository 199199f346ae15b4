// Package durable writes the files that are not blobs, so that each appears whole or not at all, and survives a power cut.
package durable

import (
	"bufio"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// DraftSuffix ends the name of the temporary file that Replace writes. If a crash leaves one behind, the
// next Replace overwrites it.
const DraftSuffix = ".draft"

// Replace writes a file, replacing any that exists. Only one process at a time may write to the path.
func Replace(path string, content func(io.Writer) error) error {
	draft, err := os.OpenFile(path+DraftSuffix, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o600)
	if err != nil {
		return err
	}
	return publish(draft, path, content, os.Rename)
}

// Create writes a file unless it exists, in which case it succeeds and leaves the file alone. It uses a
// hard link because a rename would replace the file of a process that got there first.
func Create(path string, content func(io.Writer) error) error {
	draft, err := os.CreateTemp(filepath.Dir(path), "."+filepath.Base(path)) // mode 0600
	if err != nil {
		return err
	}
	return publish(draft, path, content, func(from, to string) error {
		if err := os.Link(from, to); !errors.Is(err, fs.ErrExist) {
			return err
		}
		return nil
	})
}

// Text turns a string or a byte slice into content for Replace or Create.
func Text[T string | []byte](text T) func(io.Writer) error {
	return func(to io.Writer) error {
		_, err := to.Write([]byte(text))
		return err
	}
}

// publish fills and syncs a draft, calls name to put it at path, and syncs the directory.
func publish(draft *os.File, path string, content func(io.Writer) error, name func(from, to string) error) error {
	defer func() { _ = os.Remove(draft.Name()) }()
	buffered := bufio.NewWriterSize(draft, 1<<16)
	if err := content(buffered); err != nil {
		return errors.Join(err, draft.Close())
	}
	if err := errors.Join(buffered.Flush(), draft.Sync(), draft.Close()); err != nil {
		return err
	}
	if err := name(draft.Name(), path); err != nil {
		return err
	}
	return SyncParent(path)
}

// SyncDir makes the names in a directory durable, and the absence of those that were removed.
func SyncDir(path string) error {
	dir, err := os.Open(path)
	if err != nil {
		return err
	}
	return errors.Join(dir.Sync(), dir.Close())
}

// SyncParent makes a new name durable.
func SyncParent(path string) error { return SyncDir(filepath.Dir(filepath.Clean(path))) }
