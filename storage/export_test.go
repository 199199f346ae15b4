package storage

import (
	"context"
	"math"

	"cairn/storage/integrity"
)

// RenewPins does now what the store does on a timer.
func (s *Store) RenewPins(ctx context.Context) error { return s.renewPins(ctx) }

// FetchBlobsWith takes the place of the other sites.
func (s *Store) FetchBlobsWith(fetch integrity.Fetch) { s.integrity.Fetch = fetch }

// Sweep has even one key's head read in the way of large batches, or none.
func (s *Store) Sweep(always bool) {
	if s.keymap.SweepFrom = math.MaxInt; always {
		s.keymap.SweepFrom = 1
	}
}
