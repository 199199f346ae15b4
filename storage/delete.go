package storage

import (
	"context"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/change"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
)

// Deletion names what to delete in a bucket.
type Deletion struct {
	Key string
	// VersionID removes that entry: a purge, if it has content.
	VersionID string
	// IfMatch must name the ETag of that entry, or else of the latest. Where there
	// is no such entry, the deletion succeeds and changes nothing.
	IfMatch string
}

// DeleteResult says what a deletion did.
type DeleteResult struct {
	// VersionID is that of the marker added or the entry named; "" if there is neither.
	VersionID string
	// Marker is true when a marker was added or removed.
	Marker bool
	// Destroyed is true when content has left the history. The bucket's period says for how long it stays soft-deleted.
	Destroyed bool
	// Err is this deletion's own failure, in a batch.
	Err error
}

// Delete deletes a key, or one of its entries. What does not exist is no error.
func (s *Store) Delete(ctx context.Context, actor access.Actor, bucket string, deletion Deletion) (DeleteResult, error) {
	results := s.DeleteMany(ctx, actor, bucket, []Deletion{deletion})
	return results[0], results[0].Err
}

// DeleteMany carries out deletions in one transaction, each with its own result.
func (s *Store) DeleteMany(ctx context.Context, actor access.Actor, bucket string, deletions []Deletion) []DeleteResult {
	results := make([]DeleteResult, len(deletions))
	var groups []*deleter
	// Consecutive removals of one key's entries share a deleter. A plain delete of that key ends the group.
	removers := map[keymap.Key]*deleter{}
	for i, deletion := range deletions {
		ref, err := Ref{Bucket: bucket, Key: deletion.Key, VersionID: deletion.VersionID}.parse()
		if err != nil {
			results[i].Err = err
			continue
		}
		group := removers[ref.Key]
		if group == nil || !ref.ByID() {
			group = &deleter{actor: actor, key: ref.Key}
			groups = append(groups, group)
		}
		group.targets = append(group.targets, target{ref: ref, ifMatch: deletion.IfMatch, result: &results[i]})
		if ref.ByID() {
			removers[ref.Key] = group
		} else {
			delete(removers, ref.Key)
		}
	}
	if len(groups) == 0 {
		return results
	}
	if err := s.precheck(ctx, actor, access.DeleteObject, keymap.Key{Bucket: bucket}); err != nil {
		for _, group := range groups {
			group.fail(err)
		}
		return results
	}
	s.runDeleters(ctx, groups)
	for _, result := range results {
		if s.forgetIfRefused(bucket, result.Err) {
			break
		}
	}
	return results
}

func (s *Store) runDeleters(ctx context.Context, groups []*deleter) {
	var ops []*keymap.Op
	var owners []*deleter
	for _, group := range groups {
		for _, op := range group.ops() {
			ops = append(ops, op)
			owners = append(owners, group)
		}
	}
	for i, err := range s.run(ctx, ops) {
		if err != nil {
			owners[i].fail(err)
		}
	}
}

// run stores ops and explains their failures. A single op joins a shared batch.
func (s *Store) run(ctx context.Context, ops []*keymap.Op) []error {
	if len(ops) == 1 {
		return []error{s.core.Explain(ctx, s.keymap.Submit(ctx, ops[0]))}
	}
	outcomes := s.keymap.Run(ctx, ops)
	var last, explanation error
	for i, err := range outcomes {
		if err != nil && err != last { //nolint:errorlint // one failure of the whole batch is logged once
			last = err
			explanation = s.core.Explain(ctx, err)
		}
		if err != nil {
			outcomes[i] = explanation
		}
	}
	return outcomes
}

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
	op.EntriesOnly = true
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
