package storage

import (
	"context"
	"strings"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/paging"
	"cairn/storage/valid"
)

// UnfinishedUpload is an upload, and how far it has come.
type UnfinishedUpload struct {
	Upload
	keymap.UploadProgress
}

// UnfinishedUploads lists a bucket's uploads by key, each with its progress.
// Only those who manage the bucket see other people's.
func (s *Store) UnfinishedUploads(ctx context.Context, actor access.Actor, name, after string, limit int) (paging.Page[UnfinishedUpload], error) {
	afterID, afterKey, _ := strings.Cut(after, "/")
	bucket, within, err := s.listable(ctx, actor, access.ListBucketMultipartUploads, ListQuery{Bucket: name, After: afterKey, Limit: limit})
	if err != nil {
		return paging.Page[UnfinishedUpload]{}, err
	}
	manages := permit.InBucket(actor, access.Manage, &bucket.Bucket) == nil
	id, _ := history.ParseSeq(afterID)
	var found []UnfinishedUpload
	for more := true; more && len(found) < within.Limit; {
		uploads, err := s.keymap.Uploads(ctx, bucket.ID, within, id)
		if err != nil {
			return paging.Page[UnfinishedUpload]{}, s.core.Explain(ctx, err)
		}
		for _, upload := range uploads {
			within.After = upload.Key
			id = upload.ID
			if !manages && !startedBy(actor, &upload) {
				continue
			}
			progress, err := s.keymap.UploadProgress(ctx, upload.ID)
			if err != nil {
				return paging.Page[UnfinishedUpload]{}, s.core.Explain(ctx, err)
			}
			found = append(found, UnfinishedUpload{Upload: upload, UploadProgress: progress})
		}
		more = len(uploads) == within.Limit
	}
	return paging.Cut(found, within.Limit-1, func(u UnfinishedUpload) string { return u.ID.String() + "/" + u.Key }), nil
}

// ResumeUpload returns the actor's unfinished upload of a file with this key and
// FileSize, or else starts one. An upload of another size is of a file that has
// changed, and is aborted.
func (s *Store) ResumeUpload(ctx context.Context, actor access.Actor, request NewUpload) (*Upload, error) {
	bucket, err := s.BucketForKey(ctx, actor, access.PutObject, request.Bucket, request.Key)
	if err != nil {
		return nil, err
	}
	if err := valid.Key(request.Key); err != nil {
		return nil, err
	}
	if request.FileSize <= 0 {
		return nil, errs.Invalid("a file that is sent in parts needs a size")
	}
	if request.FileSize > MaxObjectBytes {
		return nil, errTooManyBytes
	}
	earlier, err := s.keymap.FileUpload(ctx, bucket.ID, request.Key, actor.UserID)
	if err != nil || earlier != nil && earlier.FileSize == request.FileSize {
		return earlier, s.core.Explain(ctx, err)
	}
	if earlier != nil {
		if err := s.AbortUpload(ctx, actor, UploadRef{Bucket: request.Bucket, Key: request.Key, ID: earlier.ID.String()}); err != nil {
			return nil, err
		}
	}
	return s.StartUpload(ctx, actor, request)
}
