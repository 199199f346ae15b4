package storage

import (
	"context"
	"io"

	"cairn/storage/access"
	"cairn/storage/expiry"
	"cairn/storage/history"
	"cairn/storage/internal/change"
	"cairn/storage/internal/keymap"
	"cairn/storage/valid"
)

// PutRequest describes an upload.
type PutRequest struct {
	Bucket, Key string
	// Body must fail, and not just end, if it is cut off.
	Body       io.Reader
	Digests    Digests
	Metadata   Metadata
	Tags       map[string]string
	ACL        access.ACL
	Conditions Conditions
	// AppendAt adds the body to the end of the current version, which must have this size.
	AppendAt *int64
}

// Written is a version that has just been stored.
type Written struct {
	Version
	// Versioning is the bucket's state at the time.
	Versioning history.Versioning

	rules expiry.Rules
}

// Put streams a body into a new version. When it returns, the version is durable.
func (s *Store) Put(ctx context.Context, actor access.Actor, request PutRequest) (*Written, error) {
	if err := valid.KeyIn(request.Bucket, request.Key); err != nil {
		return nil, err
	}
	metadata, err := checkDescription(request.Metadata, request.Tags, request.ACL)
	if err != nil {
		return nil, err
	}
	target := destination{key: keymap.Key{Bucket: request.Bucket, Name: request.Key}, conditions: request.Conditions, acl: request.ACL}
	admit := func() error { return s.MayWrite(ctx, actor, request.Bucket, request.Key) }
	var written *Written
	err = s.receive(ctx, request.Body, request.Digests, admit, func(received *keymap.NewBlob, part Part) error {
		op := &keymap.Op{Actor: actor, Keys: []keymap.Key{target.key}}
		if request.AppendAt != nil {
			op.Reads = []keymap.Ref{{Key: target.key}}
		}
		op.Decide = func(turn *keymap.Turn) error {
			version := Version{Metadata: metadata, Tags: request.Tags, ACL: request.ACL, CRC32C: part.CRC32C, Checksum: part.Checksum, Content: part.Content}
			version.Size = part.Size
			version.ETag = part.ETag
			if err := target.permit(turn, actor); err != nil {
				return err
			}
			var err error
			if request.AppendAt != nil {
				err = target.extend(turn, actor, *request.AppendAt, &version)
			} else {
				err = change.ChargeWrite(turn, target.key, version.Size)
			}
			if err != nil {
				return err
			}
			turn.Adopt(received)
			written = target.write(turn, actor, version, "")
			return nil
		}
		return s.submitWrite(ctx, access.PutObject, op)
	})
	if err != nil {
		return nil, s.core.Explain(ctx, err)
	}
	return written, nil
}

// MayWrite tells in advance whether the actor may write a key. The write path asks again under the key's lock.
func (s *Store) MayWrite(ctx context.Context, actor access.Actor, bucket, key string) error {
	_, err := s.BucketForKey(ctx, actor, access.PutObject, bucket, key)
	return err
}
