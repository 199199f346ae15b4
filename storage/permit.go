package storage

import (
	"context"

	"cairn/storage/access"
	"cairn/storage/internal/keymap"
)

// permit refuses unless the bucket exists and the actor may do this in it.
func permit(actor access.Actor, action access.Action, bucket *Bucket) error {
	if bucket == nil {
		return ErrNoSuchBucket
	}
	if !access.Decide(actor, action, bucket.Resource(), nil).Allowed {
		return ErrAccessDenied
	}
	return nil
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

// permitted loads a bucket for an action. A write must ask again under the lock.
func (s *Store) permitted(ctx context.Context, actor access.Actor, action access.Action, name string) (*BucketUsage, error) {
	bucket, err := s.bucket(ctx, name)
	if err != nil {
		return nil, err
	}
	if err := permit(actor, action, &bucket.Bucket); err != nil {
		return nil, err
	}
	return bucket, nil
}

func bucketOf(bucket *BucketUsage) *Bucket {
	if bucket == nil {
		return nil
	}
	return &bucket.Bucket
}

// permitRead refuses unless ref found content that the actor may read. Only
// someone who may list the bucket learns why there is none.
func permitRead(actor access.Actor, bucket *Bucket, ref keymap.Ref, version *Version) error {
	if version != nil && !version.Marker {
		return permit(actor, access.Read, bucket)
	}
	if err := permit(actor, access.List, bucket); err != nil {
		return err
	}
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
