package storage

import (
	"context"
	"errors"
	"strings"
	"sync"
	"time"

	"cairn/storage/internal/keymap"
	"cairn/storage/internal/pg"
	"cairn/storage/valid"
)

// Traffic counts requests, and the bytes of their bodies and of their replies' bodies.
type Traffic = keymap.Traffic

// maxMetered bounds memory while the database is away, since a request can name any bucket.
const maxMetered = 100_000

// meter holds the traffic since the last flush, by bucket name.
type meter struct {
	mutex   sync.Mutex
	pending map[string]*Traffic
}

func (m *meter) add(bucket string, more Traffic) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if counts := m.pending[bucket]; counts != nil {
		*counts = counts.Plus(more)
	} else if len(m.pending) < maxMetered && valid.BucketName(bucket) == nil {
		if m.pending == nil {
			m.pending = map[string]*Traffic{}
		}
		m.pending[strings.Clone(bucket)] = new(more)
	}
}

func (m *meter) take() map[string]Traffic {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	taken := make(map[string]Traffic, len(m.pending))
	for bucket, counts := range m.pending {
		taken[bucket] = *counts
	}
	m.pending = nil
	return taken
}

// CountRequest counts one request to a bucket, in memory. Each door calls it as a request ends.
func (s *Store) CountRequest(bucket string, bytesIn, bytesOut int64) {
	if bucket != "" {
		s.meter.add(bucket, Traffic{Requests: 1, BytesIn: bytesIn, BytesOut: bytesOut})
	}
}

// FlushTraffic stores what CountRequest and CountResponse have counted. Counts that surely were not stored wait for the next flush.
func (s *Store) FlushTraffic(ctx context.Context) error {
	return errors.Join(s.flushRequests(ctx), s.flushResponses(ctx))
}

func (s *Store) flushRequests(ctx context.Context) error {
	traffic := s.meter.take()
	if len(traffic) == 0 {
		return nil
	}
	err := s.keymap.AddTraffic(ctx, s.keymap.Clock.Now(), traffic)
	if err != nil && !errors.Is(err, pg.ErrOutcomeUnknown) {
		for bucket, counts := range traffic {
			s.meter.add(bucket, counts)
		}
	}
	return err
}

const flushEvery = 5 * time.Second

func (s *Store) keepFlushingTraffic(ctx context.Context) {
	every(ctx, flushEvery, func() {
		if err := s.FlushTraffic(ctx); err != nil && ctx.Err() == nil {
			s.log.WarnContext(ctx, "traffic counts are not yet saved", "error", err)
		}
	})
}

func (s *Store) flushLastTraffic() {
	ctx, cancel := context.WithTimeout(context.Background(), flushEvery)
	defer cancel()
	if err := s.FlushTraffic(ctx); err != nil {
		s.log.WarnContext(ctx, "the last few seconds of traffic were not counted", "error", err)
	}
}
