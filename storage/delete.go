package storage

import (
	"context"

	"cairn/storage/access"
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
