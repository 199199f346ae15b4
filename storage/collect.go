package storage

import (
	"context"
	"errors"
	"time"

	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
	"cairn/storage/worker"
)

const collectBatch = 500

// Collected is what a collection freed.
type Collected struct{ Blobs, Bytes int64 }

// Collect removes the content that nothing has referred to for the grace
// period, abandoned uploads included. A grace below CollectionGrace is safe
// only while no other process uses the store.
func (s *Store) Collect(ctx context.Context, grace time.Duration) (total Collected, err error) {
	err = s.collect(ctx, keymap.Garbage{Grace: grace}, func(freed Collected) error {
		total.Blobs += freed.Blobs
		total.Bytes += freed.Bytes
		return nil
	})
	return total, err
}

// collectInPass is one pass of the collector worker.
func (s *Store) collectInPass(ctx context.Context, pass *worker.Pass) error {
	if err := s.keymap.DropExpiredShares(ctx); err != nil {
		return err
	}
	early, err := s.shouldCollectEarly(ctx, pass)
	if err != nil {
		return err
	}
	garbage := keymap.Garbage{Grace: CollectionGrace}
	if early {
		if garbage.ReleasedBy, err = s.earlyCutoff(ctx); err != nil {
			return err
		}
		s.db.MakeRoom(ctx)
	}
	return s.collect(ctx, garbage, func(freed Collected) error {
		pass.Items += freed.Blobs
		pass.Bytes += freed.Bytes
		return pass.Save(ctx, nil)
	})
}

func (s *Store) collect(ctx context.Context, garbage keymap.Garbage, report func(Collected) error) (err error) {
	garbage.InUse = s.pins.list
	garbage.Limit = collectBatch
	for more := true; more; {
		if more, err = s.keymap.TrimList(ctx, garbage); err != nil {
			return err
		}
	}
	// A store that fails is passed over, so that it does not hold up the others.
	var failures []error
	for {
		doomed, err := s.keymap.DoomBlobs(ctx, garbage)
		if err != nil || len(doomed) == 0 {
			return errors.Join(append(failures, err, s.tidyStores(ctx))...)
		}
		s.reserve.MakeRoom(ctx)
		for store, blobs := range byStore(doomed) {
			freed, err := s.discard(ctx, store, blobs)
			if err != nil {
				failures = append(failures, err)
				garbage.SkippedStores = append(garbage.SkippedStores, store)
				continue
			}
			if err := report(freed); err != nil {
				return err
			}
		}
	}
}

func byStore(blobs []blob.Blob) map[string][]blob.Blob {
	stores := map[string][]blob.Blob{}
	for _, b := range blobs {
		stores[b.Store] = append(stores[b.Store], b)
	}
	return stores
}

// discard removes blobs from their store. It deletes their rows last, so that a crash leaves no file that is not
// on record.
func (s *Store) discard(ctx context.Context, store string, doomed []blob.Blob) (freed Collected, err error) {
	var ids []blob.ID
	for _, b := range doomed {
		ids = append(ids, b.ID)
		freed.Blobs++
		freed.Bytes += b.Size
	}
	if err := s.blobs.Remove(ctx, store, ids...); err != nil {
		return freed, err
	}
	return freed, s.keymap.ForgetBlobs(ctx, ids)
}

func (s *Store) tidyStores(ctx context.Context) (err error) {
	for store := range s.blobs.All() {
		err = errors.Join(err, store.Tidy(ctx, s.keymap.UnknownBlobs))
	}
	return err
}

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
