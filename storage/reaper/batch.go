package reaper

import (
	"cmp"
	"fmt"
	"slices"

	"cairn/storage/history"
	"cairn/storage/internal/keymap"
)

// batch is one transaction of a sweep. The keys are only candidates: all is decided under their locks.
type batch struct {
	Sweep
	names []string
	above history.Seq
	limit int

	seen  []keymap.KeyMarkers
	found []Found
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
	if b.ended = bucket == nil || bucket.ID != b.Bucket.ID; b.ended {
		return nil
	}
	query, allowed := b.Rule(bucket)
	if b.ended = !allowed; b.ended {
		return nil
	}
	if b.seen, err = turn.OldestMarkers(bucket.Name, b.names, b.above, query, b.room()); err != nil {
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

// room is one more than the limit if that many keys were asked about, so that
// a batch with one marker for each is known to be complete.
func (b *batch) room() int { return max(b.limit, len(b.names)+1) }

// next stops within a key when the batch was full, since that key may have more.
func (b *batch) next(after string) Cursor {
	var count int
	for _, key := range b.seen {
		count += len(key.Markers)
	}
	if count < b.room() {
		return Cursor{After: b.names[len(b.names)-1]}
	}
	last := b.seen[len(b.seen)-1]
	if i := slices.Index(b.names, last.Key.Name); i > 0 {
		after = b.names[i-1]
	}
	return Cursor{After: after, Within: last.Key.Name, Above: last.Markers[len(last.Markers)-1].Seq}
}
