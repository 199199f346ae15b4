package storage

import (
	"context"
	"errors"
	"time"

	"cairn/storage/errs"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
	"cairn/storage/worker"
)

const (
	collectorName = "collector"
	collectBatch  = 500
)

// Collected is what a collection freed.
type Collected struct{ Blobs, Bytes int64 }

// Collect removes the content that nothing has referred to for the grace
// period, abandoned uploads included. A grace below CollectionGrace is safe
// only while no other process uses the store.
func (s *Store) Collect(ctx context.Context, grace time.Duration) (Collected, error) {
	c := collection{store: s}
	err := c.run(ctx, keymap.Garbage{Grace: grace})
	return c.freed, err
}

// CollectErased removes the bytes of erased versions from the blob store, without waiting for CollectionGrace. It
// takes a few seconds, since other processes must first say what they are reading. It leaves what other versions
// share, and what a download or a backup is still reading.
func (s *Store) CollectErased(ctx context.Context) error {
	waiting, err := s.keymap.HasErasedContent(ctx, 0)
	if err == nil && waiting {
		c := collection{store: s}
		err = c.runEarly(ctx, keymap.Garbage{OnlyErased: true})
	}
	return s.core.Explain(ctx, err)
}

func (s *Store) collectorWorker() worker.Worker {
	return worker.Worker{
		Name: collectorName, Title: "Blob collection", Unit: "blob", Every: time.Minute, Run: s.collectInPass,
		Urgent: func(ctx context.Context, _ *worker.Pass) (bool, error) {
			early, err := s.earlyGarbage(ctx)
			return early != nil, err
		},
	}
}

// collectInPass is one pass of the collector worker.
func (s *Store) collectInPass(ctx context.Context, pass *worker.Pass) error {
	if err := s.keymap.DropExpiredShares(ctx); err != nil {
		return err
	}
	if err := s.keymap.DropUnusedFileShares(ctx); err != nil {
		return err
	}
	c := collection{store: s, pass: pass}
	early, err := s.earlyGarbage(ctx)
	if err != nil {
		return err
	}
	if early != nil {
		err := c.runEarly(ctx, *early)
		if errors.Is(err, errs.CollectionDelayed) {
			s.log.WarnContext(ctx, err.Error())
		} else if err != nil {
			return err
		}
	}
	return c.run(ctx, keymap.Garbage{Grace: CollectionGrace})
}

// collection is one run of the collector.
type collection struct {
	store *Store
	// pass is nil unless the worker runs it.
	pass  *worker.Pass
	freed Collected
	// trimmed is set when a list is trimmed, which releases blobs.
	trimmed bool
}

// runEarly collects what has been released so far, as soon as no process can still be using it.
func (c *collection) runEarly(ctx context.Context, garbage keymap.Garbage) (err error) {
	s := c.store
	began := time.Now()
	garbage.Grace = CollectionGrace
	for range mostEarlyRuns {
		if garbage.ReleasedBy, err = s.earlyCutoff(ctx); err != nil {
			return err
		}
		s.db.MakeRoom(ctx)
		c.trimmed = false
		if err := c.run(ctx, garbage); err != nil {
			return err
		}
		// A transaction that was under way may have kept the cutoff before the erasure.
		missed, err := s.keymap.HasErasedContent(ctx, time.Since(began))
		if err != nil || !missed && !c.trimmed {
			return err
		}
	}
	return nil
}

func (c *collection) run(ctx context.Context, garbage keymap.Garbage) (err error) {
	s := c.store
	garbage.InUse = s.pins.list
	garbage.Limit = collectBatch
	for more := true; more; {
		if more, err = s.keymap.TrimList(ctx, garbage); err != nil {
			return err
		}
		c.trimmed = c.trimmed || more
	}
	var failures []error
	for more := true; more; {
		batch := func() (err error) {
			more, err = c.removeBatch(ctx, &garbage, &failures)
			return err
		}
		// This is the second half of an erasure, and gives way to requests as the first does.
		if garbage.OnlyErased {
			err = s.keymap.Paced(ctx, erasureWeight, batch)
		} else {
			err = batch()
		}
		if err != nil {
			return errors.Join(append(failures, err)...)
		}
	}
	return errors.Join(append(failures, s.tidyStores(ctx))...)
}

// removeBatch removes some blobs, and reports whether it found any. A store that fails is added to failures and
// passed over from then on, so that it does not hold up the others.
func (c *collection) removeBatch(ctx context.Context, garbage *keymap.Garbage, failures *[]error) (found bool, err error) {
	doomed, err := c.store.keymap.DoomBlobs(ctx, *garbage)
	if err != nil || len(doomed) == 0 {
		return false, err
	}
	c.store.reserve.MakeRoom(ctx)
	for store, blobs := range byStore(doomed) {
		freed, err := c.store.discard(ctx, store, blobs)
		if err != nil {
			*failures = append(*failures, err)
			garbage.SkippedStores = append(garbage.SkippedStores, store)
			continue
		}
		if err := c.count(ctx, freed); err != nil {
			return false, err
		}
	}
	return true, nil
}

func (c *collection) count(ctx context.Context, freed Collected) error {
	c.freed.Blobs += freed.Blobs
	c.freed.Bytes += freed.Bytes
	if c.pass == nil {
		return nil
	}
	c.pass.Items += freed.Blobs
	c.pass.Bytes += freed.Bytes
	return c.pass.Save(ctx, nil)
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
	// mostEarlyRuns is enough for a list, then its blobs, and one cutoff that came too early.
	mostEarlyRuns = 3
)

// earlyGarbage returns what should be collected before CollectionGrace is over, or nil.
func (s *Store) earlyGarbage(ctx context.Context) (*keymap.Garbage, error) {
	isNeeded, err := s.needsReleasedSpace(ctx)
	if err != nil {
		return nil, err
	}
	if isNeeded {
		return &keymap.Garbage{}, nil
	}
	anyErased, err := s.keymap.HasErasedContent(ctx, unrenewed)
	if !anyErased {
		return nil, err
	}
	return &keymap.Garbage{OnlyErased: true}, nil
}

// needsReleasedSpace reports whether there is released content whose space is needed before CollectionGrace is over.
func (s *Store) needsReleasedSpace(ctx context.Context) (bool, error) {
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
// It fails if some process has not renewed its pins, as when it has been stopped by a signal.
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
	return time.Time{}, errs.CollectionDelayed
}
