package storage

import (
	"context"
	"errors"
	"sync"

	lru "github.com/hashicorp/golang-lru/v2"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
)

// Screening keeps someone without permission out of the write path, where they would hold up
// a bucket's writers by taking its locks. It must not cost those writers a query, so it first asks
// what the bucket's grants were when they were last read. That memory decides nothing: a refusal
// always follows a fresh read, and the write path checks again whatever is let through.

const maxKnownBuckets = 10_000

// bucketMemory holds the grants of the buckets that were screened lately. Its zero value is empty.
type bucketMemory struct {
	once    sync.Once
	buckets *lru.Cache[string, access.Bucket]
}

func (m *bucketMemory) cache() *lru.Cache[string, access.Bucket] {
	m.once.Do(func() {
		m.buckets, _ = lru.New[string, access.Bucket](maxKnownBuckets) // It fails only for a size below 1.
	})
	return m.buckets
}

func (m *bucketMemory) remember(bucket *Bucket) {
	if bucket != nil {
		m.cache().Add(bucket.Name, bucket.Resource())
	}
}

func (m *bucketMemory) allowed(actor access.Actor, action access.Action, key keymap.Key, version *access.Version) bool {
	bucket, known := m.cache().Get(key.Bucket)
	return known && access.Decide(access.Request{Actor: actor, Action: action, Bucket: bucket, Key: key.Name, Version: version}).Allowed
}

// screen refuses, without taking a lock, an actor who may not take an action on a key. A key without a name asks
// about the bucket's keys in general, as a batch must, since each of its keys gets its own answer.
func (s *Store) screen(ctx context.Context, actor access.Actor, action access.Action, key keymap.Key) error {
	if s.knownBuckets.allowed(actor, action, key, nil) {
		return nil
	}
	bucket, err := s.core.Bucket(ctx, key.Bucket)
	if err != nil {
		return err
	}
	s.knownBuckets.remember(&bucket.Bucket)
	return permit.OnKey(actor, action, &bucket.Bucket, key.Name)
}

// screenVersion is screen for an action on a version, which the version's own grants can allow.
// It lets through whoever could take the action on a version that they wrote.
func (s *Store) screenVersion(ctx context.Context, actor access.Actor, action access.Action, ref keymap.Ref) error {
	if s.knownBuckets.allowed(actor, action, ref.Key, &access.Version{Owner: actor.UserID}) {
		return nil
	}
	return s.lookAt(ctx, actor, action, ref)
}

// lookAt reads a version without a lock, and refuses as the write path would.
func (s *Store) lookAt(ctx context.Context, actor access.Actor, action access.Action, ref keymap.Ref) error {
	found, err := s.keymap.Lookup(ctx, ref)
	if err != nil {
		return s.core.Explain(ctx, err)
	}
	s.knownBuckets.remember(found.Bucket)
	return permit.OnVersion(actor, action, found.Bucket, ref, found.Version)
}

// screenSource screens the source of a copy or a compose, whose key is locked too.
// One in the destination's own bucket needs nothing, since a writer there can take its lock anyway.
func (s *Store) screenSource(ctx context.Context, actor access.Actor, source keymap.Ref, destination string) error {
	if source.Bucket == destination {
		return nil
	}
	return s.screenVersion(ctx, actor, access.GetObject, source)
}

// submitWrite screens an op for an action on its first key, and then stores it.
func (s *Store) submitWrite(ctx context.Context, action access.Action, op *keymap.Op) error {
	if err := s.screen(ctx, op.Actor, action, op.Keys[0]); err != nil {
		return err
	}
	return s.submitScreened(ctx, op)
}

// submitCopy is submitWrite for an op that reads one source. As in the write path, a fault of the source is reported first.
func (s *Store) submitCopy(ctx context.Context, op *keymap.Op) error {
	source, destination := op.Reads[0], op.Keys[0]
	if refused := s.screen(ctx, op.Actor, access.PutObject, destination); refused != nil {
		if err := s.lookAt(ctx, op.Actor, access.GetObject, source); err != nil {
			return err
		}
		return refused
	}
	if err := s.screenSource(ctx, op.Actor, source, destination.Bucket); err != nil {
		return err
	}
	return s.submitScreened(ctx, op)
}

// submitScreened stores an op that has been screened.
func (s *Store) submitScreened(ctx context.Context, op *keymap.Op) error {
	err := s.keymap.Submit(ctx, op)
	if s.forgetIfRefused(op.Keys[0].Bucket, err) {
		for _, ref := range op.Reads {
			s.forgetIfRefused(ref.Bucket, err)
		}
	}
	return err
}

// forgetIfRefused reports whether the write path refused someone whom screening had let through.
// The bucket has then most likely changed, so the next request reads it afresh.
func (s *Store) forgetIfRefused(bucket string, err error) bool {
	refused := errors.Is(err, errs.AccessDenied) || errors.Is(err, errs.NoSuchBucket) || errors.Is(err, errs.Secondary)
	if refused {
		s.knownBuckets.cache().Remove(bucket)
	}
	return refused
}
