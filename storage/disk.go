package storage

import (
	"cairn/storage/access"
	"cairn/storage/internal/blob"
)

// Space is the size of a disk, and what is free of it.
type Space = blob.Space

// Disk measures where this node keeps its blobs, or with S3 the parts that wait to be sent. It needs no database.
func (s *Store) Disk(actor access.Actor) (Space, error) {
	if err := permitAdmin(actor); err != nil {
		return Space{}, err
	}
	return s.disk.Space()
}
