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
	// Batch is the number of keys in one transaction.
	Batch int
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

// BucketPass is the part of a pass that goes through one bucket's backlog.
type BucketPass struct {
	Bucket *keymap.Bucket
	Prefix string
	// Rule says which markers may be reaped. It is asked again under the locks, and false ends the pass in this
	// bucket.
	Rule func(*keymap.Bucket) (keymap.MarkerQuery, bool)
	// OnlyLone limits the pass to the keys that have no content.
	OnlyLone bool
	DryRun   bool
	// By replaces Actor in the activity log.
	By *access.Actor
}

// Step runs the next batches of a pass and moves the cursor past them. It reports whether there may be more.
func (r *Reaper) Step(ctx context.Context, pass BucketPass, cursor *Cursor) (found []Found, more bool, err error) {
	query, allowed := pass.Rule(pass.Bucket)
	if !allowed {
		return nil, false, nil
	}
	// A dry run takes one batch at a time. If the first batch is full the cursor stops there, and what a second
	// batch had found would be counted again, since nothing removed it.
	width := batchesAtOnce
	if pass.DryRun {
		width = 1
	}
	names, err := r.Keymap.Backlog(ctx, pass.Bucket.ID, keymap.Range{Prefix: pass.Prefix, After: cursor.After, Limit: width * r.Batch}, query)
	if err != nil || len(names) == 0 {
		return nil, false, err
	}
	var batches []*batch
	var running errgroup.Group
	for some := range slices.Chunk(names, r.Batch) {
		next := &batch{BucketPass: pass, names: some, limit: r.Batch}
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
		found = append(found, done.found...)
		// The cursor stops within the first key that may have more.
		if i == 0 || cursor.Within == "" {
			*cursor = done.next(cursor.After)
		}
	}
	return found, true, nil
}
