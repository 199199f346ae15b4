package replica

import (
	"context"
	"errors"
	"io"
	"maps"
	"slices"

	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
)

// linkEnd is a bucket at one end of a link: local or remote. Records can travel in either direction.
type linkEnd interface {
	export(context.Context, keymap.Export) (recordBatch, error)
	merge(context.Context, recordBatch) (mergeResult, error)
	openBlob(context.Context, blob.ID) (blob.Blob, io.ReadCloser, error)
	storeBlob(context.Context, blob.Blob, io.Reader) error
}

// maxAttempts is enough for a key to be refused for each thing that it can lack in turn:
// the version that a delete hid, then that version's content in full, then its blobs.
const maxAttempts = 6

var errStillLacking = errors.New("the other site still lacks something that this change depends on")

// transfer takes records from one end to the other. When the receiver refuses a key
// because it lacks something, the transfer supplies that and tries again.
type transfer struct {
	from, to linkEnd

	// failed has the keys that did not arrive, and held the removals that wait for the receiving bucket's owner.
	failed  map[string]error
	held    []keymap.Position
	changes int64

	// pending has the positions that are yet to arrive, by key.
	pending  map[string][]keymap.Position
	attempts map[string]int
	// inFull lists the keys whose versions must not be sent as extensions of older ones.
	inFull []string
	// missingBlobs maps each blob that the receiver lacks to the keys that wait for it.
	missingBlobs map[blob.ID][]string
	// inlinedBlobs are small blobs that go in every further batch, since the receiver keeps nothing of a refused key.
	inlinedBlobs map[blob.ID]bool
}

// transferRecords returns an error only if one end has failed as a whole. The failures of single keys are in the result.
func transferRecords(ctx context.Context, from, to linkEnd, positions []keymap.Position) (*transfer, error) {
	t := &transfer{
		from: from, to: to, failed: map[string]error{},
		pending: map[string][]keymap.Position{}, attempts: map[string]int{}, inlinedBlobs: map[blob.ID]bool{},
	}
	for _, position := range positions {
		t.pending[position.Key] = append(t.pending[position.Key], position)
	}
	for len(t.pending) > 0 {
		if err := t.attempt(ctx); err != nil {
			return t, err
		}
	}
	return t, nil
}

func (t *transfer) attempt(ctx context.Context) error {
	positions := slices.Concat(slices.Collect(maps.Values(t.pending))...)
	inline := slices.AppendSeq(slices.Collect(maps.Keys(t.missingBlobs)), maps.Keys(t.inlinedBlobs))
	batch, err := t.from.export(ctx, keymap.Export{Positions: positions, InFull: t.inFull, Inline: inline})
	if err != nil {
		return err
	}
	if len(batch.Keys) == 0 {
		return errors.New("the site returned none of the keys that were asked for")
	}
	for _, small := range batch.Blobs {
		// A blob that is still missing after it was inlined once stays in missingBlobs, and so is streamed.
		if t.missingBlobs[small.ID] != nil && !t.inlinedBlobs[small.ID] {
			t.inlinedBlobs[small.ID] = true
			delete(t.missingBlobs, small.ID)
		}
	}
	if err := t.streamMissingBlobs(ctx); err != nil {
		return err
	}
	// A key is no longer pending if its blob has just failed.
	batch.Keys = slices.DeleteFunc(batch.Keys, func(key keymap.KeyRecords) bool { return t.pending[key.Key] == nil })
	result, err := t.to.merge(ctx, batch)
	if err != nil {
		return err
	}
	t.held = append(t.held, result.Held...)
	t.changes += result.Changes
	t.missingBlobs = map[blob.ID][]string{}
	for _, key := range batch.Keys {
		t.noteOutcome(key.Key, result.Refused[key.Key])
	}
	return nil
}

// noteOutcome prepares the next attempt for a key, unless it has arrived (refusal is nil) or has failed.
func (t *transfer) noteOutcome(key string, refusal *keyRefusal) {
	t.attempts[key]++
	switch {
	case refusal == nil:
		delete(t.pending, key)
	case refusal.Error != "":
		t.fail(key, Refusal(refusal.Error))
	case t.attempts[key] == maxAttempts:
		t.fail(key, errStillLacking)
	default:
		for _, seq := range refusal.Versions {
			t.pending[key] = append(t.pending[key], keymap.Position{Key: key, Seq: seq})
		}
		for _, id := range refusal.Blobs {
			t.missingBlobs[id] = append(t.missingBlobs[id], key)
		}
		if refusal.Base {
			t.inFull = append(t.inFull, key)
		}
	}
}

func (t *transfer) fail(key string, err error) {
	t.failed[key] = err
	delete(t.pending, key)
}

// streamMissingBlobs sends each missing blob in a call of its own. One that fails holds up only its own keys.
func (t *transfer) streamMissingBlobs(ctx context.Context) error {
	for id, keys := range t.missingBlobs {
		err := retrying(ctx, retryWithin, func() error { return copyBlob(ctx, t.from, t.to, id) })
		if errors.Is(err, ErrUnreachable) || ctx.Err() != nil {
			return errors.Join(err, ctx.Err())
		}
		if err == nil {
			continue
		}
		for _, key := range keys {
			t.fail(key, err)
		}
	}
	return nil
}

func copyBlob(ctx context.Context, from, to linkEnd, id blob.ID) error {
	described, content, err := from.openBlob(ctx, id)
	if err != nil {
		return err
	}
	defer content.Close()
	return to.storeBlob(ctx, described, content)
}
