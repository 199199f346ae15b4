package storage

import (
	"cmp"
	"context"
	"fmt"
	"io"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/internal/change"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
)

func (s *Store) uploadForPart(ctx context.Context, actor access.Actor, ref UploadRef, number int) (*Upload, error) {
	if number < 1 || number > MaxParts {
		return nil, errs.Invalid("a part number must be between 1 and %d", MaxParts)
	}
	upload, err := s.Upload(ctx, actor, ref)
	if err != nil || startedBy(actor, upload) {
		return upload, err
	}
	// Adding to someone else's upload takes more than seeing it. Asking now keeps a refused part off the disk.
	if _, err := s.BucketForKey(ctx, actor, access.Configure, ref.Bucket, ref.Key); err != nil {
		return nil, err
	}
	return upload, nil
}

// chargePart takes room in the quota for a part, less the one that it replaces.
func chargePart(turn *keymap.Turn, bucket string, upload *Upload, part Part) error {
	if !turn.Bucket(bucket).Quota.Limits() {
		return nil
	}
	replaced, err := turn.PartSize(upload, part.Number)
	if err != nil {
		return err
	}
	return change.Charge(turn, bucket, keymap.Amount{Bytes: part.Size - replaced})
}

// PutPart streams a body into a part, in place of any with that number.
func (s *Store) PutPart(ctx context.Context, actor access.Actor, ref UploadRef, number int, body io.Reader, digests Digests) (stored Part, err error) {
	upload, err := s.uploadForPart(ctx, actor, ref, number)
	if err != nil {
		return stored, err
	}
	if upload.Algorithm != "" && digests.Algorithm != "" && digests.Algorithm != upload.Algorithm {
		return stored, fmt.Errorf("%w: the upload uses %s, but the part has %s", errs.InvalidChecksum, upload.Algorithm, digests.Algorithm)
	}
	digests.Algorithm = cmp.Or(digests.Algorithm, upload.Algorithm)
	err = s.receive(ctx, body, digests, func() error { return nil }, func(received *keymap.NewBlob, part Part) error {
		stored = part
		stored.Number = number
		stored.Written = s.keymap.Clock.Now()
		return s.changeUpload(ctx, actor, access.PutObject, ref, nil, func(turn *keymap.Turn, upload *Upload) error {
			if upload == nil {
				return errs.NoSuchUpload
			}
			if err := chargePart(turn, ref.Bucket, upload, stored); err != nil {
				return err
			}
			turn.Adopt(received)
			return turn.StorePart(upload, stored)
		})
	})
	return stored, s.core.Explain(ctx, err)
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
	part.Number = number
	part.Written = s.keymap.Clock.Now()
	from := keymap.Ref{Key: keymap.Key{Bucket: source.Bucket, Name: source.Key}, Seq: object.Seq}
	err = s.changeUpload(ctx, actor, access.PutObject, ref, []keymap.Ref{from}, func(turn *keymap.Turn, upload *Upload) (err error) {
		if upload == nil {
			return errs.NoSuchUpload
		}
		version := turn.Version(from)
		if err := permit.Read(actor, turn.Bucket(from.Bucket), from, version); err != nil {
			return err
		}
		if err := turn.AdmitContent(); err != nil {
			return err
		}
		if err := chargePart(turn, ref.Bucket, upload, part); err != nil {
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
