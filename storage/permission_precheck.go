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

// The precheck keeps someone without permission out of the write path, where they would hold up a bucket's writers
// by taking its locks. It must not cost those writers a query, so it first asks what the bucket's grants were when
// they were last read. That cache decides nothing: a refusal always follows a fresh read, and the write path
// checks again whatever is let through.

const maxKnownBuckets = 10_000

// grantCache holds the grants of the buckets that were prechecked lately. Its zero value is empty.
type grantCache struct {
	once    sync.Once
	buckets *lru.Cache[string, access.Bucket]
}

func (m *grantCache) entries() *lru.Cache[string, access.Bucket] {
	m.once.Do(func() {
		m.buckets, _ = lru.New[string, access.Bucket](maxKnownBuckets) // It fails only for a size below 1.
	})
	return m.buckets
}

func (m *grantCache) remember(bucket *Bucket) {
	if bucket != nil {
		m.entries().Add(bucket.Name, bucket.Resource())
	}
}

func (m *grantCache) allowed(actor access.Actor, action access.Action, key keymap.Key, version *access.Version) bool {
	bucket, known := m.entries().Get(key.Bucket)
	return known && access.Decide(access.Request{Actor: actor, Action: action, Bucket: bucket, Key: key.Name, Version: version}).Allowed
}

// precheck refuses, without taking a lock, an actor who may not take an action on a key. A key without a name asks
// about the bucket's keys in general, as a batch must, since each of its keys gets its own answer.
func (s *Store) precheck(ctx context.Context, actor access.Actor, action access.Action, key keymap.Key) error {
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

// precheckVersion is precheck for an action on a version, which the version's own grants can allow.
// It lets through whoever could take the action on a version that they wrote.
func (s *Store) precheckVersion(ctx context.Context, actor access.Actor, action access.Action, ref keymap.Ref) error {
	if s.knownBuckets.allowed(actor, action, ref.Key, &access.Version{Owner: actor.UserID}) {
		return nil
	}
	return s.checkFreshVersion(ctx, actor, action, ref)
}

// checkFreshVersion reads a version without a lock, and refuses as the write path would.
func (s *Store) checkFreshVersion(ctx context.Context, actor access.Actor, action access.Action, ref keymap.Ref) error {
	found, err := s.keymap.Lookup(ctx, ref)
	if err != nil {
		return s.core.Explain(ctx, err)
	}
	s.knownBuckets.remember(found.Bucket)
	return permit.OnVersion(actor, action, found.Bucket, ref, found.Version)
}

// precheckSource prechecks the source of a copy or a compose, whose key is locked too.
// One in the destination's own bucket needs nothing, since a writer there can take its lock anyway.
func (s *Store) precheckSource(ctx context.Context, actor access.Actor, source keymap.Ref, destination string) error {
	if source.Bucket == destination {
		return nil
	}
	return s.precheckVersion(ctx, actor, access.GetObject, source)
}

// submitWrite prechecks an op for an action on its first key, and then stores it.
func (s *Store) submitWrite(ctx context.Context, action access.Action, op *keymap.Op) error {
	if err := s.precheck(ctx, op.Actor, action, op.Keys[0]); err != nil {
		return err
	}
	return s.submitPrechecked(ctx, op)
}

// submitCopy is submitWrite for an op that reads one source. If both the source and the destination are refused,
// it reports the source, as the write path does.
func (s *Store) submitCopy(ctx context.Context, op *keymap.Op) error {
	source, destination := op.Reads[0], op.Keys[0]
	if refused := s.precheck(ctx, op.Actor, access.PutObject, destination); refused != nil {
		if err := s.checkFreshVersion(ctx, op.Actor, access.GetObject, source); err != nil {
			return err
		}
		return refused
	}
	if err := s.precheckSource(ctx, op.Actor, source, destination.Bucket); err != nil {
		return err
	}
	return s.submitPrechecked(ctx, op)
}

// submitPrechecked stores an op that has been prechecked.
func (s *Store) submitPrechecked(ctx context.Context, op *keymap.Op) error {
	err := s.keymap.Submit(ctx, op)
	if s.forgetIfRefused(op.Keys[0].Bucket, err) {
		for _, ref := range op.Reads {
			s.forgetIfRefused(ref.Bucket, err)
		}
	}
	return err
}

// forgetIfRefused reports whether the write path refused someone whom the precheck had let through.
// The bucket has then most likely changed, so the next request reads it afresh.
func (s *Store) forgetIfRefused(bucket string, err error) bool {
	refused := errors.Is(err, errs.AccessDenied) || errors.Is(err, errs.NoSuchBucket) || errors.Is(err, errs.Secondary)
	if refused {
		s.knownBuckets.entries().Remove(bucket)
	}
	return refused
}
