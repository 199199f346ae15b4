package stats

import (
	"context"
	"errors"
	"strings"
	"sync"

	"cairn/storage/internal/pg"
	"cairn/storage/valid"
)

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

// CountRequest counts one request to a bucket, in memory. Each endpoint calls it as a request ends.
func (s *Service) CountRequest(bucket string, bytesIn, bytesOut int64) {
	if bucket != "" {
		s.meter.add(bucket, Traffic{Requests: 1, BytesIn: bytesIn, BytesOut: bytesOut})
	}
}

// Flush stores what CountRequest and CountResponse have counted. Counts that surely were not stored wait for the next flush.
func (s *Service) Flush(ctx context.Context) error {
	return errors.Join(s.flushRequests(ctx), s.flushResponses(ctx))
}

func (s *Service) flushRequests(ctx context.Context) error {
	traffic := s.meter.take()
	if len(traffic) == 0 {
		return nil
	}
	err := s.queries.addTraffic(ctx, s.core.Now(), traffic)
	if err != nil && !errors.Is(err, pg.ErrOutcomeUnknown) {
		for bucket, counts := range traffic {
			s.meter.add(bucket, counts)
		}
	}
	return err
}
