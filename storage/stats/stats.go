// Package stats counts and reports usage, traffic, latency and disk space. Each node counts its requests in
// memory, and adds them to the database's totals every few seconds (see Flush).
package stats

import (
	"context"
	"errors"
	"time"

	"cairn/storage/internal/core"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/pg"
	"cairn/storage/worker"
)

// Service keeps this node's counts, and reads those of all nodes. Each method that takes an actor checks their permission.
type Service struct {
	core    *core.Core
	queries queries
	// localDir holds the blobs, or with S3 the parts that wait to be sent.
	localDir string
	workers  func(context.Context) ([]worker.Status, error)

	traffic   unsavedTraffic
	responses unsavedResponses
}

// New returns the service. The function workers reports on the background workers, for the overview.
func New(site *core.Core, localDir string, workers func(context.Context) ([]worker.Status, error)) *Service {
	return &Service{core: site, queries: queries{db: site.SQL, keymap: site.Keymap}, localDir: localDir, workers: workers}
}

// Worker takes the samples that Trend reads.
func (s *Service) Worker() worker.Worker {
	return worker.Worker{Name: "sampler", Title: "Chart samples", Unit: "sample", Every: 15 * time.Second, Run: s.takeSample}
}

const flushEvery = 5 * time.Second

// KeepFlushing stores this node's counts every few seconds, until ctx ends.
func (s *Service) KeepFlushing(ctx context.Context) {
	worker.Repeat(ctx, flushEvery, func() {
		if err := s.Flush(ctx); err != nil && ctx.Err() == nil {
			s.core.Log.WarnContext(ctx, "traffic counts are not yet saved", "error", err)
		}
	})
}

// Close stores the last counts.
func (s *Service) Close() {
	ctx, cancel := context.WithTimeout(context.Background(), flushEvery)
	defer cancel()
	if err := s.Flush(ctx); err != nil {
		s.core.Log.WarnContext(ctx, "the last few seconds of traffic were not counted", "error", err)
	}
}

// queries has the package's SQL as methods. They run on the pool, or in a transaction.
type queries struct {
	db     pg.Session
	keymap *keymap.Keymap
}

func (q queries) transact(ctx context.Context, work func(queries) error) error {
	return q.db.Transact(ctx, nil, func(tx pg.Session) error { return work(queries{db: tx, keymap: q.keymap}) })
}

// Flush stores what CountRequest and CountResponse have counted. After a failure, the counts are kept for the next
// flush, unless they may have been stored, since they would then be counted twice.
func (s *Service) Flush(ctx context.Context) error {
	return errors.Join(s.flushTraffic(ctx), s.flushResponses(ctx))
}
