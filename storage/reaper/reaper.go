// Package reaper removes extraneous delete markers in the background. It asks no
// permission, since reaping changes no read.
package reaper

import (
	"context"
	"time"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
)

// DefaultBatch is how many markers one transaction looks at.
const DefaultBatch = 1000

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

// Step does a sweep's next batch and moves the cursor past it. It reports whether there is more.
func (r *Reaper) Step(ctx context.Context, sweep Sweep, cursor *Cursor) (found []Found, more bool, err error) {
	query, allowed := sweep.Rule(sweep.Bucket)
	if !allowed {
		return nil, false, nil
	}
	names, err := r.Keymap.Backlog(ctx, sweep.Bucket.ID, keymap.Range{Prefix: sweep.Prefix, After: cursor.After, Limit: r.Batch}, query)
	if err != nil || len(names) == 0 {
		return nil, false, err
	}
	job := batch{Sweep: sweep, names: names, limit: r.Batch}
	if names[0] == cursor.Within {
		job.above = cursor.Above
	}
	if err := r.Keymap.Run(ctx, []*keymap.Op{job.op()})[0]; err != nil || job.ended {
		return nil, false, err
	}
	*cursor = job.next(cursor.After)
	return job.found, true, nil
}
