package blob

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/minio/minio-go/v7"
)

// longestUpload ends a repair that crashed, whose blob keeps its row.
const longestUpload = 7 * 24 * time.Hour

// Tidy aborts the multipart uploads of blobs that have been collected. A row comes before its upload, so none of them is under way.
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
		for _, upload := range page.Uploads {
			if id, isBlob := s.idOf(upload.Key); isBlob && err == nil && (slices.Contains(collected, id) || time.Since(upload.Initiated) > longestUpload) {
				err = s.abort(ctx, upload.Key, upload.UploadID)
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (s *S3) uploadsAfter(ctx context.Context, key, upload string) (minio.ListMultipartUploadsResult, error) {
	ctx, cancel := context.WithTimeout(ctx, s3Patience)
	defer cancel()
	page, err := s.client.ListMultipartUploads(ctx, s.bucket, s.prefix, key, upload, "", s3Page)
	if err == nil && page.IsTruncated && (page.NextKeyMarker == "" || page.NextKeyMarker == key && page.NextUploadIDMarker == upload) {
		err = errors.New("its list of uploads is cut short, and does not say where to go on")
	}
	return page, err
}

func (s *S3) abort(ctx context.Context, key, upload string) error {
	ctx, cancel := context.WithTimeout(ctx, s3Patience)
	defer cancel()
	if err := s.client.AbortMultipartUpload(ctx, s.bucket, key, upload); !hasCode(err, minio.NoSuchUpload) {
		return s.unavailable(err)
	}
	return nil
}
