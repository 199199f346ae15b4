package storage

import (
	"context"
	"errors"
	"time"
)

const collectEvery = time.Minute

// RunWorkers does the background work until ctx ends.
func (s *Store) RunWorkers(ctx context.Context) {
	s.every(ctx, collectEvery, "collect blobs", func(ctx context.Context) error {
		_, err := s.Collect(ctx, CollectionGrace)
		return errors.Join(err, s.keymap.DropExpiredShares(ctx))
	})
}

// every runs a pass on a timer until ctx ends. A failed pass is only logged: the next tries again.
func (s *Store) every(ctx context.Context, interval time.Duration, name string, pass func(context.Context) error) {
	ticker := time.NewTicker(interval)
	defer ticker.Stop()
	for {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
		}
		if err := pass(ctx); err != nil && ctx.Err() == nil {
			s.log.ErrorContext(ctx, "background work failed", "worker", name, "error", err)
		}
	}
}
