package replica

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"time"

	"github.com/minio/minio-go/v7/pkg/signer"

	"cairn/storage/internal/blob"
	"cairn/storage/replica/internal/transport"
)

// Call is one request to another site.
type Call struct {
	Op   string
	Line []byte
	// Content, unless nil, is Size bytes that follow the line.
	Content io.Reader
	Size    int64
	// Timeout is how long the call may go without moving a byte.
	Timeout time.Duration
}

// Caller makes calls, and returns their replies' bodies.
type Caller func(context.Context, Call) (io.ReadCloser, error)

func overHTTP(endpoint Endpoint) Caller {
	return func(ctx context.Context, call Call) (reply io.ReadCloser, err error) {
		if call.Content != nil { // The content cannot be read twice, so the caller has to retry.
			return postWatched(ctx, endpoint, call)
		}
		err = retrying(ctx, min(retryWithin, call.Timeout), func() (err error) {
			reply, err = postWatched(ctx, endpoint, call)
			return err
		})
		return reply, err
	}
}

func postWatched(ctx context.Context, endpoint Endpoint, call Call) (io.ReadCloser, error) {
	ctx, watch := transport.NewWatchdog(ctx, call.Timeout, call.Size)
	body, err := post(ctx, endpoint, call, watch)
	if err != nil {
		return nil, errors.Join(err, watch.Close())
	}
	return watch.WatchReply(body), nil
}

func post(ctx context.Context, endpoint Endpoint, call Call, watch *transport.Watchdog) (io.ReadCloser, error) {
	lineDigest := fmt.Sprintf("%x", sha256.Sum256(call.Line))
	var body io.Reader = bytes.NewReader(call.Line)
	payloadDigest := lineDigest
	if call.Content != nil {
		// Signing a blob's bytes would mean reading them twice. The receiver checks them against the blob's own checksums.
		body = io.MultiReader(body, call.Content)
		payloadDigest = "UNSIGNED-PAYLOAD"
	}
	target := endpoint.URL + "/" + url.PathEscape(endpoint.Bucket) + "?replica=" + call.Op
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, target, watch.Watch(body))
	if err != nil {
		return nil, err
	}
	request.ContentLength = int64(len(call.Line)) + call.Size
	request.Header.Set("X-Amz-Content-Sha256", payloadDigest)
	request.Header.Set(LineDigestHeader, lineDigest)
	response, err := transport.Client().Do(signer.SignV4(*request, endpoint.AccessKey, endpoint.Secret, "", cmp.Or(endpoint.Region, "us-east-1")))
	switch {
	case errors.Is(err, blob.ErrDamaged): // The fault is in this site's blob, and not in the network.
		return nil, err
	case err != nil:
		return nil, fmt.Errorf("%w: %w", ErrUnreachable, cmp.Or(context.Cause(ctx), errors.Unwrap(err), err))
	case response.StatusCode == http.StatusOK:
		return response.Body, nil
	}
	defer response.Body.Close()
	return nil, failureOf(response)
}

func failureOf(response *http.Response) error {
	var failure struct{ Code, Message string }
	_ = xml.NewDecoder(io.LimitReader(response.Body, 4096)).Decode(&failure) // A proxy's error has no such body.
	switch {
	case failure.Code == "" || response.StatusCode == http.StatusServiceUnavailable:
		return fmt.Errorf("%w: it answered %s", ErrUnreachable, response.Status)
	case failure.Code == "NotImplemented" || failure.Code == "MethodNotAllowed":
		return refuse("the other site is not a Cairn (it answered %s); link it as a plain S3 service", failure.Code)
	}
	return refuse("the other site answered %s: %s", failure.Code, failure.Message)
}

const (
	maxTries = 4
	// retryWithin is short, so that a call that has timed out is not waited for a second time.
	retryWithin = time.Second
)

// retrying repeats a call that was cut off soon after it began. That is safe, since every call may arrive twice.
// One lost connection should cost neither a client's write nor a whole reconciliation.
func retrying(ctx context.Context, within time.Duration, call func() error) error {
	began := time.Now()
	for try := 1; ; try++ {
		err := call()
		if !errors.Is(err, ErrUnreachable) || try == maxTries || ctx.Err() != nil || time.Since(began) >= within {
			return err
		}
	}
}
