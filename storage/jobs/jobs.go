// Package jobs plans and runs the operations that change many keys: undelete, rollback, undo, delete, copy, move
// and emptying a bucket. Package recovery has the types that describe them.
//
// A job is planned in full before it runs (plan*.go), and its plan is stored in batches. A user then starts,
// pauses or cancels it (control.go). A goroutine runs the batches in turn (run.go), and each batch commits its
// changes, its report and the job's progress in one transaction (batch_commit.go). If the node dies, another node
// carries on from the last committed batch (takeover.go).
package jobs

import (
	"context"
	"time"

	"cairn/storage/internal/core"
	"cairn/storage/recovery"
	"cairn/storage/worker"
)

// Service plans, runs and lists jobs. Each method that takes an actor checks their permission.
type Service struct {
	core    *core.Core
	queries queries
	drivers drivers
	// batchSize is the number of keys in one transaction.
	batchSize int
}

// New returns the service. Jobs keep running until Close is called, even if ctx ends first.
func New(ctx context.Context, site *core.Core, batchSize int) *Service {
	s := &Service{core: site, queries: queries{db: site.SQL, keymap: site.Keymap}, batchSize: batchSize}
	s.drivers.open(ctx)
	return s
}

// Close stops work on this node's jobs, and waits for their batches in flight. Another node may then take them over.
func (s *Service) Close() { s.drivers.close() }

// Worker takes over the jobs of nodes that have died.
func (s *Service) Worker() worker.Worker {
	return worker.Worker{Name: "jobs", Title: "Taking over jobs", Unit: "job", Every: Lease, Run: s.adoptJobs}
}

// DropFinished removes the jobs that ended before a time, with their reports. It returns how many it removed.
func (s *Service) DropFinished(ctx context.Context, before time.Time) (total int64, err error) {
	for {
		// A report can be large, so each job goes in a transaction of its own.
		dropped, err := s.queries.drop(ctx, []recovery.State{recovery.Done, recovery.Cancelled}, before, 1)
		total += dropped
		if err != nil || dropped == 0 {
			return total, err
		}
	}
}
