package replica

import (
	"context"
	"crypto/subtle"
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"

	"cairn/storage/history"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/pg"
	"cairn/storage/postgres"
)

// errRoleChanged refuses records that were admitted under another term than the one now in force.
const errRoleChanged Refusal = "the bucket's primary changed meanwhile"

// merge stores another site's records, through the write path.
func (l local) merge(ctx context.Context, batch recordBatch) (mergeResult, error) {
	users, err := l.matchUsers(ctx, batch.People)
	if err != nil {
		return mergeResult{}, err
	}
	if l.isStale(batch.Horizon) {
		if err := l.setAside(ctx, batch.Keys); err != nil {
			return mergeResult{}, err
		}
	}
	if len(batch.blobsUsed()) > 0 {
		// If no room can be made, the merge refuses the keys that bring content, and still takes the others.
		_ = l.Keymap.Disk.AwaitRows(ctx, time.Now().Add(keymap.RoomTimeout))
	}
	result := mergeResult{Refused: map[string]*keyRefusal{}}
	err = l.mergeKeys(ctx, batch, users, &result)
	return result, err
}

// mergeKeys merges a batch in one transaction, and adds the outcome to result.
// If the database rejects the batch, it is split until the key at fault is alone.
func (l local) mergeKeys(ctx context.Context, batch recordBatch, users userMap, result *mergeResult) error {
	if len(batch.Keys) == 0 {
		return nil
	}
	m := &batchMerger{here: l, batch: batch, users: users}
	op := &keymap.Op{Actor: replicationActor, Decide: m.decide, Routine: true}
	for _, key := range batch.Keys {
		op.Keys = append(op.Keys, keymap.Key{Bucket: l.bucket.Name, Name: key.Key})
	}
	switch err := l.Keymap.Run(ctx, []*keymap.Op{op})[0]; {
	case err == nil:
		maps.Copy(result.Refused, m.result.Refused)
		result.Held = append(result.Held, m.result.Held...)
		result.Changes += m.result.Changes
		return nil
	case ctx.Err() != nil || affectsEveryKey(err):
		return err
	case len(batch.Keys) == 1:
		result.Refused[batch.Keys[0].Key] = &keyRefusal{Error: err.Error()}
		return nil
	}
	for half := range slices.Chunk(batch.Keys, (len(batch.Keys)+1)/2) {
		batch.Keys = half
		if err := l.mergeKeys(ctx, batch, users, result); err != nil {
			return err
		}
	}
	return nil
}

// affectsEveryKey reports an error that splitting the batch would not avoid.
func affectsEveryKey(err error) bool {
	return errors.Is(err, errRoleChanged) || errors.Is(err, pg.ErrOutcomeUnknown) || postgres.IsUnavailable(err) || postgres.IsDiskFull(err)
}

// batchMerger is one batch on its way through the write path.
type batchMerger struct {
	here  local
	batch recordBatch
	users userMap

	// The rest is set by decide, under the write path's locks.
	turn  *keymap.Turn
	sites keymap.Replication
	// known is what this site has at each position that the records are at or refer to.
	known map[keymap.Position]keymap.Known
	// blobSizes has each of the records' blobs that has a row here. The size is mustBeSent if the bucket cannot use it yet.
	blobSizes map[blob.ID]int64
	// inlined has the small blobs that came in the batch.
	inlined map[blob.ID]blob.Blob
	result  mergeResult
}

const mustBeSent = -1

func (m *batchMerger) decide(turn *keymap.Turn) error {
	admitted := m.here.bucket
	bucket := turn.Bucket(admitted.Name)
	if bucket == nil || bucket.ID != admitted.ID || termOf(bucket) != termOf(admitted) {
		return errRoleChanged
	}
	m.turn = turn
	m.result = mergeResult{Refused: map[string]*keyRefusal{}}
	if bucket.Replication != nil { // A bucket of versions that were set aside has none.
		m.sites = *bucket.Replication
	}
	if err := m.loadKnown(bucket); err != nil {
		return err
	}
	if err := m.loadBlobs(bucket); err != nil {
		return err
	}
	for _, key := range m.batch.Keys {
		if err := m.mergeKey(key); err != nil {
			return err
		}
	}
	if m.result.Changes > 0 {
		turn.LogForBucket(bucket, history.Replicated, fmt.Sprintf("%d changes from another site", m.result.Changes))
	}
	return nil
}

func termOf(bucket *keymap.Bucket) keymap.Term {
	if bucket.Replication == nil {
		return 0
	}
	return bucket.Replication.Term
}

func (m *batchMerger) loadKnown(bucket *keymap.Bucket) (err error) {
	var positions []keymap.Position
	for _, key := range m.batch.Keys {
		for _, record := range key.Records {
			seqs := []history.Seq{record.Seq}
			if record.Hiding != nil {
				seqs = append(seqs, record.Hiding.Hid)
			}
			if record.Entry != nil {
				seqs = append(seqs, record.Entry.Base)
			}
			for _, seq := range slices.DeleteFunc(seqs, history.Seq.IsZero) {
				positions = append(positions, keymap.Position{Key: key.Key, Seq: seq})
			}
		}
	}
	m.known, err = m.turn.KnownAt(bucket, positions)
	return err
}

// loadBlobs finds out which of the records' blobs the bucket can use. A blob that only another
// bucket has counts as missing, until the sender has shown that it has the same bytes.
func (m *batchMerger) loadBlobs(bucket *keymap.Bucket) error {
	m.inlined = make(map[blob.ID]blob.Blob, len(m.batch.Blobs))
	for _, small := range m.batch.Blobs {
		m.inlined[small.ID] = small
	}
	states, err := m.turn.BlobStates(bucket, m.batch.blobsUsed())
	if err != nil {
		return err
	}
	m.blobSizes = make(map[blob.ID]int64, len(states))
	for _, state := range states {
		proven := len(state.Data) > 0 && subtle.ConstantTimeCompare(state.Data, m.inlined[state.ID].Data) == 1
		m.blobSizes[state.ID] = mustBeSent
		if state.Present && (state.Own || proven || m.batch.fromThisSite) {
			m.blobSizes[state.ID] = state.Size
		}
	}
	return nil
}

// mergeKey merges all of a key's records, or else notes why it merges none.
func (m *batchMerger) mergeKey(sent keymap.KeyRecords) error {
	key := keymap.Key{Bucket: m.here.bucket.Name, Name: sent.Key}
	k := keyMerger{batchMerger: m, key: sent.Key, head: m.turn.Head(key)}
	for _, record := range sent.Records {
		k.planRecord(record)
	}
	if !k.refusal.isEmpty() {
		m.result.Refused[sent.Key] = &k.refusal
		return nil
	}
	if err := k.buildVersions(); err != nil {
		return err
	}
	if err := m.mergeFileShares(key, sent.FileShares); err != nil {
		return err
	}
	for _, record := range k.plan.HeldRemovals {
		m.result.Held = append(m.result.Held, keymap.Position{Key: sent.Key, Seq: record.Seq})
	}
	if changes := k.plan.Changes(); changes > 0 || len(k.plan.HeldRemovals) > 0 {
		m.result.Changes += int64(changes)
		m.turn.Merge(key, &k.plan)
	}
	return nil
}

func (m *batchMerger) mergeFileShares(key keymap.Key, shares []keymap.FileShare) error {
	for _, share := range shares {
		share.ACL = m.users.acl(share.ACL)
		isNewer, err := m.turn.MergeFileShare(key, share)
		if err != nil {
			return err
		}
		if isNewer {
			m.result.Changes++
		}
	}
	return nil
}
