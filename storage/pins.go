package storage

import (
	"context"
	"maps"
	"slices"
	"sync"
	"time"

	"cairn/storage/worker"

	"github.com/google/uuid"
)

const (
	// CollectionGrace is how long released content is kept. Uploads and downloads
	// in any process are safe from the collector as long as they renew within it.
	CollectionGrace = 10 * time.Minute
	// renewEvery is short, so that a disk under pressure need not wait for the whole grace.
	renewEvery = time.Second
)

// pins is the blobs and extent lists that this process is reading or writing.
type pins struct {
	mutex  sync.Mutex
	counts map[uuid.UUID]int
}

// pin keeps the collector away from some content until release is called.
func (p *pins) pin(ids ...uuid.UUID) (release func()) {
	p.count(ids, 1)
	return func() { p.count(ids, -1) }
}

func (p *pins) count(ids []uuid.UUID, change int) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.counts == nil {
		p.counts = map[uuid.UUID]int{}
	}
	for _, id := range ids {
		if id == uuid.Nil { // Content is either a blob or a list, so one of its two ids is nil.
			continue
		}
		p.counts[id] += change
		if p.counts[id] == 0 {
			delete(p.counts, id)
		}
	}
}

func (p *pins) list() []uuid.UUID {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	return slices.Collect(maps.Keys(p.counts))
}

func (p *pins) anyPinned(ids []uuid.UUID) bool {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	return slices.ContainsFunc(ids, func(id uuid.UUID) bool { return p.counts[id] > 0 })
}

func (s *Store) keepRenewingPins(ctx context.Context) (stop func()) {
	ctx, cancel := context.WithCancel(ctx)
	var running sync.WaitGroup
	running.Go(func() { s.renewPinsUntilDone(ctx) })
	return func() {
		cancel()
		running.Wait()
	}
}

// renewPinsUntilDone tells other processes, through the database, what this one is using. It makes no query as
// long as every transfer ends within one interval.
func (s *Store) renewPinsUntilDone(ctx context.Context) {
	renewals := s.keymap.NewRenewals()
	defer renewals.Withdraw(ctx)
	var earlier []uuid.UUID
	failing := false
	worker.Repeat(ctx, renewEvery, func() {
		lasting := s.pins.anyPinned(earlier)
		earlier = s.pins.list()
		if !lasting {
			renewals.Withdraw(ctx)
			return
		}
		err := renewals.Announce(ctx, s.renewPins)
		if err != nil && !failing && ctx.Err() == nil {
			s.log.ErrorContext(ctx, "cannot mark blobs as in use", "error", err)
		}
		failing = err != nil
	})
}

func (s *Store) renewPins(ctx context.Context) error {
	if pinned := s.pins.list(); len(pinned) > 0 {
		return s.keymap.Renew(ctx, pinned)
	}
	return nil
}
