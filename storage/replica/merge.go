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

// errRoleChanged refuses what was admitted under another term than the one now in force.
const errRoleChanged Refusal = "the bucket's primary changed meanwhile"

func (l local) merge(ctx context.Context, sent recordBatch) (got mergeResult, err error) {
	people, err := l.matchUsers(ctx, sent.People)
	if err != nil {
		return got, err
	}
	if l.isStale(sent.Horizon) {
		if err := l.setAside(ctx, sent.Keys); err != nil {
			return got, err
		}
	}
	got.Refused = map[string]*keyRefusal{}
	return got, l.mergeKeys(ctx, sent, people, &got)
}

// isStale reports whether another site may have dropped tombstones that this one never saw.
func (l local) isStale(horizon time.Time) bool {
	return l.bucket.Replication != nil && l.bucket.Replication.Reconciled.Before(horizon)
}

// mergeKeys splits a parcel that the database rejects, until the key at fault is alone.
func (l local) mergeKeys(ctx context.Context, sent recordBatch, people userMap, got *mergeResult) error {
	if len(sent.Keys) == 0 {
		return nil
	}
	m := &merger{local: l, recordBatch: sent, people: people}
	op := &keymap.Op{Actor: replicationActor, Decide: m.decide, Routine: true}
	for _, key := range sent.Keys {
		op.Keys = append(op.Keys, keymap.Key{Bucket: l.bucket.Name, Name: key.Key})
	}
	switch err := l.Keymap.Run(ctx, []*keymap.Op{op})[0]; {
	case err == nil:
		maps.Copy(got.Refused, m.got.Refused)
		got.Held, got.Changes = append(got.Held, m.got.Held...), got.Changes+m.got.Changes
		return nil
	case ctx.Err() != nil || errors.Is(err, errRoleChanged) || errors.Is(err, pg.ErrOutcomeUnknown) || postgres.IsUnavailable(err) || postgres.IsDiskFull(err):
		return err
	case len(sent.Keys) == 1:
		got.Refused[sent.Keys[0].Key] = &keyRefusal{Error: err.Error()}
		return nil
	}
	for half := range slices.Chunk(sent.Keys, (len(sent.Keys)+1)/2) {
		sent.Keys = half
		if err := l.mergeKeys(ctx, sent, people, got); err != nil {
			return err
		}
	}
	return nil
}

// merger is one parcel on its way through the write path.
type merger struct {
	local
	recordBatch
	people userMap

	turn  *keymap.Turn
	sites keymap.Replication
	known map[keymap.Position]keymap.Known
	// sizes holds the blobs that have a row here, with -1 for those that must be sent even so. inline holds those that came along.
	sizes  map[blob.ID]int64
	inline map[blob.ID]blob.Blob
	got    mergeResult
}

func (m *merger) decide(turn *keymap.Turn) error {
	bucket := turn.Bucket(m.bucket.Name)
	if bucket == nil || bucket.ID != m.bucket.ID || termOf(bucket) != termOf(m.bucket) {
		return errRoleChanged
	}
	if m.turn, m.got = turn, (mergeResult{Refused: map[string]*keyRefusal{}}); bucket.Replication != nil {
		m.sites = *bucket.Replication
	}
	if err := m.load(bucket); err != nil {
		return err
	}
	for _, key := range m.Keys {
		if err := m.mergeKey(key); err != nil {
			return err
		}
	}
	if m.got.Changes > 0 {
		turn.LogForBucket(bucket, "replicate", fmt.Sprintf("%d changes from another site", m.got.Changes))
	}
	return nil
}

func termOf(bucket *keymap.Bucket) keymap.Term {
	if bucket.Replication == nil {
		return 0
	}
	return bucket.Replication.Term
}

// load reads what is here of all that the records are or refer to.
func (m *merger) load(bucket *keymap.Bucket) (err error) {
	var positions []keymap.Position
	var blobs []blob.ID
	for _, key := range m.Keys {
		for _, record := range key.Records {
			seqs := []history.Seq{record.Seq}
			if record.Hiding != nil {
				seqs = append(seqs, record.Hiding.Hid)
			}
			if record.Entry != nil {
				seqs = append(seqs, record.Entry.Base)
				for _, stretch := range record.Entry.Stretches {
					blobs = append(blobs, stretch.Blob)
				}
			}
			for _, seq := range slices.DeleteFunc(seqs, history.Seq.IsZero) {
				positions = append(positions, keymap.Position{Key: key.Key, Seq: seq})
			}
		}
	}
	m.inline = make(map[blob.ID]blob.Blob, len(m.Exported.Blobs))
	for _, sent := range m.Exported.Blobs {
		m.inline[sent.ID] = sent
	}
	m.known, err = m.turn.Knows(bucket, positions)
	if err != nil {
		return err
	}
	return m.loadBlobs(bucket, blobs)
}

// loadBlobs takes another bucket's blob for one that is lacking, until the sender has shown that it has the bytes.
func (m *merger) loadBlobs(bucket *keymap.Bucket, ids []blob.ID) error {
	states, err := m.turn.BlobStates(bucket, ids)
	if err != nil {
		return err
	}
	m.sizes = make(map[blob.ID]int64, len(states))
	for _, state := range states {
		proven := len(state.Data) > 0 && subtle.ConstantTimeCompare(state.Data, m.inline[state.ID].Data) == 1
		m.sizes[state.ID] = -1
		if state.Present && (state.Own || proven || m.fromThisSite) {
			m.sizes[state.ID] = state.Size
		}
	}
	return nil
}

func (m *merger) mergeKey(sent keymap.KeyRecords) error {
	key := keymap.Key{Bucket: m.bucket.Name, Name: sent.Key}
	j := judge{merger: m, key: sent.Key, head: m.turn.Head(key)}
	for _, record := range sent.Records {
		j.weigh(record)
	}
	if !j.lacking.isEmpty() {
		m.got.Refused[sent.Key] = &j.lacking
		return nil
	}
	if err := j.build(); err != nil {
		return err
	}
	for _, record := range j.merged.Hold {
		m.got.Held = append(m.got.Held, keymap.Position{Key: sent.Key, Seq: record.Seq})
	}
	if changes := j.merged.Changes(); changes > 0 || len(j.merged.Hold) > 0 {
		m.got.Changes += int64(changes)
		m.turn.Merge(key, &j.merged)
	}
	return nil
}
