package storage

import (
	"cmp"
	"context"
	"io"

	"cairn/storage/access"
	"cairn/storage/checksum"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
)

// MaxParts is the highest part number.
const MaxParts = 10_000

// NewUpload describes a multipart upload to start.
type NewUpload struct {
	Bucket, Key string
	Metadata    Metadata
	Tags        map[string]string
	ACL         access.ACL
	// Algorithm is computed for every part, and for the whole.
	Algorithm checksum.Algorithm
	// FullObject makes the whole's checksum that of its bytes, which only a CRC can be.
	FullObject bool
	// FileSize, if known, lets ResumeUpload find the upload again.
	FileSize int64
}

// UploadRef names an upload.
type UploadRef struct{ Bucket, Key, ID string }

func (r UploadRef) parse() (keymap.Key, history.Seq, error) {
	id, err := history.ParseSeq(r.ID)
	if err != nil {
		err = ErrNoSuchUpload
	}
	return keymap.Key{Bucket: r.Bucket, Name: r.Key}, id, cmp.Or(checkKeyIn(r.Bucket, r.Key), err)
}

// StartUpload begins a multipart upload. Nothing can be read until it is completed.
func (s *Store) StartUpload(ctx context.Context, actor access.Actor, request NewUpload) (*Upload, error) {
	metadata, err := cleanMetadata(request.Metadata)
	if err := cmp.Or(checkKeyIn(request.Bucket, request.Key), err, checkTags(request.Tags, maxObjectTags), checkACL(request.ACL)); err != nil {
		return nil, err
	}
	if request.FullObject && !request.Algorithm.Joinable() {
		return nil, invalid("a full-object checksum of a multipart upload must be a CRC")
	}
	key := keymap.Key{Bucket: request.Bucket, Name: request.Key}
	upload := &Upload{Key: request.Key, Actor: keymap.Remembered(actor)}
	upload.UploadDescription = keymap.UploadDescription{
		Metadata: metadata, Tags: request.Tags, ACL: request.ACL, Algorithm: request.Algorithm, FullObject: request.FullObject,
	}
	upload.FileSize = request.FileSize
	err = s.keymap.Submit(ctx, &keymap.Op{Actor: actor, Keys: []keymap.Key{key}, Decide: func(turn *keymap.Turn) error {
		if err := permitSharing(actor, turn.Bucket(key.Bucket), request.ACL); err != nil {
			return err
		}
		upload.ID, upload.Owner = turn.Next(key), ownerFor(actor, turn.Bucket(key.Bucket))
		return turn.StartUpload(key, upload)
	}})
	return upload, s.explain(ctx, err)
}

// Upload returns an unfinished upload.
func (s *Store) Upload(ctx context.Context, actor access.Actor, ref UploadRef) (*Upload, error) {
	bucket, err := s.BucketFor(ctx, actor, access.Write, ref.Bucket)
	if err != nil {
		return nil, err
	}
	_, id, err := ref.parse()
	if err != nil {
		return nil, err
	}
	upload, err := s.keymap.Upload(ctx, bucket.ID, ref.Key, id)
	switch {
	case err != nil:
		return nil, s.explain(ctx, err)
	case upload == nil:
		return nil, ErrNoSuchUpload
	case !startedBy(actor, upload):
		err = permit(actor, access.Manage, &bucket.Bucket)
	}
	if err != nil {
		return nil, err
	}
	return upload, nil
}

// startedBy keeps a key that cannot destroy away from its user's other uploads.
func startedBy(actor access.Actor, upload *Upload) bool {
	return upload.Actor.UserID == actor.UserID && (!actor.Limits.CannotDestroy || upload.Actor.KeyID == actor.KeyID)
}

// changeUpload runs change under the lock of the upload's key. The upload is nil if it is gone.
func (s *Store) changeUpload(ctx context.Context, actor access.Actor, ref UploadRef, reads []keymap.Ref,
	change func(*keymap.Turn, *Upload) error,
) error {
	key, id, err := ref.parse()
	if err != nil {
		return err
	}
	return s.explain(ctx, s.keymap.Submit(ctx, &keymap.Op{Actor: actor, Keys: []keymap.Key{key}, Reads: reads, Decide: func(turn *keymap.Turn) error {
		if err := permit(actor, access.Write, turn.Bucket(key.Bucket)); err != nil {
			return err
		}
		upload, err := turn.Upload(key, id)
		if err == nil && upload != nil && !startedBy(actor, upload) {
			err = permit(actor, access.Configure, turn.Bucket(key.Bucket))
		}
		if err != nil {
			return err
		}
		return change(turn, upload)
	}}))
}

// AbortUpload drops an upload and its parts.
func (s *Store) AbortUpload(ctx context.Context, actor access.Actor, ref UploadRef) error {
	return s.changeUpload(ctx, actor, ref, nil, func(turn *keymap.Turn, upload *Upload) error {
		if upload == nil {
			return ErrNoSuchUpload
		}
		key := keymap.Key{Bucket: ref.Bucket, Name: ref.Key}
		turn.Log(key, turn.Next(key), history.Event{Action: "abort-upload"}, ref.ID)
		return turn.DropUpload(upload)
	})
}

func (s *Store) uploadForPart(ctx context.Context, actor access.Actor, ref UploadRef, number int) (*Upload, error) {
	if number < 1 || number > MaxParts {
		return nil, invalid("a part number must be between 1 and %d", MaxParts)
	}
	return s.Upload(ctx, actor, ref)
}

// PutPart streams a body into a part, in place of any with that number.
func (s *Store) PutPart(ctx context.Context, actor access.Actor, ref UploadRef, number int, body io.Reader, digests Digests) (stored Part, err error) {
	upload, err := s.uploadForPart(ctx, actor, ref, number)
	if err != nil {
		return stored, err
	}
	if upload.Algorithm != "" && digests.Algorithm != "" && digests.Algorithm != upload.Algorithm {
		return stored, invalid("the upload uses %s checksums, but the part has %s", upload.Algorithm, digests.Algorithm)
	}
	digests.Algorithm = cmp.Or(digests.Algorithm, upload.Algorithm)
	err = s.receive(ctx, body, digests, func() error { return nil }, func(received *keymap.NewBlob, part Part) error {
		stored = part
		stored.Number, stored.Written = number, s.keymap.Clock.Now()
		return s.changeUpload(ctx, actor, ref, nil, func(turn *keymap.Turn, upload *Upload) error {
			if upload == nil {
				return ErrNoSuchUpload
			}
			if err := charge(turn, ref.Bucket, keymap.Amount{Bytes: part.Size}); err != nil {
				return err
			}
			turn.Adopt(received)
			return turn.StorePart(upload, stored)
		})
	})
	return stored, s.explain(ctx, err)
}

// CopyPart makes a part that shares a source's bytes. They are read to find
// their digests, but not written again.
func (s *Store) CopyPart(ctx context.Context, actor access.Actor, ref UploadRef, number int, source Source) (Part, *Object, error) {
	upload, err := s.uploadForPart(ctx, actor, ref, number)
	if err != nil {
		return Part{}, nil, err
	}
	object, part, err := s.digestSource(ctx, actor, source, upload.Algorithm, true)
	if err != nil {
		return Part{}, nil, err
	}
	part.Number, part.Written = number, s.keymap.Clock.Now()
	from := keymap.Ref{Key: keymap.Key{Bucket: source.Bucket, Name: source.Key}, Seq: object.Seq}
	err = s.changeUpload(ctx, actor, ref, []keymap.Ref{from}, func(turn *keymap.Turn, upload *Upload) (err error) {
		if upload == nil {
			return ErrNoSuchUpload
		}
		version := turn.Version(from)
		if err := permitRead(actor, turn.Bucket(from.Bucket), from, version); err != nil {
			return err
		}
		if err := charge(turn, ref.Bucket, keymap.Amount{Bytes: part.Size}); err != nil {
			return err
		}
		piece := keymap.Piece{Content: version.Content, Size: version.Size, Offset: source.Offset, Length: part.Size}
		if part.Content, err = turn.Join([]keymap.Piece{piece}); err != nil {
			return err
		}
		return turn.StorePart(upload, part)
	})
	return part, object, err
}
