package backup

import (
	"bufio"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"syscall"

	"cairn/storage/internal/blob"
)

const draftSuffix = ".draft"

// writeFile makes a file appear whole and durable, or not at all.
func writeFile(path string, fill func(io.Writer) error) error {
	draft, err := os.OpenFile(path+draftSuffix, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o600)
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(draft.Name()) }()
	buffered := bufio.NewWriterSize(draft, 1<<16)
	if err = fill(buffered); err == nil {
		err = errors.Join(buffered.Flush(), draft.Sync())
	}
	if err := errors.Join(err, draft.Close()); err != nil {
		return err
	}
	if err := os.Rename(draft.Name(), path); err != nil {
		return err
	}
	return syncParent(path)
}

func syncParent(path string) error {
	return blob.RealDisk{}.SyncDir(filepath.Dir(filepath.Clean(path)))
}

func writeBytes(path string, content []byte) error {
	return writeFile(path, func(to io.Writer) error {
		_, err := to.Write(content)
		return err
	})
}

// writePacked compresses, which also gives the file a checksum.
func writePacked(path string, fill func(io.Writer) error) error {
	return writeFile(path, func(to io.Writer) error {
		packer, _ := gzip.NewWriterLevel(to, gzip.BestSpeed) // fails only for an unknown level
		return errors.Join(fill(packer), packer.Close())
	})
}

func readPacked(path string, use func(io.Reader) error) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	unpacker, err := gzip.NewReader(file)
	if err == nil {
		err = use(unpacker)
	}
	if err != nil {
		return fmt.Errorf("while reading %s: %w", path, err)
	}
	return nil
}

// lockDir lets restores share a backup, and gives it to one writer alone.
func lockDir(dir string, how int) (*os.File, error) {
	file, err := os.Open(dir)
	if err != nil {
		return nil, err
	}
	if err = syscall.Flock(int(file.Fd()), how|syscall.LOCK_NB); errors.Is(err, syscall.EWOULDBLOCK) {
		err = fmt.Errorf("another backup or restore is using %s", dir)
	}
	if err != nil {
		return nil, errors.Join(err, file.Close())
	}
	return file, nil
}
