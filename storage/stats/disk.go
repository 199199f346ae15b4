package stats

import (
	"cairn/storage/access"
	"cairn/storage/internal/disk"
	"cairn/storage/internal/permit"
)

// Space is the size of a disk, and what is free of it.
type Space = disk.Space

// Disk measures where this node keeps its blobs, or with S3 the parts that wait to be sent. It needs no database.
func (s *Service) Disk(actor access.Actor) (Space, error) {
	if err := permit.Admin(actor); err != nil {
		return Space{}, err
	}
	return disk.Measure(s.localDir)
}
