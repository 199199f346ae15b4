package storage

import (
	"context"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/paging"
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
