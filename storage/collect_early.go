package storage

import (
	"context"
	"time"

	"cairn/storage/worker"
)

const (
	// noticeTransfers is how long another process gets to announce a transfer that it has just begun.
	noticeTransfers = 4 * renewEvery
	// awaitRenewals is how long an early collection then waits for a process that is slow to renew.
	awaitRenewals = 10 * time.Second
	// unrenewed is how long released content must have gone without a renewed pin before it is probably not being
	// read.
	unrenewed = 2 * renewEvery
	// largestPut is the most that one request can bring.
	largestPut = 5 << 30
)

// shouldCollectEarly reports whether there is released content whose space is needed before CollectionGrace is over.
func (s *Store) shouldCollectEarly(ctx context.Context, _ *worker.Pass) (bool, error) {
	needsRoom := s.reserve.needsRoom()
	room := s.reserve.room()
	if !needsRoom && room >= largestPut {
		return false, nil
	}
	found, bytes, err := s.keymap.Released(ctx, unrenewed)
	// Even when the disk is not under pressure, a file as large as what was just purged must fit again.
	if err != nil || !found || !needsRoom && bytes <= room {
		return false, err
	}
	s.db.MakeRoom(ctx)
	return true, nil
}

// earlyCutoff returns a time such that no process still uses content that was released by then.
// It is zero if some process has not renewed its pins, as when it has been stopped by a signal.
func (s *Store) earlyCutoff(ctx context.Context) (time.Time, error) {
	cutoff, err := s.keymap.TakeCutoff(ctx)
	if err != nil {
		return time.Time{}, err
	}
	deadline := time.Now().Add(noticeTransfers + awaitRenewals)
	for wait := noticeTransfers; time.Now().Before(deadline); wait = renewEvery {
		select {
		case <-ctx.Done():
			return time.Time{}, ctx.Err()
		case <-time.After(wait):
		}
		renewed, err := s.keymap.AllRenewedSince(ctx, cutoff)
		if err != nil {
			return time.Time{}, err
		}
		if renewed {
			return cutoff.ReleasedBy, nil
		}
	}
	s.log.WarnContext(ctx, "purged content cannot be collected early, since a Cairn process with transfers under way does not respond")
	return time.Time{}, nil
}
