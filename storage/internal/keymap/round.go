package keymap

import (
	"context"
	"maps"
	"slices"

	"cairn/storage/history"
)

// round is the part of a batch whose ops do not depend on each other: it loads
// once, lets each op decide, and writes once.
type round struct {
	*batch
	heads    map[Key]history.Head
	versions map[Ref]*Version
	ceilings map[Key]history.Seq
	spare    map[storedKey]spareChange
	// guarded holds the content that the guard has allowed to be removed.
	guarded map[storedPosition]bool
	// swept holds the keys of the last loadHeads, if it swept.
	swept map[Key]*sweptKey
}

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
	if slices.ContainsFunc(turn.decisions, r.isSecondarysOwn) {
		return ErrSecondary
	}
	return r.checkRemovals(turn.decisions)
}

// isSecondarysOwn reports a change to history that only the primary may make.
func (r *round) isSecondarysOwn(d decision) bool {
	changes := d.change.Add != nil || len(d.change.Remove)+len(d.change.Reap)+len(d.change.Unhide) > 0
	return changes && d.merged == nil && r.buckets[d.key.Bucket].IsSecondary()
}

func (r *round) accept(turn *Turn) {
	for _, received := range turn.blobs {
		r.references.adopt(received)
		r.usage.of(received.bucket).PhysicalBytes += received.Size
	}
	for bucket, taken := range turn.charged {
		r.charged[bucket] = r.charged[bucket].plus(taken)
	}
}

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
			if swept := r.swept[ref.Key]; s.Glances && swept != nil {
				r.versions[ref] = swept.glance(ref)
			} else {
				refs = append(refs, ref)
			}
		}
	}
	loaded, err := r.loadVersions(ctx, refs)
	maps.Copy(r.versions, loaded)
	return err
}

// store writes the decisions, settles those that uncovered older entries, and
// then brings all that is derived from a key's head up to date.
func (r *round) store(ctx context.Context, decisions []decision) error {
	derived := derivedRows{replaces: r.wary}
	for len(decisions) > 0 {
		if err := r.storeChanges(ctx, decisions); err != nil {
			return err
		}
		var unsettled []decision
		for _, d := range decisions {
			if d.change.After == nil {
				unsettled = append(unsettled, d)
			} else {
				derived.follow(r.bucketID(d.key), d.key.Name, r.heads[d.key], d, r.usage.of(r.bucketID(d.key)))
				r.followSpare(storedKey{r.bucketID(d.key), d.key.Name}, r.heads[d.key], *d.change.After)
			}
		}
		if err := r.settle(ctx, unsettled); err != nil {
			return err
		}
		decisions = unsettled
	}
	r.later(derived.statements()...)
	return r.storeBacklog(ctx)
}

// settle replaces each stored change with the one that must follow it.
func (r *round) settle(ctx context.Context, decisions []decision) error {
	if len(decisions) == 0 {
		return nil
	}
	if err := r.flush(ctx); err != nil {
		return err
	}
	keys := make([]Key, len(decisions))
	for i, d := range decisions {
		if keys[i] = d.key; r.ceilings[d.key].IsZero() {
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
		// A secondary invents nothing: what must follow comes from its primary.
		settled := history.Change{At: d.change.At, After: new(heads[d.key])}
		if !r.buckets[d.key.Bucket].IsSecondary() {
			settled = history.Settle(heads[d.key], gaps[d.key], d.change.At, r.clock)
		}
		decisions[i] = decision{key: d.key, change: settled, by: d.by, detail: d.detail}
	}
	return nil
}
