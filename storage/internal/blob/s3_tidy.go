package blob

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/minio/minio-go/v7"
)

// longestUpload is the age at which Tidy aborts an upload even though its blob still has a row. A repair
// that crashed leaves such an upload.
const longestUpload = 7 * 24 * time.Hour

// Tidy aborts the multipart uploads of blobs that have been collected. A blob's row is inserted before its
// upload begins, so an upload without a row cannot be in progress.
func (s *S3) Tidy(ctx context.Context, unknown func(context.Context, []ID) ([]ID, error)) error {
	page := minio.ListMultipartUploadsResult{IsTruncated: true}
	for page.IsTruncated {
		var err error
		if page, err = s.uploadsAfter(ctx, page.NextKeyMarker, page.NextUploadIDMarker); err != nil {
			return s.unavailable(err)
		}
		var ids []ID
		for _, upload := range page.Uploads {
			if id, isBlob := s.idOf(upload.Key); isBlob {
				ids = append(ids, id)
			}
		}
		collected, err := unknown(ctx, ids)
		if err != nil {
			return err
		}
		for _, upload := range page.Uploads {
			id, isBlob := s.idOf(upload.Key)
			abandoned := slices.Contains(collected, id) || time.Since(upload.Initiated) > longestUpload
			if !isBlob || !abandoned {
				continue
			}
			if err := s.abort(ctx, upload.Key, upload.UploadID); err != nil {
				return err
			}
		}
	}
	return nil
}

func (s *S3) uploadsAfter(ctx context.Context, key, upload string) (minio.ListMultipartUploadsResult, error) {
	ctx, cancel := context.WithTimeout(ctx, s3Timeout)
	defer cancel()
	page, err := s.client.ListMultipartUploads(ctx, s.bucket, s.prefix, key, upload, "", s3Page)
	if err == nil && page.IsTruncated && (page.NextKeyMarker == "" || page.NextKeyMarker == key && page.NextUploadIDMarker == upload) {
		err = errors.New("its list of uploads is cut short, and does not say where to go on")
	}
	return page, err
}

func (s *S3) abort(ctx context.Context, key, upload string) error {
	ctx, cancel := context.WithTimeout(ctx, s3Timeout)
	defer cancel()
	if err := s.client.AbortMultipartUpload(ctx, s.bucket, key, upload); !hasCode(err, minio.NoSuchUpload) {
		return s.unavailable(err)
	}
	return nil
}
