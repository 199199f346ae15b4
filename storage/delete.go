package storage

import (
	"context"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
)

// Deletion names what to delete in a bucket.
type Deletion struct {
	Key string
	// VersionID removes that entry for good: a purge, if it has content.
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
	// Destroyed is true when content is gone for good.
	Destroyed bool
	// Err is this deletion's own failure, in a batch.
	Err error

	marker history.Seq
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
		if removers[ref.Key] = nil; ref.ByID() {
			removers[ref.Key] = group
		}
	}
	s.runDeleters(ctx, groups)
	return results
}

func (s *Store) runDeleters(ctx context.Context, groups []*deleter) {
	var ops []*keymap.Op
	var owners []*deleter
	for _, group := range groups {
		for _, op := range group.ops() {
			ops, owners = append(ops, op), append(owners, group)
		}
	}
	for i, err := range s.run(ctx, ops) {
		for _, t := range owners[i].targets {
			if err != nil {
				*t.result = DeleteResult{Err: err}
			}
		}
	}
}

// run stores ops and explains their failures. A single op joins a shared batch.
func (s *Store) run(ctx context.Context, ops []*keymap.Op) []error {
	if len(ops) == 1 {
		return []error{s.explain(ctx, s.keymap.Submit(ctx, ops[0]))}
	}
	outcomes := s.keymap.Run(ctx, ops)
	var last, explanation error
	for i, err := range outcomes {
		if err != nil && err != last { //nolint:errorlint // one failure of the whole batch is logged once
			last, explanation = err, s.explain(ctx, err)
		}
		if err != nil {
			outcomes[i] = explanation
		}
	}
	return outcomes
}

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

// ops removes several entries in two steps, markers first. Each marker is then
// judged against the version that it hid, as if they were removed one by one.
func (d *deleter) ops() []*keymap.Op {
	op := &keymap.Op{Actor: d.actor, Keys: []keymap.Key{d.key}, Decide: d.deleteKey}
	if !d.targets[0].ref.ByID() {
		return []*keymap.Op{op}
	}
	for _, t := range d.targets {
		op.Reads = append(op.Reads, t.ref)
	}
	op.Decide = func(turn *keymap.Turn) error { return d.remove(turn, true, len(d.targets) == 1) }
	if len(d.targets) == 1 {
		return []*keymap.Op{op}
	}
	second := *op
	second.Decide = func(turn *keymap.Turn) error { return d.remove(turn, false, true) }
	return []*keymap.Op{op, &second}
}

func (d *deleter) deleteKey(turn *keymap.Turn) error {
	t, head := d.targets[0], turn.Head(d.key)
	*t.result = DeleteResult{}
	if err := permitWrite(turn, d.actor, d.key); err != nil {
		return err
	}
	if t.ifMatch != "" && head.Latest == nil {
		return nil
	}
	if t.ifMatch != "" && !MatchesETag(t.ifMatch, head.Latest.ETag) {
		return discreetly(d.actor, turn.Bucket(d.key.Bucket), ErrPreconditionFailed)
	}
	*t.result = deleteKey(turn, d.actor, d.key, "")
	return nil
}

// deleteKey is the one way in which a key is deleted. The caller has checked permission.
func deleteKey(turn *keymap.Turn, actor access.Actor, key keymap.Key, detail string) DeleteResult {
	head, state := turn.Head(key), turn.Bucket(key.Bucket).Versioning
	change := history.Delete(head, state, turn.Next(key), keymap.Remembered(actor), ownerFor(actor, turn.Bucket(key.Bucket)))
	turn.Apply(key, change, nil, detail)
	result := DeleteResult{Destroyed: head.Destroys(state) != nil}
	if change.Add != nil {
		result.VersionID, result.Marker, result.marker = change.Add.VersionID(), true, change.Add.Seq
	}
	return result
}

// remove takes out the targets that are markers, or content, or both.
func (d *deleter) remove(turn *keymap.Turn, markers, content bool) error {
	var entries []history.Entry
	taken := map[history.Seq]bool{}
	for _, t := range d.targets {
		version := turn.Version(t.ref)
		// What is absent in the second step was dealt with in the first.
		if isContent := version != nil && !version.Marker; isContent && !content || !isContent && !markers {
			continue
		}
		if *t.result = d.judge(turn, t, version); version != nil && t.result.Err == nil && !taken[version.Seq] {
			entries, taken[version.Seq] = append(entries, version.Entry), true
		}
	}
	if len(entries) > 0 {
		turn.Apply(d.key, history.Remove(entries, turn.Next(d.key)), nil, "")
	}
	return nil
}

// judge returns the result that removing one entry will have.
func (d *deleter) judge(turn *keymap.Turn, t target, version *Version) DeleteResult {
	if err := permit(d.actor, removalOf(version), turn.Bucket(d.key.Bucket)); err != nil {
		return DeleteResult{Err: err}
	}
	result := DeleteResult{VersionID: history.Entry{Seq: t.ref.Seq, Null: t.ref.Null}.VersionID()}
	if version == nil {
		return result
	}
	if t.ifMatch != "" && !MatchesETag(t.ifMatch, version.ETag) {
		return DeleteResult{Err: ErrPreconditionFailed}
	}
	result.Marker, result.Destroyed = version.Marker, !version.Marker
	return result
}
