package bench_test

import (
	"crypto/md5"
	"crypto/rand"
	"fmt"
	"io"
	"net/http"
	"net/netip"
	"net/url"
	"os"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"golang.org/x/sync/errgroup"

	"cairn/e2e/harness"
)

// endpoint is a bucket that keeps versions, at Cairn or at a peer.
type endpoint struct {
	b       *testing.B
	name    string
	address string
	bucket  string
	key     harness.Key
}

// withNewBucket returns the endpoint with an empty bucket of its own.
func (e endpoint) withNewBucket(b *testing.B) *endpoint {
	e.b, e.bucket = b, "bench-"+strings.ToLower(rand.Text()[:10])
	e.put("", nil)
	e.put("?versioning", []byte(`<VersioningConfiguration><Status>Enabled</Status></VersioningConfiguration>`))
	return &e
}

// peers reads PEERS, a comma-separated list of NAME=http://KEY:SECRET@127.0.0.1:PORT.
func peers(b *testing.B) (found []endpoint) {
	for entry := range strings.FieldsFuncSeq(os.Getenv("PEERS"), func(r rune) bool { return r == ',' }) {
		name, target, _ := strings.Cut(entry, "=")
		parsed, err := url.Parse(target)
		harness.Must(b, err)
		if address, err := netip.ParseAddrPort(parsed.Host); err != nil || !address.Addr().IsLoopback() || parsed.Scheme != "http" {
			b.Fatalf("the peer %s must be plain HTTP at a loopback address and port, such as 127.0.0.1:9100", name)
		}
		secret, _ := parsed.User.Password()
		found = append(found, endpoint{name: name, address: parsed.Host, key: harness.Key{ID: parsed.User.Username(), Secret: secret}})
	}
	return found
}

// with runs work on a connection of its own, and ends the benchmark if it fails.
func (e *endpoint) with(work func(*client) error) {
	e.b.Helper()
	e.spread(1, 1, func(c *client, _ int) error { return work(c) })
}

// spread does count things over some connections, and returns how many it did a second.
func (e *endpoint) spread(connections, count int, do func(c *client, i int) error) float64 {
	e.b.Helper()
	rate, err := e.spreadWhile(connections, func(i int) bool { return i < count }, do)
	if err != nil {
		e.b.Fatalf("%s: %v", e.name, err)
	}
	return rate
}

func (e *endpoint) spreadWhile(connections int, more func(i int) bool, do func(c *client, i int) error) (rate float64, err error) {
	var next, done atomic.Int64
	workers, ctx := errgroup.WithContext(e.b.Context())
	began := time.Now()
	for range connections {
		workers.Go(func() (err error) {
			c := &client{address: e.address, bucket: e.bucket, key: e.key}
			defer c.close()
			for i := int(next.Add(1)) - 1; more(i) && err == nil && ctx.Err() == nil; i = int(next.Add(1)) - 1 {
				err = do(c, i)
				done.Add(1)
			}
			return err
		})
	}
	err = workers.Wait()
	return float64(done.Load()) / time.Since(began).Seconds(), err
}

// median is the median of so many calls in a row, in milliseconds.
func (e *endpoint) median(count int, do func(c *client, i int) error) float64 {
	e.b.Helper()
	var calls timings
	e.spread(1, count, func(c *client, i int) (err error) {
		calls.measure(func() { err = do(c, i) })
		return err
	})
	return calls.milliseconds(50)
}

func (e *endpoint) put(target string, body []byte, header ...string) (reply http.Header) {
	e.b.Helper()
	e.with(func(c *client) (err error) {
		reply, err = c.call(http.MethodPut, target, body, io.Discard, header...)
		return err
	})
	return reply
}

func (e *endpoint) expect(key string, content []byte) {
	e.b.Helper()
	e.with(func(c *client) error { return c.expect(key, content) })
}

// payload is content with the ETag that a put of it must get.
type payload struct {
	content []byte
	etag    string
}

func payloadOf(size int) payload {
	content := noise(size)
	return payload{content: content, etag: fmt.Sprintf(`"%x"`, md5.Sum(content))}
}

var small = payloadOf(4 << 10)

func (c *client) store(key string, p payload) error {
	reply, err := c.call(http.MethodPut, key, p.content, io.Discard)
	if err == nil && (reply.Get("ETag") != p.etag || reply.Get("X-Amz-Version-Id") == "") {
		err = fmt.Errorf("a put of %s was answered with %v", key, reply)
	}
	return err
}

func (c *client) hide(key string) error {
	reply, err := c.call(http.MethodDelete, key, nil, io.Discard)
	if err == nil && reply.Get("X-Amz-Delete-Marker") != "true" {
		err = fmt.Errorf("a delete of %s made no marker", key)
	}
	return err
}
