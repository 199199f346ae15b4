package keymap

import (
	"context"
	"maps"
	"slices"
	"time"

	"cairn/storage/history"
)

// round is the part of a batch whose ops do not depend on each other: it loads
// once, lets each op decide, and writes once.
type round struct {
	*batch
	// heads holds the head of each key as it was before the round, and versions holds the ops' Reads.
	heads    map[Key]history.Head
	versions map[Ref]*Version
	// ceilings holds, for each key that is being settled, a position that its newest content is not above.
	ceilings map[Key]history.Seq
	// backlog holds what the round does to each key's extraneous markers.
	backlog map[storedKey]backlogChange
	// guarded holds the content that the guard has allowed to be removed, and for how long each must be kept.
	guarded map[storedPosition]time.Duration
	// scanned holds the histories that the last loadHeads read with a range scan. It is nil if there was no scan.
	scanned map[Key]*scannedKey
}

// run skips the steps whose op has been refused, and decides and stores the others. A refusal fails the whole
// batch only if the op can no longer be taken back alone (see Turn.wrote).
func (r *round) run(ctx context.Context, steps []step) error {
	steps = slices.DeleteFunc(steps, func(s step) bool { return *s.outcome != nil })
	if err := r.load(ctx, steps); err != nil {
		return err
	}
	var decisions []decision
	for _, s := range steps {
		turn := &Turn{ctx: ctx, round: r, op: s.Op, wrote: s.follows}
		*s.outcome = r.decide(turn)
		if *s.outcome != nil && turn.wrote {
			return *s.outcome
		}
		if *s.outcome != nil {
			continue
		}
		if decisions == nil {
			decisions = turn.decisions // A job's one op has a thousand, which need not be copied.
		} else {
			decisions = append(decisions, turn.decisions...)
		}
		r.accept(turn)
	}
	return r.store(ctx, decisions)
}

// decide lets an op decide, and then applies the checks that no op may skip.
func (r *round) decide(turn *Turn) error {
	if err := turn.op.Decide(turn); err != nil {
		return err
	}
	if slices.ContainsFunc(turn.decisions, r.isLocalChangeOnSecondary) {
		return ErrSecondary
	}
	return r.checkRemovals(turn.decisions)
}

// isLocalChangeOnSecondary reports whether a decision changes a secondary's history without having come from
// another site.
func (r *round) isLocalChangeOnSecondary(d decision) bool {
	changes := d.change.Add != nil || d.reinstated != nil || len(d.change.Remove)+len(d.change.Reap)+len(d.change.Unhide) > 0
	return changes && d.merged == nil && r.buckets[d.key.Bucket].IsSecondary()
}

// accept adds to the batch the blobs and the quota charges of an op that was not refused.
func (r *round) accept(turn *Turn) {
	for _, received := range turn.blobs {
		r.references.adopt(received)
		r.usage.of(received.bucket).PhysicalBytes += received.Size
	}
	for bucket, taken := range turn.charged {
		r.charged[bucket] = r.charged[bucket].plus(taken)
	}
}

// load reads the heads and the versions that the steps need. It first sends what earlier rounds have queued.
func (r *round) load(ctx context.Context, steps []step) (err error) {
	if err := r.flush(ctx); err != nil {
		return err
	}
	var keys []Key
	for _, s := range steps {
		for _, key := range s.Keys {
			if r.buckets[key.Bucket] != nil && !s.Reaps {
				keys = append(keys, key)
			}
		}
	}
	if r.heads, err = r.loadHeads(ctx, keys, nil); err != nil {
		return err
	}
	return r.loadReads(ctx, steps)
}

func (r *round) loadReads(ctx context.Context, steps []step) error {
	r.versions = map[Ref]*Version{}
	var refs []Ref
	for _, s := range steps {
		for _, ref := range s.Reads {
			scanned := r.scanned[ref.Key]
			if s.EntriesOnly && scanned != nil {
				r.versions[ref] = scanned.entryByID(ref)
			} else {
				refs = append(refs, ref)
			}
		}
	}
	loaded, err := r.loadVersions(ctx, refs)
	maps.Copy(r.versions, loaded)
	return err
}

// store writes the decisions, and then updates all that is derived from the keys' heads. A change that uncovers
// older entries does not know the head that it leaves (its After is nil), so it is settled, and the result is
// written in another pass of the loop.
func (r *round) store(ctx context.Context, decisions []decision) error {
	derived := derivedRows{upsert: r.isRetry}
	for len(decisions) > 0 {
		if err := r.storeChanges(ctx, decisions); err != nil {
			return err
		}
		var unsettled []decision
		for _, d := range decisions {
			if d.change.After == nil {
				unsettled = append(unsettled, d)
				continue
			}
			bucket := r.bucketID(d.key)
			before := r.heads[d.key]
			derived.follow(bucket, d.key.Name, before, d, r.usage.of(bucket))
			r.followBacklog(storedKey{bucket, d.key.Name}, before, *d.change.After)
		}
		if err := r.settle(ctx, unsettled); err != nil {
			return err
		}
		decisions = unsettled
	}
	r.queue(derived.statements()...)
	return r.storeBacklog(ctx)
}

// settle loads the heads that some stored decisions have left, and replaces each decision, in place, with the one
// that must follow it. See history.Settle.
func (r *round) settle(ctx context.Context, decisions []decision) error {
	if len(decisions) == 0 {
		return nil
	}
	if err := r.flush(ctx); err != nil {
		return err
	}
	keys := make([]Key, len(decisions))
	for i, d := range decisions {
		keys[i] = d.key
		if r.ceilings[d.key].IsZero() {
			r.ceilings[d.key] = d.newestContent(r.heads[d.key])
		}
	}
	heads, err := r.loadHeads(ctx, keys, r.ceilings)
	if err != nil {
		return err
	}
	gaps, err := r.loadGaps(ctx, decisions)
	if err != nil {
		return err
	}
	for i, d := range decisions {
		// A secondary makes no change of its own. Whatever must follow will arrive from its primary.
		settled := history.Change{At: d.change.At, After: new(heads[d.key])}
		if !r.buckets[d.key.Bucket].IsSecondary() {
			settled = history.Settle(heads[d.key], gaps[d.key], d.change.At, r.clock)
		}
		decisions[i] = decision{key: d.key, change: settled, by: d.by, detail: d.detail, settlesReinstating: d.reinstated != nil}
	}
	return nil
}
