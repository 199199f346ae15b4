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

// writeGzip durably writes a compressed file. Gzip also gives the file a checksum.
func writeGzip(path string, fill func(io.Writer) error) error {
	return durable.Replace(path, func(to io.Writer) error {
		compressor, _ := gzip.NewWriterLevel(to, gzip.BestSpeed) // It fails only for an unknown level.
		return errors.Join(fill(compressor), compressor.Close())
	})
}

func readGzip(path string, use func(io.Reader) error) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	content, err := gzip.NewReader(file)
	if err != nil {
		return fmt.Errorf("while reading %s: %w", path, err)
	}
	if err := use(content); err != nil {
		return fmt.Errorf("while reading %s: %w", path, err)
	}
	return nil
}

// lockDir locks a backup's directory until the file is closed. Restores take a shared lock, and a backup an
// exclusive one.
func lockDir(dir string, how int) (*os.File, error) {
	file, err := os.Open(dir)
	if err != nil {
		return nil, err
	}
	err = syscall.Flock(int(file.Fd()), how|syscall.LOCK_NB)
	if errors.Is(err, syscall.EWOULDBLOCK) {
		err = fmt.Errorf("another backup or restore is using %s", dir)
	}
	if err != nil {
		return nil, errors.Join(err, file.Close())
	}
	return file, nil
}
