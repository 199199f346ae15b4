package blob

import (
	"fmt"

	"golang.org/x/sys/unix"
)

// Space is the size of a file system, and how much of it Cairn can still fill.
type Space struct{ Size, Free int64 }

// Space measures the file system that holds the directory.
func (d *Dir) Space() (Space, error) {
	var stat unix.Statfs_t
	if err := unix.Statfs(d.root, &stat); err != nil {
		return Space{}, fmt.Errorf("measure the disk of %s: %w", d.root, err)
	}
	block := uint64(stat.Bsize)
	return Space{Size: int64(stat.Blocks * block), Free: int64(stat.Bavail * block)}, nil
}
