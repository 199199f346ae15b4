package replica

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"sync/atomic"
	"time"

	"github.com/minio/minio-go/v7"
	"github.com/minio/minio-go/v7/pkg/credentials"
	"github.com/minio/minio-go/v7/pkg/s3utils"

	"cairn/storage/integrity"
)

// service is a bucket at a plain S3 service.
type service struct {
	Endpoint
	core     *minio.Core
	patience time.Duration
	// unanswered is set by a write that got no reply, and may yet land out of order.
	unanswered atomic.Bool
}

func newService(to Endpoint, patience time.Duration) (*service, error) {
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
	s := &service{Endpoint: to, patience: patience}
	s.core, err = minio.NewCore(address.Host, &minio.Options{
		Creds: credentials.NewStaticV4(to.AccessKey, to.Secret, ""), Secure: address.Scheme == "https", Region: to.Region, Transport: s,
		BucketLookup: style,
		MaxRetries:   1, // That is one attempt. The queue retries, and looks first.
	})
	if err != nil {
		return nil, refuse("the endpoint cannot be used: %v", err)
	}
	s.core.SetS3EnableDualstack(false)
	return s, nil
}

// rejection is an error that the service answered with.
type rejection struct {
	Refusal
	status int
	code   string
}

func (r rejection) Unwrap() error { return r.Refusal }

func rejectionIn(err error) rejection {
	rejected, _ := errors.AsType[rejection](err)
	return rejected
}

// isFinal reports an answer that trying again soon will not change.
func (r rejection) isFinal() bool {
	return r.status/100 == 4 && r.status != http.StatusRequestTimeout && r.status != http.StatusTooManyRequests && r.code != "RequestTimeout"
}

// outcomeOf makes an error of minio-go's fit to store and to show.
func outcomeOf(err error) error {
	if err == nil {
		return nil
	}
	if failed, ok := errors.AsType[*url.Error](err); ok {
		return fmt.Errorf("%w: %s", ErrUnreachable, integrity.Describe(failed.Err))
	}
	answer := minio.ToErrorResponse(err)
	if answer.StatusCode == 0 {
		return Refusal(integrity.Describe(err))
	}
	if answer.StatusCode/100 == 3 {
		answer.Message = "redirects are not followed; check the endpoint and the region"
	}
	return rejection{Refusal(integrity.Describe(refuse("the service answered %s: %s", answer.Code, answer.Message))), answer.StatusCode, answer.Code}
}

// reach checks that the bucket is there, and that the key may list it.
func (s *service) reach(ctx context.Context) error {
	for object := range s.list(ctx, 1) {
		return outcomeOf(object.Err)
	}
	return ctx.Err()
}

// remove deletes an object, provided that it still has an ETag if the service can tell.
func (s *service) remove(ctx context.Context, key, etag string) error {
	ctx, key = padded(ctx, key)
	remove := func(ctx context.Context) error {
		return outcomeOf(s.core.RemoveObject(ctx, s.Bucket, key, minio.RemoveObjectOptions{}))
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
