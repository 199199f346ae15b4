package blob

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"strings"

	"github.com/minio/minio-go/v7"
)

// Probe implements Backend.
func (s *S3) Probe(ctx context.Context) error { return s.checkMarker(ctx) }

// checkMarker returns ErrUnavailable unless the store answers and has a marker.
func (s *S3) checkMarker(ctx context.Context) error {
	marker, err := s.ReadMarker(ctx)
	if err != nil {
		return err
	}
	if marker == "" {
		return s.unavailable(fmt.Errorf("its %s object is gone", Marker))
	}
	return nil
}

// ReadMarker returns the text of the store's marker, or "" if there is none.
func (s *S3) ReadMarker(ctx context.Context) (string, error) {
	ctx, cancel := context.WithTimeout(ctx, s3Timeout)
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

// WriteMarker writes the store's marker. On a server that has conditional writes, it leaves an existing
// marker alone and still succeeds, so the caller must read the marker back.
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
