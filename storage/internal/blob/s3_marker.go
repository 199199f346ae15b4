package blob

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"strings"

	"github.com/minio/minio-go/v7"
)

func (s *S3) inPlace(ctx context.Context) error {
	marker, err := s.ReadMarker(ctx)
	if err == nil && marker == "" {
		return s.unavailable(fmt.Errorf("its %s object is gone", Marker))
	}
	return err
}

// ReadMarker returns "" if there is none.
func (s *S3) ReadMarker(ctx context.Context) (string, error) {
	ctx, cancel := context.WithTimeout(ctx, s3Patience)
	defer cancel()
	body, _, _, err := s.client.GetObject(ctx, s.bucket, s.prefix+Marker, minio.GetObjectOptions{})
	if hasCode(err, minio.NoSuchKey) {
		return "", nil
	}
	if err != nil {
		return "", s.unavailable(err)
	}
	defer body.Close()
	marker, err := io.ReadAll(io.LimitReader(body, 1024))
	return string(marker), s.unavailable(err)
}

// WriteMarker leaves one that exists, on a server that has conditional writes. Read it back.
func (s *S3) WriteMarker(ctx context.Context, marker string) error {
	put := func(options minio.PutObjectOptions) error {
		_, err := s.client.PutObject(ctx, s.bucket, s.prefix+Marker, strings.NewReader(marker), int64(len(marker)), "", "", options)
		return err
	}
	ifAbsent := minio.PutObjectOptions{DisableContentSha256: true}
	ifAbsent.SetMatchETagExcept("*")
	switch err := put(ifAbsent); minio.ToErrorResponse(err).StatusCode {
	case http.StatusPreconditionFailed:
		return nil
	case http.StatusNotImplemented:
		return s.unavailable(put(minio.PutObjectOptions{DisableContentSha256: true}))
	default:
		return s.unavailable(err)
	}
}

// IsEmpty reports whether the prefix holds nothing, a folder's placeholder aside.
func (s *S3) IsEmpty(ctx context.Context) (bool, error) {
	for object := range s.client.ListObjectsIter(ctx, s.bucket, minio.ListObjectsOptions{Prefix: s.prefix, Recursive: true, MaxKeys: 2}) {
		if object.Err != nil || object.Key != s.prefix {
			return false, s.unavailable(object.Err)
		}
	}
	return true, ctx.Err()
}
