// Package disk measures file systems, and takes space on them.
package disk

import (
	"crypto/rand"
	"fmt"
	"io"
	"os"

	"golang.org/x/sys/unix"
)

// Space is the size of a file system, and how much of it an ordinary user can still fill.
type Space struct {
	Size, Free int64
	// Inodes is 0 on a file system that has no limit on the number of files.
	Inodes, FreeInodes int64
}

// Measure describes the file system that holds a directory.
func Measure(dir string) (Space, error) {
	var stat unix.Statfs_t
	if err := unix.Statfs(dir, &stat); err != nil {
		return Space{}, fmt.Errorf("measure the disk of %s: %w", dir, err)
	}
	block := blockSize(&stat)
	return Space{
		Size: int64(stat.Blocks * block), Free: int64(stat.Bavail * block),
		Inodes: int64(stat.Files), FreeInodes: int64(stat.Ffree),
	}, nil
}

// Device numbers the file system that holds a directory. It is 0 if that cannot be found.
func Device(dir string) uint64 {
	var stat unix.Stat_t
	if err := unix.Stat(dir, &stat); err != nil {
		return 0
	}
	return uint64(stat.Dev) //nolint:unconvert // its type differs between systems
}

// LacksInodes reports whether fewer than needed more files can be made.
func (s Space) LacksInodes(needed int64) bool { return s.Inodes > 0 && s.FreeInodes < needed }

// writeNoise writes random bytes, which take up space even on a file system that compresses.
func writeNoise(file *os.File, size int64) error {
	_, err := io.CopyN(file, rand.Reader, size)
	return err
}
