package storage

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/recovery"
	"cairn/storage/valid"
)

// This file has the erasure that someone asks for.

// Erasure selects what to erase. With no Prefix and no Key it is all that is soft-deleted in the bucket.
type Erasure struct {
	Bucket string
	// DeletedBucket, unless it is 0, is the id of a deleted bucket to take in place of Bucket.
	// Erasing all of it erases the bucket too.
	DeletedBucket int64
	// Prefix selects the keys that begin with it, and Key selects one. VersionID narrows Key to the version at a position.
	Prefix, Key, VersionID string
	// Hidden also takes the files that are deleted but still in the history. Their versions are purged first.
	Hidden bool
	// LeaveMoved narrows Hidden. It spares the old names of moved files, which hold the earlier versions of those files.
	LeaveMoved bool
	// Before, unless it is zero, leaves out what was removed or deleted after it. Give it the time of the preview,
	// so that nothing is erased that the preview did not count.
	Before time.Time
}

// Erased counts the versions that an erasure destroys.
type Erased struct {
	Versions recovery.Tally
	// TooYoung are selected, but stay because the site's shortest period protects them from all but the operator.
	TooYoung recovery.Tally
	// Bucket is true if a deleted bucket goes too.
	Bucket bool
	// At is the time up to which they were counted.
	At time.Time
}

// eraser is one erasure, once its bucket has been found.
type eraser struct {
	Erasure
	store  *Store
	actor  access.Actor
	bucket *Bucket
	// selected is all that was asked for, and erasable is the part that is old enough.
	selected, erasable keymap.ErasureRange
	// minAge is how long ago a version must have been removed.
	minAge time.Duration
	// takesBucket is true if a deleted bucket is to go with its content.
	takesBucket bool
}

func (s *Store) newEraser(ctx context.Context, actor access.Actor, erasure Erasure) (*eraser, error) {
	e := &eraser{Erasure: erasure, store: s, actor: actor}
	if !actor.Operator {
		e.minAge = s.Protection().SoftDeleteMin
	}
	now := s.core.Now()
	if err := e.findBucket(ctx, now); err != nil {
		return nil, err
	}
	if err := valid.Text(e.Prefix, e.Key); err != nil {
		return nil, err
	}
	if e.Key != "" && e.Prefix != "" || e.VersionID != "" && (e.Key == "" || e.Hidden) {
		return nil, errs.Invalid("erase a prefix, a file, or one version of a file")
	}
	e.selected = keymap.ErasureRange{Bucket: e.bucket.ID, From: cmp.Or(e.Key, e.Prefix), To: cmp.Or(e.Key, e.Prefix+keymap.AboveAllKeys), RemovedBy: now}
	if e.VersionID != "" {
		version, err := history.ParseSeq(e.VersionID)
		if err != nil {
			return nil, errs.InvalidVersionID
		}
		e.selected.Version = version
	}
	if !e.Before.IsZero() && e.Before.Before(now) {
		e.selected.RemovedBy = e.Before
	}
	e.erasable = e.selected
	if oldEnough := now.Add(-e.minAge); oldEnough.Before(e.erasable.RemovedBy) {
		e.erasable.RemovedBy = oldEnough
	}
	// Only its primary can purge a secondary's files.
	e.Hidden = e.Hidden && e.DeletedBucket == 0 && !e.bucket.IsSecondary()
	return e, nil
}

func (e *eraser) findBucket(ctx context.Context, now time.Time) error {
	if e.DeletedBucket == 0 {
		bucket, err := e.store.BucketFor(ctx, e.actor, access.ListSoftDeleted, e.Bucket)
		e.bucket = bucketOf(bucket)
		return err
	}
	bucket, err := e.store.DeletedBucket(ctx, e.actor, e.DeletedBucket)
	if err != nil {
		return err
	}
	e.bucket = &bucket.Bucket
	e.takesBucket = e.Prefix == "" && e.Key == "" && now.Sub(bucket.Deleted) >= e.minAge
	return nil
}

// PreviewErase counts what Erase would destroy, for someone who may see soft-deleted content.
func (s *Store) PreviewErase(ctx context.Context, actor access.Actor, erasure Erasure) (Erased, error) {
	e, err := s.newEraser(ctx, actor, erasure)
	if err != nil {
		return Erased{}, err
	}
	preview, err := e.count(ctx)
	return preview, s.core.Explain(ctx, err)
}

func (e *eraser) count(ctx context.Context) (count Erased, err error) {
	keys := e.store.keymap
	count.At = e.selected.RemovedBy
	if count.Versions, err = keys.CountSoftDeleted(ctx, e.erasable); err != nil {
		return count, err
	}
	if count.TooYoung, err = e.countTooYoung(ctx); err != nil {
		return count, err
	}
	count.Bucket = e.takesBucket && count.TooYoung.Files == 0
	if !e.Hidden {
		return count, nil
	}
	hidden, err := keys.CountHidden(ctx, e.hiddenFiles(), e.selected)
	if e.minAge > 0 {
		count.TooYoung = count.TooYoung.Plus(hidden)
	} else {
		count.Versions = count.Versions.Plus(hidden)
	}
	return count, err
}

func (e *eraser) countTooYoung(ctx context.Context) (recovery.Tally, error) {
	if e.minAge == 0 {
		return recovery.Tally{}, nil
	}
	young := e.selected
	young.RemovedAfter = e.erasable.RemovedBy
	return e.store.keymap.CountSoftDeleted(ctx, young)
}

// Erase destroys soft-deleted content for good, in batches. After a failure it still says how much it erased.
// The collector then removes the bytes that nothing else uses.
func (s *Store) Erase(ctx context.Context, actor access.Actor, erasure Erasure) (Erased, error) {
	e, err := s.newEraser(ctx, actor, erasure)
	if err != nil {
		return Erased{}, err
	}
	if err := permit.OnKey(actor, access.Erase, e.bucket, e.selected.From); err != nil {
		return Erased{}, err
	}
	if e.Hidden {
		if err := permit.OnKey(actor, access.DeleteObjectVersion, e.bucket, e.selected.From); err != nil {
			return Erased{}, err
		}
	}
	erased := Erased{At: e.selected.RemovedBy}
	err = e.run(ctx, &erased)
	if erased.Versions.Files > 0 {
		detail := fmt.Sprintf("%d versions (%d bytes) in %s/%s", erased.Versions.Files, erased.Versions.Bytes, e.bucket.Name, e.selected.From)
		event := keymap.BucketEvent{Action: history.Erased, Detail: detail}
		err = errors.Join(err, s.keymap.LogEvent(context.WithoutCancel(ctx), s.core.SQL, e.bucket.ID, actor, event))
	}
	return erased, s.core.Explain(ctx, err)
}

func (e *eraser) run(ctx context.Context, erased *Erased) (err error) {
	keys := e.store.keymap
	if erased.TooYoung, err = e.countTooYoung(ctx); err != nil {
		return err
	}
	within := e.erasable
	err = e.inBatches(ctx, erased, func() (recovery.Tally, error) { return keys.Erase(ctx, &within, e.store.batch) })
	if err != nil {
		return err
	}
	if e.Hidden {
		return e.eraseHidden(ctx, erased)
	}
	if e.takesBucket {
		erased.Bucket, err = keys.EraseBucket(ctx, e.bucket.ID)
	}
	return err
}

// inBatches calls erase until it finds nothing, and gives way to requests in between.
func (e *eraser) inBatches(ctx context.Context, erased *Erased, erase func() (recovery.Tally, error)) error {
	for more := true; more; {
		err := e.store.keymap.Paced(ctx, keymap.Light, func() error {
			e.store.reserve.MakeRoom(ctx)
			return keymap.RetryDeadlocks(func() error {
				batch, err := erase()
				erased.Versions = erased.Versions.Plus(batch)
				more = batch.Files > 0
				return err
			})
		})
		if err != nil {
			return err
		}
	}
	return nil
}
