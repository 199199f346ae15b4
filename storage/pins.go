package storage

import (
	"context"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/google/uuid"
)

const (
	// CollectionGrace is how long released content is kept. Uploads and downloads
	// in any process are safe from the collector as long as they renew within it.
	CollectionGrace = 10 * time.Minute
	renewEvery      = time.Minute
)

// pins is the blobs and extent lists that this process is reading or writing.
type pins struct {
	mutex sync.Mutex
	held  map[uuid.UUID]int
}

func (p *pins) hold(ids ...uuid.UUID) (release func()) {
	p.count(ids, 1)
	return func() { p.count(ids, -1) }
}

func (p *pins) count(ids []uuid.UUID, change int) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.held == nil {
		p.held = map[uuid.UUID]int{}
	}
	for _, id := range ids {
		if p.held[id] += change; p.held[id] == 0 {
			delete(p.held, id)
		}
	}
}

func (p *pins) list() []uuid.UUID {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	return slices.Collect(maps.Keys(p.held))
}

func (s *Store) keepRenewingPins(ctx context.Context) (stop func()) {
	ctx, cancel := context.WithCancel(ctx)
	var running sync.WaitGroup
	running.Go(func() {
		every(ctx, renewEvery, func() {
			if err := s.renewPins(ctx); err != nil && ctx.Err() == nil {
				s.log.ErrorContext(ctx, "cannot mark blobs as in use", "error", err)
			}
		})
	})
	return func() {
		cancel()
		running.Wait()
	}
}

func (s *Store) renewPins(ctx context.Context) error {
	if held := s.pins.list(); len(held) > 0 {
		return s.keymap.Renew(ctx, held)
	}
	return nil
}
