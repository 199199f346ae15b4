package storage

import (
	"context"
	"errors"
	"time"

	"cairn/storage/internal/keymap"
	"cairn/storage/recovery"
	"cairn/storage/worker"
)

// eraseForQuota erases early in a bucket whose soft-deleted bytes exceed its quota, and reports whether they still do.
func (s *Store) eraseForQuota(ctx context.Context, name string) (erased recovery.Tally, stillOver bool, err error) {
	// The lock keeps two erasures from both making up for the same excess.
	err = worker.WithLock(ctx, s.db.DB, "quota of "+name, func() error {
		bucket, err := s.keymap.Bucket(ctx, name)
		if err != nil || bucket == nil || bucket.SoftDeletedExcess() <= 0 {
			return err
		}
		stillOver = true
		if paused, err := s.runner.IsPaused(ctx, ErasureWorker); paused || err != nil {
			return err
		}
		e, err := s.eraserForQuota(ctx, *bucket)
		if err != nil {
			return err
		}
		if err := e.eraseDueIn(ctx, bucket.ID); err != nil {
			return err
		}
		if e.needed.IsAny() {
			err = e.run(ctx)
		}
		erased = e.erased
		stillOver = e.needed.IsAny()
		return err
	})
	return erased, stillOver, err
}

// eraseDueIn first takes what the worker would take anyway, since that may be enough.
func (e *earlyEraser) eraseDueIn(ctx context.Context, bucket int64) error {
	due := keymap.DueRange{Bucket: bucket, From: distantPast, Until: e.state.Now}
	for !e.state.IsHeld() && e.needed.Bytes > 0 {
		erased, err := e.store.keymap.EraseDue(ctx, &due, e.store.batch)
		if err != nil || erased.Files == 0 {
			return err
		}
		e.needed.Bytes -= erased.Bytes
	}
	return nil
}

// AwaitQuota implements keymap.Disk.
func (m *roomMaker) AwaitQuota(ctx context.Context, bucket string, deadline time.Time) (helped bool, err error) {
	bounded, cancel := context.WithDeadline(ctx, deadline)
	defer cancel()
	_, stillOver, err := m.store.eraseForQuota(bounded, bucket)
	if errors.Is(bounded.Err(), context.DeadlineExceeded) {
		return false, nil
	}
	return !stillOver, err
}
