package storage

import (
	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/change"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
)

// target is one deletion of a request, with the place for its result.
type target struct {
	ref     keymap.Ref
	ifMatch string
	result  *DeleteResult
}

// deleter is the deletion of one key, or the removal of some of its entries.
type deleter struct {
	actor   access.Actor
	key     keymap.Key
	targets []target
}

// ops returns the deleter's work for the write path. Several entries are removed in two steps, markers first. Each
// marker is then judged against the version that it hid, as if they were removed one by one.
func (d *deleter) ops() []*keymap.Op {
	op := &keymap.Op{Actor: d.actor, Keys: []keymap.Key{d.key}, Decide: d.deleteKey}
	if !d.targets[0].ref.ByID() {
		return []*keymap.Op{op}
	}
	for _, t := range d.targets {
		op.Reads = append(op.Reads, t.ref)
	}
	op.Glances = true
	op.Decide = func(turn *keymap.Turn) error { return d.remove(turn, true, len(d.targets) == 1) }
	if len(d.targets) == 1 {
		return []*keymap.Op{op}
	}
	second := *op
	second.Decide = func(turn *keymap.Turn) error { return d.remove(turn, false, true) }
	return []*keymap.Op{op, &second}
}

// fail gives every target the same error.
func (d *deleter) fail(err error) {
	for _, t := range d.targets {
		*t.result = DeleteResult{Err: err}
	}
}

func (d *deleter) deleteKey(turn *keymap.Turn) error {
	t := d.targets[0]
	head := turn.Head(d.key)
	*t.result = DeleteResult{}
	if err := permit.Delete(turn, d.actor, d.key); err != nil {
		return err
	}
	if t.ifMatch != "" && head.Latest == nil {
		return nil
	}
	if t.ifMatch != "" && !matchesETag(t.ifMatch, head.Latest.ETag) {
		return permit.HideExistence(d.actor, turn.Bucket(d.key.Bucket), d.key.Name, errs.PreconditionFailed)
	}
	deleted := change.Delete(turn, d.actor, d.key, "")
	t.result.Destroyed = deleted.Destroyed
	if deleted.Marker != nil {
		t.result.VersionID = deleted.Marker.VersionID()
		t.result.Marker = true
	}
	return nil
}

// remove takes out the targets that are markers, or content, or both.
func (d *deleter) remove(turn *keymap.Turn, markers, content bool) error {
	var entries []history.Entry
	taken := map[history.Seq]bool{}
	for _, t := range d.targets {
		version := turn.Version(t.ref)
		// A target that does not exist is answered in the step that removes markers.
		isContent := version != nil && !version.Marker
		if isContent && !content || !isContent && !markers {
			continue
		}
		*t.result = d.judge(turn, t, version)
		if version != nil && t.result.Err == nil && !taken[version.Seq] {
			entries = append(entries, version.Entry)
			taken[version.Seq] = true
		}
	}
	if len(entries) > 0 {
		change.Purge(turn, d.key, entries, "")
	}
	return nil
}

// judge decides whether one entry may be removed, and returns the result that removing it will have.
func (d *deleter) judge(turn *keymap.Turn, t target, version *Version) DeleteResult {
	if err := change.PermitPurge(d.actor, turn.Bucket(d.key.Bucket), d.key.Name, version); err != nil {
		return DeleteResult{Err: err}
	}
	result := DeleteResult{VersionID: history.Entry{Seq: t.ref.Seq, Null: t.ref.Null}.VersionID()}
	if version == nil {
		return result
	}
	if t.ifMatch != "" && !matchesETag(t.ifMatch, version.ETag) {
		return DeleteResult{Err: errs.PreconditionFailed}
	}
	result.Marker = version.Marker
	result.Destroyed = !version.Marker
	return result
}
