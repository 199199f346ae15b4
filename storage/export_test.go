package storage

import (
	"context"
	"math"
	"time"

	"cairn/storage/integrity"
	"cairn/storage/internal/keymap"
)

// RenewPins does now what the store does on a timer.
func (s *Store) RenewPins(ctx context.Context) error { return s.renewPins(ctx) }

// FetchBlobsWith takes the place of the other sites.
func (s *Store) FetchBlobsWith(fetch integrity.Fetch) { s.integrity.Fetch = fetch }

// UseRangeScans makes every batch read its keys in one range scan, as large ones do, or makes none do so.
func (s *Store) UseRangeScans(always bool) {
	s.keymap.RangeScanFrom = math.MaxInt
	if always {
		s.keymap.RangeScanFrom = 1
	}
}

// GuardWith puts another guard in front of the store's own.
func (s *Store) GuardWith(first func(keymap.Removal) error) {
	own := s.keymap.Guard
	s.keymap.Guard = func(removal keymap.Removal) (time.Duration, error) {
		if err := first(removal); err != nil {
			return 0, err
		}
		return own(removal)
	}
}

// Submit stores an op that no part of the product would make.
func (s *Store) Submit(ctx context.Context, op *keymap.Op) error { return s.keymap.Submit(ctx, op) }

// EraseForDisk erases early as if the disk of the blob directory lacked some bytes.
func (s *Store) EraseForDisk(ctx context.Context, bytes int64) error {
	e, err := s.eraserForDisk(ctx, keymap.Scarce{BlobDir: true})
	if err != nil {
		return err
	}
	e.needed.Bytes = bytes
	return e.run(ctx)
}

// SortUpTo lowers the number of files, of folders and of matches past which a list is not sorted.
func (s *Store) SortUpTo(limit int) {
	s.browseLimits.files = limit
	s.browseLimits.folders = limit
	s.browseLimits.matches = limit
}

// HurrySearches makes a search that is not thorough stop after its first step.
func (s *Store) HurrySearches() { s.browseLimits.quickSearch = 0 }

// DropUnusedFileShares does now what the collector does in each pass.
func (s *Store) DropUnusedFileShares(ctx context.Context) error {
	return s.keymap.DropUnusedFileShares(ctx)
}

// LimitDeleted lowers how many rows are read for a page of Deleted, for one folder, and to find the rest by name.
func (s *Store) LimitDeleted(page, folder, byName int) {
	s.deletedLimits = deletedLimits{page: page, folder: folder, lateFolder: folder, byName: byName}
}
