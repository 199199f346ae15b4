package storage

import (
	"context"
	"slices"
	"strings"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/paging"
	"cairn/storage/valid"
)

// ListedUpload is an upload, or a folder of them whose name is in Key.
type ListedUpload struct {
	Upload
	Folder bool
}

// Uploads lists unfinished uploads by key and then by age. With afterID it
// resumes within the key query.After.
func (s *Store) Uploads(ctx context.Context, actor access.Actor, query ListQuery, afterID string) (paging.Page[ListedUpload], error) {
	bucket, within, err := s.listable(ctx, actor, access.ListBucketMultipartUploads, query)
	if err != nil {
		return paging.Page[ListedUpload]{}, err
	}
	after, _ := history.ParseSeq(afterID) // As in S3, an id that names nothing skips the key.
	var listed []ListedUpload
	for more := true; more && len(listed) < within.Limit; {
		uploads, err := s.keymap.Uploads(ctx, bucket.ID, within, after)
		if err != nil {
			return paging.Page[ListedUpload]{}, s.core.Explain(ctx, err)
		}
		for _, upload := range uploads {
			if folder := within.FolderOf(upload.Key); folder == "" {
				listed = append(listed, ListedUpload{Upload: upload})
			} else if len(listed) == 0 || listed[len(listed)-1].Key != folder {
				listed = append(listed, ListedUpload{Upload: Upload{Key: folder}, Folder: true})
			}
			within.After = upload.Key
			after = upload.ID
		}
		more = len(uploads) == within.Limit
	}
	return paging.Cut(listed, within.Limit-1, func(u ListedUpload) string { return u.Key }), nil
}

// Parts returns an upload with up to limit of its parts, from past a number.
func (s *Store) Parts(ctx context.Context, actor access.Actor, ref UploadRef, after, limit int) (*Upload, []Part, error) {
	upload, err := s.findUpload(ctx, actor, access.ListMultipartUploadParts, ref)
	if err != nil {
		return nil, nil, err
	}
	parts, err := s.keymap.Parts(ctx, upload.ID, min(after, MaxParts), limit)
	return upload, parts, s.core.Explain(ctx, err)
}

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

// uploadsGlancedAt is how many of a bucket's uploads HasUnfinishedUploads reads.
const uploadsGlancedAt = 100

// HasUnfinishedUploads reports cheaply whether UnfinishedUploads would list any. If the bucket has very many, it
// assumes that one of them is the actor's.
func (s *Store) HasUnfinishedUploads(ctx context.Context, actor access.Actor, bucket *Bucket) (bool, error) {
	if !May(actor, access.ListBucketMultipartUploads, bucket, nil) {
		return false, nil
	}
	uploads, err := s.keymap.Uploads(ctx, bucket.ID, keymap.Range{Limit: uploadsGlancedAt}, history.Seq{})
	if err != nil {
		return false, s.core.Explain(ctx, err)
	}
	if len(uploads) == uploadsGlancedAt || May(actor, access.Manage, bucket, nil) {
		return len(uploads) > 0, nil
	}
	return slices.ContainsFunc(uploads, func(upload Upload) bool { return startedBy(actor, &upload) }), nil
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
