package disk

import (
	"errors"
	"os"

	"golang.org/x/sys/unix"
)

// blockSize is the unit of the counts. On a network or shared folder, Bsize can be far larger.
func blockSize(stat *unix.Statfs_t) uint64 { return uint64(stat.Frsize) }

// Allocate makes an empty file take up size bytes of its disk.
func Allocate(file *os.File, size int64) error {
	err := unix.Fallocate(int(file.Fd()), 0, 0, size)
	if errors.Is(err, errors.ErrUnsupported) {
		return writeNoise(file, size)
	}
	return err
}
