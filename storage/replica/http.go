package replica

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"sync"
	"time"

	"github.com/minio/minio-go/v7"
	"github.com/minio/minio-go/v7/pkg/signer"

	"cairn/storage/internal/blob"
)

// Endpoint is a bucket at another site, with the key to use there.
type Endpoint struct {
	URL, Bucket, Region, AccessKey, Secret string
	// HostStyle calls a plain service at BUCKET.HOST instead of HOST/BUCKET.
	HostStyle bool
}

// Call is one request to another site.
type Call struct {
	Op   string
	Line []byte
	// Content, unless nil, is Size bytes that follow the line.
	Content io.Reader
	Size    int64
	// Timeout is how long it may go without moving a byte.
	Timeout time.Duration
}

// Caller makes calls, and returns their replies' bodies.
type Caller func(context.Context, Call) (io.ReadCloser, error)

// ErrUnreachable reports a site that gave no answer, or none about the call itself.
const ErrUnreachable Refusal = "the other site cannot be reached"

// client has minio-go's TLS settings, which read SSL_CERT_FILE on every system. They also keep it
// to HTTP/1, in which giving up on a call closes its connection, so that a dead one is not used again.
var client = sync.OnceValue(func() *http.Client {
	secure, _ := minio.DefaultTransport(true) // It never fails.
	return &http.Client{
		Transport: &http.Transport{
			Proxy: http.ProxyFromEnvironment, TLSClientConfig: secure.TLSClientConfig, MaxIdleConnsPerHost: 64, IdleConnTimeout: 20 * time.Second,
		},
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}
})

func overHTTP(endpoint Endpoint) Caller {
	return func(ctx context.Context, call Call) (reply io.ReadCloser, err error) {
		if call.Content != nil { // It cannot be read twice.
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
	ctx, watch := newWatchdog(ctx, call.Timeout, call.Size)
	body, err := post(ctx, endpoint, call, watch)
	if err != nil {
		return nil, errors.Join(err, watch.Close())
	}
	watch.body = body
	return readCloser{watch.over(body), watch}, nil
}

func post(ctx context.Context, endpoint Endpoint, call Call, watch *watchdog) (io.ReadCloser, error) {
	hash := sha256.Sum256(call.Line)
	body, signed := io.Reader(bytes.NewReader(call.Line)), hex.EncodeToString(hash[:])
	if call.Content != nil {
		// Signing them would take a second reading. They are checked against the blob's own checksums.
		body, signed = io.MultiReader(body, call.Content), "UNSIGNED-PAYLOAD"
	}
	target := endpoint.URL + "/" + url.PathEscape(endpoint.Bucket) + "?replica=" + call.Op
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, target, watch.over(body))
	if err != nil {
		return nil, err
	}
	request.ContentLength = int64(len(call.Line)) + call.Size
	request.Header.Set("X-Amz-Content-Sha256", signed)
	request.Header.Set(LineDigestHeader, hex.EncodeToString(hash[:]))
	response, err := client().Do(signer.SignV4(*request, endpoint.AccessKey, endpoint.Secret, "", cmp.Or(endpoint.Region, "us-east-1")))
	switch {
	case errors.Is(err, blob.ErrDamaged):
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
