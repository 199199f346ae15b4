// Package bench_test measures the built binary, through its S3 endpoint and on
// durable storage. Each benchmark does a fixed amount of work and checks its
// result; `make bench` runs each once.
package bench_test

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"hash/crc32"
	"io"
	"math/rand/v2"
	"net/http"
	"slices"
	"testing"
	"time"

	v4 "github.com/aws/aws-sdk-go-v2/aws/signer/v4"
	"golang.org/x/sync/errgroup"

	"cairn/e2e/harness"
)

func TestMain(m *testing.M) { harness.Main(m) }

const (
	bucket   = "bench"
	mebibyte = 1 << 20
	clients  = 16
)

// site is a server with one user, who has a bucket that keeps versions.
type site struct {
	*harness.Server
	b      *testing.B
	key    harness.Key
	client *http.Client
}

func newSite(b *testing.B, args ...string) *site {
	b.Helper()
	s := &site{Server: harness.Start(b, args...), b: b, client: &http.Client{Transport: &http.Transport{MaxIdleConnsPerHost: clients}}}
	b.Cleanup(s.client.CloseIdleConnections)
	s.key = s.AddUserWithKey("bench")
	s.put("", nil)
	s.put("?versioning", []byte(`<VersioningConfiguration><Status>Enabled</Status></VersioningConfiguration>`))
	b.ReportMetric(0, "ns/op") // It would count the set-up.
	return s
}

// call signs a request for a key and a query in the bucket, and copies a successful reply's body to w.
// It does not hash the payload, so that the client takes little of the machine. Headers come in pairs.
func (s *site) call(method, target string, body []byte, w io.Writer, header ...string) (http.Header, error) {
	ctx := s.b.Context()
	request, err := http.NewRequestWithContext(ctx, method, s.S3URL+"/"+bucket+"/"+target, bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	for pair := range slices.Chunk(append(header, "X-Amz-Content-Sha256", "UNSIGNED-PAYLOAD"), 2) {
		request.Header.Set(pair[0], pair[1])
	}
	credentials, _ := s.key.Retrieve(ctx)
	if err := v4.NewSigner().SignHTTP(ctx, credentials, request, "UNSIGNED-PAYLOAD", "s3", "us-east-1", time.Now()); err != nil {
		return nil, err
	}
	response, err := s.client.Do(request)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	if response.StatusCode >= http.StatusMultipleChoices {
		reason, _ := io.ReadAll(response.Body)
		return nil, fmt.Errorf("%s %s: %s: %s", method, target, response.Status, reason)
	}
	_, err = io.Copy(w, response.Body)
	return response.Header, err
}

func (s *site) put(target string, body []byte, header ...string) http.Header {
	s.b.Helper()
	reply, err := s.call(http.MethodPut, target, body, io.Discard, header...)
	harness.Must(s.b, err)
	return reply
}

// putEach stores count objects, several at a time.
func (s *site) putEach(count int, object func(i int) (key string, content []byte)) {
	s.b.Helper()
	var puts errgroup.Group
	puts.SetLimit(clients)
	for i := range count {
		puts.Go(func() error {
			key, content := object(i)
			_, err := s.call(http.MethodPut, key, content, io.Discard)
			return err
		})
	}
	harness.Must(s.b, puts.Wait())
}

func (s *site) get(key string, w io.Writer) {
	s.b.Helper()
	_, err := s.call(http.MethodGet, key, nil, w)
	harness.Must(s.b, err)
}

// expect fails unless key holds these bytes.
func (s *site) expect(key string, content []byte) {
	s.b.Helper()
	got := sha256.New()
	if s.get(key, got); [sha256.Size]byte(got.Sum(nil)) != sha256.Sum256(content) {
		s.b.Fatalf("%s does not hold the expected %d bytes", key, len(content))
	}
}

var castagnoli = crc32.MakeTable(crc32.Castagnoli)

// noise returns the same incompressible bytes for the same size.
func noise(size int) []byte {
	content := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{}).Read(content)
	return content
}
