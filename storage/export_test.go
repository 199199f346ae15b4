package storage

import "context"

// RenewPins does now what the store does on a timer.
func (s *Store) RenewPins(ctx context.Context) error { return s.renewPins(ctx) }
