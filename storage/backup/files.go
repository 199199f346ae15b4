package backup

import (
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"syscall"

	"cairn/storage/internal/durable"
)

// writePacked compresses, which also gives the file a checksum.
func writePacked(path string, fill func(io.Writer) error) error {
	return durable.Replace(path, func(to io.Writer) error {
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
