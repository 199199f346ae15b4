package disk

import (
	"errors"
	"os"

	"golang.org/x/sys/unix"
)

// blockSize returns the unit in which Statfs counts blocks. That is Frsize: on a network or shared folder,
// Bsize can be far larger.
func blockSize(stat *unix.Statfs_t) uint64 { return uint64(stat.Frsize) }

// Allocate makes an empty file take up size bytes of its disk.
func Allocate(file *os.File, size int64) error {
	err := unix.Fallocate(int(file.Fd()), 0, 0, size)
	if errors.Is(err, errors.ErrUnsupported) {
		return writeNoise(file, size)
	}
	return err
}
