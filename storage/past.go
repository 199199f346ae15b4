package storage

import (
	"context"
	"time"

	"cairn/storage/access"
	"cairn/storage/internal/keymap"
)

// Gaps is what a past view lacks.
type Gaps = keymap.Gaps

// GapsAt tells whether the listing of a prefix as of a time is incomplete.
func (s *Store) GapsAt(ctx context.Context, actor access.Actor, bucketName, prefix string, at time.Time) (Gaps, error) {
	bucket, _, err := s.listable(ctx, actor, access.ListBucketVersions, ListQuery{Bucket: bucketName, Prefix: prefix})
	if err != nil {
		return Gaps{}, err
	}
	gaps, err := s.keymap.GapsAt(ctx, bucket.ID, prefix, at)
	return gaps, s.core.Explain(ctx, err)
}
