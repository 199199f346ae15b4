package storage

import (
	"context"

	"cairn/storage/integrity"
)

// RenewPins does now what the store does on a timer.
func (s *Store) RenewPins(ctx context.Context) error { return s.renewPins(ctx) }

// FetchBlobsWith takes the place of the other sites.
func (s *Store) FetchBlobsWith(fetch integrity.Fetch) { s.integrity.Fetch = fetch }
