package storage

import (
	"cmp"
	"context"
	"fmt"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
)

// May tells whether to offer an action. It is true also when only a code is missing.
// Version is nil for an action on the bucket.
func May(actor access.Actor, action access.Action, bucket *Bucket, version *Version) bool {
	verdict := decide(actor, action, bucket, version)
	return verdict.Allowed || verdict.Reason == access.NeedsCode
}

func decide(actor access.Actor, action access.Action, bucket *Bucket, version *Version) access.Verdict {
	if version == nil {
		return access.Decide(actor, action, bucket.Resource(), nil)
	}
	return access.Decide(actor, action, bucket.Resource(), version.Resource())
}

func refusal(actor access.Actor, action access.Action, bucket *Bucket, version *Version) error {
	switch verdict := decide(actor, action, bucket, version); {
	case verdict.Allowed:
		return nil
	case verdict.Reason == access.NeedsCode:
		return ErrCodeRequired
	case verdict.Reason == access.IsSecondary:
		return secondaryError(bucket)
	case verdict.Reason == access.NotGranted:
		return ErrAccessDenied
	default:
		return fmt.Errorf("%w: %s", ErrAccessDenied, verdict.Reason)
	}
}

// permit refuses unless the bucket exists and the actor may do this in it.
func permit(actor access.Actor, action access.Action, bucket *Bucket) error {
	if bucket == nil {
		return ErrNoSuchBucket
	}
	return refusal(actor, action, bucket, nil)
}

func permitAdmin(actor access.Actor) error {
	if !access.Administers(actor) {
		return ErrAccessDenied
	}
	return nil
}

// discreetly hides an error that tells whether a key exists from someone who may not list.
func discreetly(actor access.Actor, bucket *Bucket, err error) error {
	if err == nil {
		return nil
	}
	return cmp.Or(permit(actor, access.List, bucket), err)
}

// permitWrite refuses a put or a delete of a key, minding what it would replace.
func permitWrite(turn *keymap.Turn, actor access.Actor, key keymap.Key) error {
	bucket := turn.Bucket(key.Bucket)
	if err := permit(actor, access.Write, bucket); err != nil {
		return err
	}
	switch replaced := turn.Head(key).Replaces(bucket.Versioning); {
	case replaced == nil:
		return nil
	case replaced.Marker:
		return permit(actor, access.ReplaceMarker, bucket)
	default:
		return permit(actor, access.ReplaceContent, bucket)
	}
}

// permitSharing refuses to write a version with this ACL.
func permitSharing(actor access.Actor, bucket *Bucket, acl access.ACL) error {
	if bucket != nil && len(acl.Beyond(actor.UserID, bucket.Owner)) > 0 {
		return permit(actor, access.WriteShared, bucket)
	}
	return permit(actor, access.Write, bucket)
}

// bucket loads a bucket, for a caller that will decide who may see it.
func (s *Store) bucket(ctx context.Context, name string) (*BucketUsage, error) {
	if !isText(name) {
		return nil, ErrNoSuchBucket
	}
	bucket, err := s.keymap.Bucket(ctx, name)
	if bucket == nil && err == nil {
		err = ErrNoSuchBucket
	}
	return bucket, s.explain(ctx, err)
}

// BucketFor returns a bucket with its usage, if the actor may take an action there. A write must ask again under the lock.
func (s *Store) BucketFor(ctx context.Context, actor access.Actor, action access.Action, name string) (*BucketUsage, error) {
	bucket, err := s.bucket(ctx, name)
	if err != nil {
		return nil, err
	}
	if err := permit(actor, action, &bucket.Bucket); err != nil {
		return nil, err
	}
	return bucket, nil
}

// overseen loads a bucket for an admin, or for someone who may manage it.
func (s *Store) overseen(ctx context.Context, actor access.Actor, name string) (*BucketUsage, error) {
	if access.Administers(actor) {
		return s.bucket(ctx, name)
	}
	return s.BucketFor(ctx, actor, access.Manage, name)
}

func bucketOf(bucket *BucketUsage) *Bucket {
	if bucket == nil {
		return nil
	}
	return &bucket.Bucket
}

func permitRead(actor access.Actor, bucket *Bucket, ref keymap.Ref, version *Version) error {
	return permitOn(actor, access.Read, bucket, ref, version)
}

// permitOn refuses unless ref found content on which the actor may take an action.
func permitOn(actor access.Actor, action access.Action, bucket *Bucket, ref keymap.Ref, version *Version) error {
	if version != nil && !version.Marker {
		return discreetly(actor, bucket, refusal(actor, action, bucket, version))
	}
	return discreetly(actor, bucket, absence(ref, version))
}

// absence says why ref found no content.
func absence(ref keymap.Ref, version *Version) error {
	switch {
	case version == nil && ref.ByID():
		return ErrNoSuchVersion
	case version == nil:
		return ErrNoSuchKey
	case ref.ByID():
		return &MarkerError{Marker: version.Entry, kind: ErrIsMarker}
	default:
		return &MarkerError{Marker: version.Entry, kind: ErrNoSuchKey}
	}
}

// actorNow returns the rights that someone who acted earlier has at present.
func (s *Store) actorNow(ctx context.Context, earlier history.Actor) (access.Actor, error) {
	if s.actors == nil {
		return access.Actor{}, ErrAccessDenied
	}
	return s.actors(ctx, earlier.UserID, earlier.KeyID)
}
