// Package reaper removes extraneous delete markers in the background. It asks no
// permission, since reaping changes no read.
package reaper

import (
	"context"
	"slices"
	"time"

	"golang.org/x/sync/errgroup"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
)

// batchesAtOnce lets PostgreSQL work on one batch while Cairn works on another.
const batchesAtOnce = 2

// Actor is who the activity log names for a pass.
var Actor = access.Actor{Name: "reaper", Operator: true}

// Reaper reaps one site.
type Reaper struct {
	Keymap *keymap.Keymap
	Batch  int
}

// Options narrow a pass.
type Options struct {
	// Bucket, unless empty, is the only one to visit.
	Bucket string `json:"bucket,omitempty"`
	// MinAge replaces each bucket's own.
	MinAge *time.Duration `json:"min_age,omitempty"`
}

// Cursor is how far a pass has come in a bucket.
type Cursor struct {
	// After is the last key that is done.
	After string `json:"after,omitempty"`
	// Within is a key that is done only up to the marker at Above.
	Within string      `json:"within,omitempty"`
	Above  history.Seq `json:"above,omitzero"`
}

// Found is a marker that a batch reaped, or would.
type Found struct {
	Bucket, Key string
	Marker      history.Entry
	Kind        history.MarkerKind
}

// Sweep is a walk over the backlog of one bucket.
type Sweep struct {
	Bucket *keymap.Bucket
	Prefix string
	// Rule says which markers may go. It is asked again under the locks, and false ends the sweep.
	Rule     func(*keymap.Bucket) (keymap.MarkerQuery, bool)
	OnlyLone bool
	DryRun   bool
	// By replaces Actor in the activity log.
	By *access.Actor
}

// Step does a sweep's next batches and moves the cursor past them. It reports whether there is more.
func (r *Reaper) Step(ctx context.Context, sweep Sweep, cursor *Cursor) (found []Found, more bool, err error) {
	query, allowed := sweep.Rule(sweep.Bucket)
	if !allowed {
		return nil, false, nil
	}
	// A dry run takes one batch, since what a second counted could come up again.
	width := batchesAtOnce
	if sweep.DryRun {
		width = 1
	}
	names, err := r.Keymap.Backlog(ctx, sweep.Bucket.ID, keymap.Range{Prefix: sweep.Prefix, After: cursor.After, Limit: width * r.Batch}, query)
	if err != nil || len(names) == 0 {
		return nil, false, err
	}
	var batches []*batch
	var running errgroup.Group
	for some := range slices.Chunk(names, r.Batch) {
		next := &batch{Sweep: sweep, names: some, limit: r.Batch}
		if some[0] == cursor.Within {
			next.above = cursor.Above
		}
		batches = append(batches, next)
		running.Go(func() error { return r.Keymap.Run(ctx, []*keymap.Op{next.op()})[0] })
	}
	if err := running.Wait(); err != nil || slices.ContainsFunc(batches, func(b *batch) bool { return b.ended }) {
		return nil, false, err
	}
	for i, done := range batches {
		// The cursor stops within the first key that may have more.
		if found = append(found, done.found...); i == 0 || cursor.Within == "" {
			*cursor = done.next(cursor.After)
		}
	}
	return found, true, nil
}
