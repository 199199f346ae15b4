// Package transport is what links to other Cairns and links to plain S3 services
// have in common: the address, the HTTP client, its timeout and the errors.
package transport

import (
	"fmt"
	"io"
	"net/http"
	"sync"
	"time"

	"github.com/minio/minio-go/v7"
)

// Endpoint is a bucket at another site, with the key to use there.
type Endpoint struct {
	URL, Bucket, Region, AccessKey, Secret string
	// HostStyle calls a plain service at BUCKET.HOST instead of HOST/BUCKET.
	HostStyle bool
}

// Refusal is an error that is fit to show, and that an admin can act on.
type Refusal string

func (r Refusal) Error() string { return string(r) }

// Refuse formats a Refusal.
func Refuse(format string, args ...any) error { return Refusal(fmt.Sprintf(format, args...)) }

// ErrUnreachable reports a site that gave no answer, or none about the call itself.
const ErrUnreachable Refusal = "the other site cannot be reached"

// Client returns the HTTP client of all links. It has minio-go's TLS settings, which read SSL_CERT_FILE
// on every system. They also keep it to HTTP/1, in which giving up on a call closes its connection,
// so that a dead connection is not used again.
var Client = sync.OnceValue(func() *http.Client {
	secure, _ := minio.DefaultTransport(true) // It never fails.
	return &http.Client{
		Transport: &http.Transport{
			Proxy: http.ProxyFromEnvironment, TLSClientConfig: secure.TLSClientConfig, MaxIdleConnsPerHost: 64, IdleConnTimeout: 20 * time.Second,
		},
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}
})

// ReadCloser reads from one thing and closes another.
type ReadCloser struct {
	io.Reader
	io.Closer
}
