package blob

import (
	"io"
	"os"

	"cairn/storage/internal/durable"
)

// Disk has the calls on which a blob's durability depends. Tests substitute one that can fail or lose power.
type Disk interface {
	Mkdir(path string) error
	// Create refuses a path that exists.
	Create(path string) (File, error)
	Rename(from, to string) error
	Remove(path string) error
	// SyncDir makes the names in a directory durable, and the absence of those that were removed.
	SyncDir(path string) error
}

// File is a file that is being written.
type File interface {
	io.WriteCloser
	Sync() error
}

// RealDisk is the operating system's Disk.
type RealDisk struct{}

func (RealDisk) Mkdir(path string) error      { return os.Mkdir(path, 0o700) }
func (RealDisk) Rename(from, to string) error { return os.Rename(from, to) }
func (RealDisk) Remove(path string) error     { return os.Remove(path) }
func (RealDisk) SyncDir(path string) error    { return durable.SyncDir(path) }

func (RealDisk) Create(path string) (File, error) {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return nil, err
	}
	return writingBack(file), nil
}

// On makes a new Dir use the given disk. If disk is nil, the Dir keeps the real one.
func (d *Dir) On(disk Disk) *Dir {
	if disk != nil {
		d.disk = disk
	}
	return d
}
