//go:build !linux

package disk

import (
	"os"

	"golang.org/x/sys/unix"
)

func blockSize(stat *unix.Statfs_t) uint64 { return uint64(stat.Bsize) }

// Allocate makes an empty file take up size bytes of its disk.
func Allocate(file *os.File, size int64) error { return writeNoise(file, size) }
