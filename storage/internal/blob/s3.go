package blob

import (
	"context"
	"fmt"
	"net/http"
	"path"
	"time"

	"github.com/google/uuid"
	"github.com/minio/minio-go/v7"
	"github.com/minio/minio-go/v7/pkg/credentials"
	"golang.org/x/sync/errgroup"
)

const (
	s3Attempts = 3
	s3Parallel = 8
	s3Page     = 1000
	// s3Timeout is how long a transfer may make no progress.
	s3Timeout = time.Minute
)

// S3 keeps each blob in an object, under a prefix of its own in a bucket.
type S3 struct {
	Address
	client *minio.Core
	// scratch is the directory in which a part waits to be sent.
	scratch string
}

// NewS3 sets up a client without making any request. Because it is given static credentials and a region,
// the client never looks either up on the network.
func NewS3(address Address, scratch string) (*S3, error) {
	client, err := minio.NewCore(address.endpoint.Host, &minio.Options{
		Creds:  credentials.NewStaticV4(address.credentials.AccessKey, address.credentials.SecretKey, ""),
		Secure: address.endpoint.Scheme == "https", Region: address.region, MaxRetries: s3Attempts,
		BucketLookup: address.style,
	})
	if err != nil {
		return nil, err
	}
	client.SetS3EnableDualstack(false) // Or it would call another of Amazon's hosts than the one named.
	return &S3{Address: address, client: client, scratch: scratch}, nil
}

// Path is a blob's URL.
func (s *S3) Path(id ID) string { return s.String() + "/" + relativePath(id) }

func (s *S3) key(id ID) string { return s.prefix + relativePath(id) }

func (s *S3) idOf(key string) (ID, bool) {
	id, err := uuid.Parse(path.Base(key))
	return id, err == nil && key == s.key(id)
}

// unavailable turns a failure into ErrUnavailable, and nil into nil. It keeps only the cause's text, since
// the cause's type could be mistaken for a failure of the database or the end of a file.
func (s *S3) unavailable(cause error) error {
	if cause == nil {
		return nil
	}
	return fmt.Errorf("%w: %s: %s", ErrUnavailable, s.Address, cause.Error())
}

func hasCode(err error, code string) bool { return minio.ToErrorResponse(err).Code == code }

// readFailure returns the error to report for a failed read. It checks the marker before it calls a blob
// missing, since a proxy can answer 404 too.
func (s *S3) readFailure(ctx context.Context, id ID, cause error) error {
	if !hasCode(cause, minio.NoSuchKey) {
		return s.unavailable(cause)
	}
	if err := s.checkMarker(ctx); err != nil {
		return err
	}
	return errMissing(id)
}

func (s *S3) Measure(ctx context.Context, id ID) (int64, error) {
	object, err := s.client.StatObject(ctx, s.bucket, s.key(id), minio.StatObjectOptions{})
	return object.Size, s.readFailure(ctx, id, err)
}

func (s *S3) Remove(ctx context.Context, ids ...ID) error {
	if err := s.checkMarker(ctx); err != nil {
		return err
	}
	removals, ctx := errgroup.WithContext(ctx)
	removals.SetLimit(s3Parallel)
	for _, id := range ids {
		removals.Go(func() error {
			err := s.client.RemoveObject(ctx, s.bucket, s.key(id), minio.RemoveObjectOptions{})
			if hasCode(err, minio.NoSuchKey) || minio.ToErrorResponse(err).StatusCode == http.StatusOK {
				return nil // minio-go takes only 204 for a success.
			}
			return s.unavailable(err)
		})
	}
	return removals.Wait()
}

func (s *S3) Walk(ctx context.Context, visit func([]ID) error) error {
	var ids []ID
	for object := range s.client.ListObjectsIter(ctx, s.bucket, minio.ListObjectsOptions{Prefix: s.prefix, Recursive: true}) {
		if object.Err != nil {
			return s.unavailable(object.Err)
		}
		if id, isBlob := s.idOf(object.Key); isBlob {
			ids = append(ids, id)
		}
		if len(ids) == s3Page {
			if err := visit(ids); err != nil {
				return err
			}
			ids = nil
		}
	}
	if err := ctx.Err(); err != nil { // A cancelled listing ends without reporting an error.
		return err
	}
	return visit(ids)
}
