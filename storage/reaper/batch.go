package reaper

import (
	"cmp"
	"fmt"
	"slices"

	"cairn/storage/history"
	"cairn/storage/internal/keymap"
)

// batch is one transaction of a BucketPass. Its keys are only candidates, and everything is decided under their
// locks.
type batch struct {
	BucketPass
	// names are the keys. In the first of them the batch starts above a position.
	names []string
	above history.Seq
	limit int

	// seen holds the markers that the batch read, and found holds those that it reaped.
	seen  []keymap.KeyMarkers
	found []Found
	// ended is true if the bucket is gone, or its rule no longer allows reaping.
	ended bool
}

func (b *batch) op() *keymap.Op {
	op := &keymap.Op{Actor: *cmp.Or(b.By, &Actor), Decide: b.decide, Reaps: true, Routine: true}
	for _, name := range b.names {
		op.Keys = append(op.Keys, keymap.Key{Bucket: b.Bucket.Name, Name: name})
	}
	return op
}

func (b *batch) decide(turn *keymap.Turn) (err error) {
	bucket := turn.Bucket(b.Bucket.Name)
	b.ended = bucket == nil || bucket.ID != b.Bucket.ID
	if b.ended {
		return nil
	}
	query, allowed := b.Rule(bucket)
	if !allowed {
		b.ended = true
		return nil
	}
	if b.seen, err = turn.OldestMarkers(bucket.Name, b.names, b.above, query, b.maxMarkers()); err != nil {
		return err
	}
	b.found = nil
	for _, key := range b.seen {
		b.reap(turn, key)
	}
	if len(b.found) > 0 && !b.DryRun {
		turn.LogForBucket(bucket, history.Reaped, fmt.Sprintf("%d extraneous markers", len(b.found)))
	}
	return nil
}

func (b *batch) reap(turn *keymap.Turn, key keymap.KeyMarkers) {
	head := turn.Head(key.Key)
	if b.OnlyLone && !head.OnlyMarkers() {
		return
	}
	markers := key.Markers
	if head.OnlyMarkers() {
		markers = slices.DeleteFunc(slices.Clone(markers), turn.Bucket(key.Key.Bucket).Reaps().Awaits)
	}
	change := history.Reap(head, markers)
	for _, marker := range change.Reap {
		b.found = append(b.found, Found{Bucket: key.Key.Bucket, Key: key.Key.Name, Marker: marker, Kind: head.KindOf(marker)})
	}
	if !b.DryRun {
		turn.Apply(key.Key, keymap.Edit{Change: change})
	}
}

// maxMarkers is how many markers the batch may read. It is always more than the number of keys, so that a batch
// which finds one marker for each key is not full, and is known to be complete.
func (b *batch) maxMarkers() int { return max(b.limit, len(b.names)+1) }

// next returns the cursor past this batch, given the last key that was done before it. If the batch was full, the
// cursor stops within its last key, which may have more markers.
func (b *batch) next(after string) Cursor {
	var count int
	for _, key := range b.seen {
		count += len(key.Markers)
	}
	if count < b.maxMarkers() {
		return Cursor{After: b.names[len(b.names)-1]}
	}
	last := b.seen[len(b.seen)-1]
	if i := slices.Index(b.names, last.Key.Name); i > 0 {
		after = b.names[i-1]
	}
	return Cursor{After: after, Within: last.Key.Name, Above: last.Markers[len(last.Markers)-1].Seq}
}
