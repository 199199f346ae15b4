package storage

import (
	"context"
	"errors"
	"sync"
	"time"
)

const collectEvery = time.Minute

// WorkerConfig sets up the background work.
type WorkerConfig struct {
	// UploadExpiry is how long an upload is kept without a new part; 0 is for ever.
	UploadExpiry time.Duration
}

// RunWorkers does the background work until ctx ends.
func (s *Store) RunWorkers(ctx context.Context, config WorkerConfig) {
	var workers sync.WaitGroup
	defer workers.Wait()
	if config.UploadExpiry > 0 {
		workers.Go(func() { s.keepExpiringUploads(ctx, config.UploadExpiry) })
	}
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
