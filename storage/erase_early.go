package storage

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/dustin/go-humanize"

	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/recovery"
)

// This file decides what is erased before its period ends, when a disk or a quota lacks room.

// ProtectedFor is how long after its removal a version that lived for over an hour is protected at the least.
const ProtectedFor = 24 * time.Hour

// tier is a kind of soft-deleted version. Early erasure takes all of one tier before any of the next.
type tier int

const (
	shortLived tier = iota
	unprotected
	// protected is taken only while the protection is off.
	protected
)

// ownerShares limits how much is taken from one owner at a time, as a share of all that is needed. Owners who have
// about as much then lose about as much.
const ownerShares = 16

// These times are before and after every removal.
var (
	distantPast   = time.Unix(0, 0)
	distantFuture = time.Date(9999, 1, 1, 0, 0, 0, 0, time.UTC)
)

// earlyEraser is one early erasure.
type earlyEraser struct {
	store   *Store
	state   keymap.ErasureState
	scarce  keymap.Scarce
	buckets []keymap.SoftDeletedBucket

	// needed is the room that is still to be freed. It goes below zero when more than that was freed.
	needed keymap.Room
	// spare is how many more bytes may be freed if short-lived versions can give them.
	spare int64

	erased recovery.Tally
	// freed estimates the bytes that were freed, and inDatabase the part of them that is in the database.
	freed, inDatabase int64
}

// eraserForDisk returns an eraser that takes from all buckets.
func (s *Store) eraserForDisk(ctx context.Context, scarce keymap.Scarce) (e *earlyEraser, err error) {
	e = &earlyEraser{store: s, scarce: scarce}
	if e.state, err = s.keymap.ErasureState(ctx); err != nil {
		return nil, err
	}
	e.buckets, err = s.keymap.SoftDeletedBuckets(ctx)
	return e, err
}

// eraserForQuota returns an eraser that brings one bucket's soft-deleted bytes within its quota.
func (s *Store) eraserForQuota(ctx context.Context, bucket BucketUsage) (e *earlyEraser, err error) {
	e = &earlyEraser{
		store: s, scarce: keymap.Scarce{Quota: true}, buckets: []keymap.SoftDeletedBucket{{BucketUsage: bucket}},
		needed: keymap.Room{Bytes: bucket.SoftDeletedExcess()}, spare: bucket.Quota.Bytes / 10,
	}
	e.state, err = s.keymap.ErasureState(ctx)
	return e, err
}

// lastTier is the last that may be taken.
func (e *earlyEraser) lastTier() tier {
	if e.state.Protects {
		return unprotected
	}
	return protected
}

// rangesOf returns where the versions of a tier are. The protected tier's ranges include the unprotected one's.
func (e *earlyEraser) rangesOf(t tier) (ranges []keymap.RemovalRange) {
	minAge := e.store.Protection().SoftDeleteMin
	if t == unprotected {
		minAge = max(minAge, ProtectedFor)
	}
	for _, bucket := range e.buckets {
		if t == unprotected && bucket.IsDeleted {
			continue
		}
		for _, r := range removedAtLeast(minAge, e.state) {
			r.Bucket = bucket.ID
			r.ShortLived = t == shortLived
			r.SparesBursts = t == unprotected
			ranges = append(ranges, r)
		}
	}
	return ranges
}

// rangesUpTo returns where the versions of a tier and of the earlier ones are.
func (e *earlyEraser) rangesUpTo(t tier) []keymap.RemovalRange {
	return slices.Concat(e.rangesOf(shortLived), e.rangesOf(t))
}

// removedAtLeast returns the times of the removals that are at least age old. During a hold, the gap that caused it
// adds nothing to the age of what was removed before, or a jump of the clock would end every protection.
func removedAtLeast(age time.Duration, state keymap.ErasureState) []keymap.RemovalRange {
	if age == 0 {
		return []keymap.RemovalRange{{From: distantPast, Until: distantFuture}}
	}
	if !state.IsHeld() || state.Now.Before(state.GapStart) {
		return []keymap.RemovalRange{{From: distantPast, Until: state.Now.Add(-age)}}
	}
	return []keymap.RemovalRange{
		{From: distantPast, Until: state.GapStart.Add(-age)},
		{From: state.GapEnd.Add(-keymap.ClockTolerance), Until: state.Now.Add(-age)},
	}
}

// canFree reports whether all that may be erased would free so many bytes.
func (e *earlyEraser) canFree(ctx context.Context, bytes int64) (bool, error) {
	return e.store.keymap.CanFree(ctx, e.rangesUpTo(e.lastTier()), e.scarce, bytes)
}

func (e *earlyEraser) needsMore(t tier) bool {
	if t == shortLived && e.needed.Bytes+e.spare > 0 {
		return true
	}
	return e.needed.IsAny()
}

// run erases until enough is freed, or nothing is left that may be erased.
func (e *earlyEraser) run(ctx context.Context) error {
	defer func() {
		if e.erased.Files > 0 {
			e.store.log.WarnContext(ctx, "soft-deleted versions were erased early", "reason", e.reason(), "versions", e.erased.Files, "bytes", e.erased.Bytes)
		}
	}()
	for t := shortLived; t <= e.lastTier() && e.needsMore(t); t++ {
		if err := e.eraseTier(ctx, t); err != nil {
			return err
		}
	}
	return nil
}

// ownerRanges is what one owner has left in a tier.
type ownerRanges struct {
	ranges []keymap.RemovalRange
	// bytes counts all their soft-deleted versions, in whichever tier.
	bytes int64
}

// eraseTier takes the oldest removals of the owner who has most, a batch at a time.
func (e *earlyEraser) eraseTier(ctx context.Context, t tier) error {
	owners, err := e.ownersIn(ctx, t)
	if err != nil {
		return err
	}
	share := e.needed.Bytes / ownerShares
	for len(owners) > 0 && e.needsMore(t) {
		slices.SortStableFunc(owners, func(a, b *ownerRanges) int { return cmp.Compare(b.bytes, a.bytes) })
		most := owners[0].bytes
		if len(owners) > 1 {
			most = max(most-owners[1].bytes, share)
		}
		if err := e.eraseBatch(ctx, t, owners[0], most); err != nil {
			return err
		}
		if len(owners[0].ranges) == 0 {
			owners = owners[1:]
		}
	}
	return nil
}

// ownersIn returns the owners who have something to erase in a tier.
func (e *earlyEraser) ownersIn(ctx context.Context, t tier) (owners []*ownerRanges, err error) {
	ranges, err := e.store.keymap.NarrowRanges(ctx, e.rangesOf(t), e.scarce)
	if err != nil {
		return nil, err
	}
	byID := map[string]*ownerRanges{}
	byBucket := map[int64]*ownerRanges{}
	for _, bucket := range e.buckets {
		owner := cmp.Or(byID[bucket.Owner], new(ownerRanges))
		owner.bytes += bucket.Usage.SoftDeletedBytes
		byID[bucket.Owner] = owner
		byBucket[bucket.ID] = owner
	}
	for _, r := range ranges {
		owner := byBucket[r.Bucket]
		if len(owner.ranges) == 0 {
			owners = append(owners, owner)
		}
		owner.ranges = append(owner.ranges, r)
	}
	return owners, nil
}

// eraseBatch erases an owner's oldest removals. It stops at the version that takes their size above most.
func (e *earlyEraser) eraseBatch(ctx context.Context, t tier, owner *ownerRanges, most int64) error {
	keys := e.store.keymap
	candidates, err := keys.Candidates(ctx, owner.ranges, e.scarce, e.store.batch)
	if err != nil || len(candidates) == 0 {
		owner.ranges = nil
		return err
	}
	chosen := e.choose(t, candidates, most)
	e.store.reserve.MakeRoom(ctx)
	erased, err := keys.EraseEarly(ctx, erasureActor, chosen, e.reason(), e.describe)
	if err != nil || erased.Files == 0 {
		owner.ranges = nil // They are being recovered.
		return err
	}
	e.erased = e.erased.Plus(erased)
	e.subtract(owner, chosen)
	reached := chosen[len(chosen)-1].RemovedAt
	for i, r := range owner.ranges {
		if r.From.Before(reached) {
			owner.ranges[i].From = reached
		}
	}
	owner.ranges, err = keys.NarrowRanges(ctx, owner.ranges, e.scarce)
	return err
}

// choose returns the first candidates that are needed, and counts the room that they free.
func (e *earlyEraser) choose(t tier, candidates []keymap.Candidate, most int64) []keymap.Candidate {
	for i, c := range candidates {
		e.needed.Bytes -= c.Frees.Bytes
		e.needed.Files -= c.Frees.Files
		e.freed += c.Frees.Bytes
		e.inDatabase += c.InDatabase
		most -= c.Size
		if most < 0 || !e.needsMore(t) {
			return candidates[:i+1]
		}
	}
	return candidates
}

// subtract takes erased versions off what their owner has, also for the later tiers.
func (e *earlyEraser) subtract(owner *ownerRanges, erased []keymap.Candidate) {
	bytes := map[int64]int64{}
	for _, c := range erased {
		bytes[c.Bucket] += c.Size
		owner.bytes -= c.Size
	}
	for i := range e.buckets {
		e.buckets[i].Usage.SoftDeletedBytes -= bytes[e.buckets[i].ID]
	}
}

func (e *earlyEraser) reason() keymap.ErasureReason {
	if e.scarce.Quota {
		return keymap.OverQuota
	}
	return keymap.LowDisk
}

func (e *earlyEraser) describe(erased recovery.Tally) keymap.BucketEvent {
	cause := "the disk ran low"
	if e.scarce.Quota {
		cause = "deleted content exceeded the bucket's quota"
	}
	noun := "versions"
	if erased.Files == 1 {
		noun = "version"
	}
	detail := fmt.Sprintf("%s %s (%s), because %s", humanize.Comma(erased.Files), noun, humanize.IBytes(uint64(erased.Bytes)), cause)
	return keymap.BucketEvent{Action: history.ErasedEarly, Detail: detail}
}
