package storage

import (
	"cairn/storage/access"
	"cairn/storage/internal/disk"
	"cairn/storage/internal/permit"
)

// Space is the size of a disk, and what is free of it.
type Space = disk.Space

// Disk measures where this node keeps its blobs, or with S3 the parts that wait to be sent. It needs no database.
func (s *Store) Disk(actor access.Actor) (Space, error) {
	if err := permit.Admin(actor); err != nil {
		return Space{}, err
	}
	return disk.Measure(s.localDir)
}

// Reserves describes the disks on which this node keeps a reserve. It needs no database.
func (s *Store) Reserves(actor access.Actor) ([]DiskStatus, error) {
	if err := permit.Admin(actor); err != nil {
		return nil, err
	}
	disks := s.reserve.measure()
	for i := range disks {
		disks[i].Device = disk.Device(disks[i].Dir)
	}
	return disks, nil
}
