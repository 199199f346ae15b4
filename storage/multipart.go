package storage

import (
	"context"

	"cairn/storage/access"
	"cairn/storage/checksum"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/change"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/valid"
)

// MaxParts is the highest part number.
const MaxParts = 10_000

// NewUpload describes a multipart upload to start.
type NewUpload struct {
	Bucket, Key string
	Metadata    Metadata
	Tags        map[string]string
	ACL         access.ACL
	// Algorithm is computed for every part, and for the finished object.
	Algorithm checksum.Algorithm
	// FullObject makes the object's checksum that of its bytes, which only a CRC can be.
	FullObject bool
	// FileSize, if known, lets ResumeUpload find the upload again.
	FileSize int64
}

// UploadRef names an upload.
type UploadRef struct{ Bucket, Key, ID string }

func (r UploadRef) parse() (keymap.Key, history.Seq, error) {
	key := keymap.Key{Bucket: r.Bucket, Name: r.Key}
	if err := valid.KeyIn(r.Bucket, r.Key); err != nil {
		return key, history.Seq{}, err
	}
	id, err := history.ParseSeq(r.ID)
	if err != nil {
		return key, history.Seq{}, errs.NoSuchUpload
	}
	return key, id, nil
}

// StartUpload begins a multipart upload. Nothing can be read until it is completed.
func (s *Store) StartUpload(ctx context.Context, actor access.Actor, request NewUpload) (*Upload, error) {
	if err := valid.KeyIn(request.Bucket, request.Key); err != nil {
		return nil, err
	}
	metadata, err := checkDescription(request.Metadata, request.Tags, request.ACL)
	if err != nil {
		return nil, err
	}
	if request.FullObject && !request.Algorithm.Joinable() {
		return nil, errs.Invalid("a full-object checksum of a multipart upload must be a CRC")
	}
	key := keymap.Key{Bucket: request.Bucket, Name: request.Key}
	upload := &Upload{Key: request.Key, Actor: keymap.Remembered(actor)}
	upload.UploadDescription = keymap.UploadDescription{
		Metadata: metadata, Tags: request.Tags, ACL: request.ACL, Algorithm: request.Algorithm, FullObject: request.FullObject,
	}
	upload.FileSize = request.FileSize
	err = s.submitWrite(ctx, access.PutObject, &keymap.Op{Actor: actor, Keys: []keymap.Key{key}, Decide: func(turn *keymap.Turn) error {
		if err := permit.Sharing(actor, turn.Bucket(key.Bucket), key.Name, request.ACL); err != nil {
			return err
		}
		if err := turn.AdmitContent(); err != nil {
			return err
		}
		upload.ID = turn.Next(key)
		upload.Owner = change.OwnerFor(actor, turn.Bucket(key.Bucket))
		return turn.StartUpload(key, upload)
	}})
	return upload, s.core.Explain(ctx, err)
}

// Upload returns an unfinished upload to someone who may write its key.
func (s *Store) Upload(ctx context.Context, actor access.Actor, ref UploadRef) (*Upload, error) {
	return s.findUpload(ctx, actor, access.PutObject, ref)
}

// findUpload loads an upload for an action on its key. Only those who manage the bucket see other people's uploads.
func (s *Store) findUpload(ctx context.Context, actor access.Actor, action access.Action, ref UploadRef) (*Upload, error) {
	bucket, err := s.BucketForKey(ctx, actor, action, ref.Bucket, ref.Key)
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
		return nil, s.core.Explain(ctx, err)
	case upload == nil:
		return nil, errs.NoSuchUpload
	case startedBy(actor, upload):
		return upload, nil
	}
	if err := permit.OnKey(actor, access.Manage, &bucket.Bucket, ref.Key); err != nil {
		return nil, err
	}
	return upload, nil
}

// startedBy reports whether an upload is the actor's own. An access key that cannot destroy owns only the uploads
// that it started, and not its user's others.
func startedBy(actor access.Actor, upload *Upload) bool {
	return upload.Actor.UserID == actor.UserID && (!actor.Limits.CannotDestroy || upload.Actor.KeyID == actor.KeyID)
}

// changeUpload runs change under the lock of the upload's key. The upload is nil if it is gone.
func (s *Store) changeUpload(ctx context.Context, actor access.Actor, action access.Action, ref UploadRef, reads []keymap.Ref,
	change func(*keymap.Turn, *Upload) error,
) error {
	key, id, err := ref.parse()
	if err != nil {
		return err
	}
	decide := func(turn *keymap.Turn) error {
		bucket := turn.Bucket(key.Bucket)
		if err := permit.OnKey(actor, action, bucket, key.Name); err != nil {
			return err
		}
		upload, err := turn.Upload(key, id)
		if err != nil {
			return err
		}
		if upload != nil && !startedBy(actor, upload) {
			if err := permit.OnKey(actor, access.Configure, bucket, key.Name); err != nil {
				return err
			}
		}
		return change(turn, upload)
	}
	op := &keymap.Op{Actor: actor, Keys: []keymap.Key{key}, Reads: reads, Decide: decide}
	return s.core.Explain(ctx, s.submitWrite(ctx, action, op))
}

// AbortUpload drops an upload and its parts.
func (s *Store) AbortUpload(ctx context.Context, actor access.Actor, ref UploadRef) error {
	return s.changeUpload(ctx, actor, access.AbortMultipartUpload, ref, nil, func(turn *keymap.Turn, upload *Upload) error {
		if upload == nil {
			return errs.NoSuchUpload
		}
		key := keymap.Key{Bucket: ref.Bucket, Name: ref.Key}
		turn.Log(key, turn.Next(key), history.Event{Action: history.UploadAborted}, ref.ID)
		return turn.DropUpload(upload)
	})
}
