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

// DraftSuffix marks what a crash leaves of a Replace. The next one writes over it.
const DraftSuffix = ".draft"

// Replace is for a file that has one writer at a time.
func Replace(path string, content func(io.Writer) error) error {
	draft, err := os.OpenFile(path+DraftSuffix, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o600)
	if err != nil {
		return err
	}
	return publish(draft, path, content, os.Rename)
}

// Create leaves a file that exists. Unlike a rename, a link cannot replace that of a process that got there first.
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

// Text is content that is at hand.
func Text[T string | []byte](text T) func(io.Writer) error {
	return func(to io.Writer) error {
		_, err := to.Write([]byte(text))
		return err
	}
}

func publish(draft *os.File, path string, content func(io.Writer) error, name func(from, to string) error) error {
	defer func() { _ = os.Remove(draft.Name()) }()
	buffered := bufio.NewWriterSize(draft, 1<<16)
	err := content(buffered)
	if err == nil {
		err = errors.Join(buffered.Flush(), draft.Sync())
	}
	if err := errors.Join(err, draft.Close()); err != nil {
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
