package mirror

import (
	"cmp"
	"context"
	"iter"
	"net/http"
	"net/url"
	"sync/atomic"
	"time"

	"github.com/minio/minio-go/v7"
	"github.com/minio/minio-go/v7/pkg/credentials"
	"github.com/minio/minio-go/v7/pkg/s3utils"

	"cairn/storage/replica/internal/transport"
)

// service is a bucket at a plain S3 service.
type service struct {
	transport.Endpoint
	core    *minio.Core
	timeout time.Duration
	// unanswered is set by a write that got no reply, and may yet land out of order.
	unanswered atomic.Bool
}

func newService(to transport.Endpoint, timeout time.Duration) (*service, error) {
	address, err := url.Parse(to.URL)
	if err != nil {
		return nil, err
	}
	// Given a region, minio-go never asks for the bucket's location. It follows no redirect.
	to.Region = cmp.Or(to.Region, s3utils.GetRegionFromURL(*address), "us-east-1")
	style := minio.BucketLookupAuto
	if to.HostStyle {
		style = minio.BucketLookupDNS
	}
	s := &service{Endpoint: to, timeout: timeout}
	s.core, err = minio.NewCore(address.Host, &minio.Options{
		Creds: credentials.NewStaticV4(to.AccessKey, to.Secret, ""), Secure: address.Scheme == "https", Region: to.Region, Transport: s,
		BucketLookup: style,
		MaxRetries:   1, // That is one attempt. The link's queue retries, and checks first what the service has.
	})
	if err != nil {
		return nil, transport.Refuse("the endpoint cannot be used: %v", err)
	}
	s.core.SetS3EnableDualstack(false)
	return s, nil
}

// list yields the bucket's objects. An error comes as the last of them, but the end of ctx ends the list silently.
func (s *service) list(ctx context.Context, pageSize int) iter.Seq[minio.ObjectInfo] {
	return s.core.ListObjectsIter(ctx, s.Bucket, minio.ListObjectsOptions{Recursive: true, MaxKeys: pageSize, FetchOwner: new(false)})
}

// ping checks that the bucket is there, and that the key may list it.
func (s *service) ping(ctx context.Context) error {
	for object := range s.list(ctx, 1) {
		return translateError(object.Err)
	}
	return ctx.Err()
}

// remove deletes an object. At a service that supports If-Match, it does so only if the object still has the ETag.
func (s *service) remove(ctx context.Context, key, etag string) error {
	ctx, key = padBlankKey(ctx, key)
	remove := func(ctx context.Context) error {
		return translateError(s.core.RemoveObject(ctx, s.Bucket, key, minio.RemoveObjectOptions{}))
	}
	err := remove(withHeaders(ctx, http.Header{"If-Match": {`"` + etag + `"`}}))
	if rejectionIn(err).status == http.StatusNotImplemented {
		err = remove(ctx)
	}
	if status := rejectionIn(err).status; status == http.StatusNotFound || status == http.StatusOK {
		return nil // minio-go takes only 204 for a success.
	}
	return err
}
