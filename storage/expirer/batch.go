package expirer

import (
	"context"
	"errors"
	"maps"
	"slices"

	"cairn/storage/expiry"
	"cairn/storage/history"
	"cairn/storage/internal/change"
	"cairn/storage/internal/keymap"
)

// batch is one transaction, for either the current or the noncurrent versions that seemed due. They are only
// candidates: each is read and judged again under its key's lock.
type batch struct {
	bucketPass
	current bool
	refs    []keymap.Ref
	taken   []Taken
}

// expire runs one batch for the current candidates and then one for the others. The current ones go first, because
// deleting a key makes one more noncurrent version, which a rule that keeps the newest few must count.
func (s bucketPass) expire(ctx context.Context, candidates []expiry.Version) (taken []Taken, err error) {
	for _, current := range []bool{true, false} {
		b := batch{bucketPass: s, current: current}
		op := &keymap.Op{Decide: b.decide, Routine: true}
		for _, version := range candidates {
			if version.Current == current {
				b.refs = append(b.refs, keymap.Ref{Key: s.key(version.Key), Seq: version.Seq})
				op.Keys = append(op.Keys, s.key(version.Key))
			}
		}
		if len(b.refs) == 0 {
			continue
		}
		op.Keys = slices.Compact(op.Keys)
		op.Reads = b.refs
		if err := errors.Join(s.Keymap.Run(ctx, []*keymap.Op{op})...); err != nil {
			return taken, err
		}
		taken = append(taken, b.taken...)
	}
	return taken, nil
}

func (b *batch) decide(turn *keymap.Turn) error {
	b.taken = nil
	bucket := b.locked(turn)
	if bucket == nil {
		return nil
	}
	var versions []expiry.Version
	for _, ref := range b.refs {
		if version := turn.Version(ref); version != nil && version.Latest == b.current {
			versions = append(versions, version.ForExpiry())
		}
	}
	if b.current {
		return b.deleteKeys(turn, bucket, versions)
	}
	return b.purge(turn, bucket, versions)
}

func (b *batch) deleteKeys(turn *keymap.Turn, bucket *keymap.Bucket, versions []expiry.Version) error {
	if err := turn.NoteUndeletes(bucket, versions); err != nil {
		return err
	}
	policy, now := bucket.Expires(b.Day), b.Keymap.Clock.Now()
	for _, version := range versions {
		due := policy.Judge(version)
		if !due.By(now) {
			continue
		}
		change.ExpireCurrent(turn, actorFor(due.Rule), b.key(version.Key), version.Entry)
		b.taken = append(b.taken, takenVersion(policy, version))
	}
	return nil
}

func (b *batch) purge(turn *keymap.Turn, bucket *keymap.Bucket, versions []expiry.Version) error {
	policy, now := bucket.Expires(b.Day), b.Keymap.Clock.Now()
	noncurrent, err := turn.NewestNoncurrent(bucket, readLimits(versions, policy.Rules.MostKept()))
	if err != nil {
		return err
	}
	expired := map[string][]history.Entry{}
	rules := map[string][]string{}
	for _, version := range versions {
		// Newer versions that this batch purges do not count among those that a rule keeps.
		version.Newer = max(expiry.CountNewer(noncurrent[version.Key], version.Seq)-len(expired[version.Key]), 0)
		if due := policy.Judge(version); due.By(now) {
			expired[version.Key] = append(expired[version.Key], version.Entry)
			rules[version.Key] = append(rules[version.Key], due.Rule)
			b.taken = append(b.taken, takenVersion(policy, version))
		}
	}
	for _, name := range slices.Sorted(maps.Keys(expired)) {
		change.ExpireNoncurrent(turn, actorFor(rules[name]...), b.key(name), expired[name])
	}
	return nil
}

// readLimits says how many of each key's noncurrent versions to read: one for each candidate, and as many more as
// any rule keeps. That is enough to tell whether a candidate is among those to keep.
func readLimits(versions []expiry.Version, kept int) map[string]int {
	if kept == 0 {
		return nil
	}
	limits := map[string]int{}
	for _, version := range versions {
		limits[version.Key] = max(limits[version.Key], kept) + 1
	}
	return limits
}
