package storage

import (
	"context"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
)

// Tools that manage buckets set S3's ownership controls and public access block, and expect to read
// them back. Cairn records only the values that describe how it works anyway.

// ObjectWriter is S3's name for the rule that a version belongs to whoever wrote it.
const ObjectWriter = "ObjectWriter"

// PublicAccessBlock is a block whose switches are all off.
type PublicAccessBlock = keymap.PublicAccessBlock

// SetOwnership records a bucket's object ownership. The empty string removes the record.
func (s *Store) SetOwnership(ctx context.Context, actor access.Actor, name, ownership string) error {
	if ownership != "" && ownership != ObjectWriter {
		return errs.Invalid("the object ownership can only be %s", ObjectWriter)
	}
	return s.changeBucket(ctx, actor, access.PutBucketOwnershipControls, name, func(bucket *Bucket) (keymap.BucketEvent, error) {
		bucket.Ownership = ownership
		return keymap.BucketEvent{Action: history.OwnershipSet, Detail: ownership}, nil
	})
}

// SetPublicAccessBlock records a bucket's public access block. Nil removes the record.
func (s *Store) SetPublicAccessBlock(ctx context.Context, actor access.Actor, name string, block *PublicAccessBlock) error {
	return s.changeBucket(ctx, actor, access.PutBucketPublicAccessBlock, name, func(bucket *Bucket) (keymap.BucketEvent, error) {
		bucket.PublicAccessBlock = block
		return keymap.BucketEvent{Action: history.PublicAccessBlockSet, Detail: "nothing is blocked"}, nil
	})
}
