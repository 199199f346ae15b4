package storage

import (
	"context"
	"errors"
	"strings"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/change"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/panics"
	"cairn/storage/internal/permit"
	"cairn/storage/paging"
	"cairn/storage/valid"
)

// HeldRemoval is a version or a marker that a deposed primary removed without telling this site.
type HeldRemoval = keymap.HeldRemoval

// HeldRemovals lists the removals that wait for the owner's decision.
func (s *Store) HeldRemovals(ctx context.Context, actor access.Actor, bucketName, after string, limit int) (paging.Page[HeldRemoval], error) {
	bucket, err := s.BucketFor(ctx, actor, access.Manage, bucketName)
	if err != nil {
		return paging.Page[HeldRemoval]{}, err
	}
	if err := valid.Text(after); err != nil {
		return paging.Page[HeldRemoval]{}, err
	}
	id, key, _ := strings.Cut(after, " ")
	seq, _ := history.ParseSeq(id) // A malformed cursor starts its key again.
	limit = paging.Size(limit)
	held, err := s.keymap.HeldRemovals(ctx, bucket.ID, keymap.Position{Key: key, Seq: seq}, limit+1)
	return paging.Cut(held, limit, func(h HeldRemoval) string { return h.Seq.String() + " " + h.Key }), s.core.Explain(ctx, err)
}

// DecideRemoval confirms or overrules a held removal, named by its entry's position. Confirming
// it purges the version, or undeletes the key. If it is overruled, the entry stays, under a new id.
func (s *Store) DecideRemoval(ctx context.Context, actor access.Actor, name Ref, confirm bool) error {
	ref, err := name.parse()
	if err != nil {
		return err
	}
	bucket, err := s.BucketFor(ctx, actor, access.Manage, name.Bucket)
	if err != nil {
		return err
	}
	assembly, err := s.keymap.Assembly(ctx, bucket.ID, ref.Name, ref.Seq)
	if err != nil {
		return s.core.Explain(ctx, err)
	}
	return s.core.Explain(ctx, s.keymap.Submit(ctx, &keymap.Op{Actor: actor, Keys: []keymap.Key{ref.Key}, Reads: []keymap.Ref{ref}, Decide: func(turn *keymap.Turn) error {
		version := turn.Version(ref)
		head := turn.Head(ref.Key)
		refusal := permit.InBucket(actor, access.Configure, turn.Bucket(ref.Bucket))
		if confirm {
			refusal = change.PermitPurge(actor, turn.Bucket(ref.Bucket), ref.Name, version)
		}
		if refusal != nil {
			return refusal
		}
		held, err := turn.IsHeld(ref)
		switch {
		case err != nil:
			return err
		case !held || version == nil:
			return errs.NoSuchVersion
		case !confirm:
			version.Assembly = assembly
			turn.Reissue(ref.Key, *version)
		case version.Marker && head.KindOf(version.Entry) == history.Guarding:
			change.Undelete(turn, ref.Key, "confirmed after a failover")
		default:
			change.Purge(turn, ref.Key, []history.Entry{version.Entry}, "confirmed after a failover")
		}
		return nil
	}}))
}

// CountHeldRemovals counts the removals that wait for the owner's decision.
func (s *Store) CountHeldRemovals(ctx context.Context, actor access.Actor, bucketName string) (int64, error) {
	bucket, err := s.BucketFor(ctx, actor, access.Manage, bucketName)
	if err != nil {
		return 0, err
	}
	count, err := s.keymap.CountHeldRemovals(ctx, bucket.ID)
	return count, s.core.Explain(ctx, err)
}

// decisionsAtOnce is how many decisions are submitted together, so that they share transactions.
const decisionsAtOnce = 64

// DecideRemovals decides some held removals in the same way. One that is no longer held is passed over.
func (s *Store) DecideRemovals(ctx context.Context, actor access.Actor, bucket string, held []HeldRemoval, confirm bool) error {
	var deciding errgroup.Group
	var failed atomic.Bool
	deciding.SetLimit(decisionsAtOnce)
	for i := 0; i < len(held) && !failed.Load(); i++ {
		deciding.Go(func() error {
			ref := Ref{Bucket: bucket, Key: held[i].Key, VersionID: held[i].Seq.String()}
			err := panics.Catch(ctx, "deciding a held removal", func() error { return s.DecideRemoval(ctx, actor, ref, confirm) })
			if err == nil || errors.Is(err, errs.NoSuchVersion) {
				return nil
			}
			failed.Store(true)
			return err
		})
	}
	return deciding.Wait()
}
