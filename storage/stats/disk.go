package stats

import (
	"cairn/storage/access"
	"cairn/storage/internal/disk"
	"cairn/storage/internal/permit"
)

// Space is the size of a disk, and what is free of it.
type Space = disk.Space

// Disk measures the disk on which this node keeps its blobs. If blobs are kept in S3, that is the disk of the
// parts that wait to be sent. It needs no database.
func (s *Service) Disk(actor access.Actor) (Space, error) {
	if err := permit.Admin(actor); err != nil {
		return Space{}, err
	}
	return disk.Measure(s.localDir)
}
