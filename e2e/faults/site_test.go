// Package faults_test holds the built binary to its promises under kills, races and overload.
package faults_test

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"slices"
	"testing"
	"time"

	v4 "github.com/aws/aws-sdk-go-v2/aws/signer/v4"

	"cairn/e2e/harness"
)

var (
	kills = flag.Int("kills", 4, "how many times to kill Cairn or PostgreSQL")
	races = flag.Int("races", 2, "how many histories to check for linearizability")
	seed  = flag.Uint64("seed", 1, "the seed of the workloads and the kills")
)

func TestMain(m *testing.M) { harness.Main(m) }

// The buckets of every site here.
const (
	versioned   = "versioned"
	unversioned = "unversioned"
)

// node is a server and a client of it that never retries.
type node struct {
	*harness.Server
	t      *testing.T
	key    harness.Key
	client *http.Client
}

func newNode(t *testing.T, server *harness.Server, key harness.Key) *node {
	transport := &http.Transport{MaxIdleConnsPerHost: 16, ExpectContinueTimeout: time.Hour}
	t.Cleanup(transport.CloseIdleConnections)
	return &node{Server: server, t: t, key: key, client: &http.Client{Transport: transport, Timeout: 2 * time.Minute}}
}

func startSite(t *testing.T, flags ...string) *node {
	t.Parallel()
	server := harness.Start(t, flags...)
	n := newNode(t, server, server.AddUserWithKey("ada"))
	n.must(http.MethodPut, unversioned, nil)
	n.must(http.MethodPut, versioned, nil)
	n.must(http.MethodPut, versioned+"?versioning", []byte(`<VersioningConfiguration><Status>Enabled</Status></VersioningConfiguration>`))
	return n
}

// request signs a request for BUCKET/KEY?QUERY. Headers come in pairs.
func (n *node) request(method, target string, body io.Reader, size int, header ...string) *http.Request {
	request, err := http.NewRequestWithContext(n.t.Context(), method, n.S3URL+"/"+target, body)
	if err != nil {
		n.t.Fatal(err)
	}
	request.ContentLength = int64(size)
	for pair := range slices.Chunk(append(header, "X-Amz-Content-Sha256", "UNSIGNED-PAYLOAD"), 2) {
		request.Header.Set(pair[0], pair[1])
	}
	credentials, _ := n.key.Retrieve(n.t.Context())
	if err := v4.NewSigner().SignHTTP(n.t.Context(), credentials, request, "UNSIGNED-PAYLOAD", "s3", "us-east-1", time.Now()); err != nil {
		n.t.Fatal(err)
	}
	return request
}

// reply is also the error of a call that was answered with a refusal.
type reply struct {
	status int
	header http.Header
	body   []byte
}

func (r reply) Error() string { return fmt.Sprintf("status %d: %.400s", r.status, r.body) }

// statusOf is 0 if no reply came.
func statusOf(err error) int {
	refusal, _ := errors.AsType[reply](err)
	return refusal.status
}

func (n *node) send(request *http.Request) (reply, error) {
	response, err := n.client.Do(request)
	if err != nil {
		return reply{}, err
	}
	defer response.Body.Close()
	got := reply{status: response.StatusCode, header: response.Header}
	if got.body, err = io.ReadAll(response.Body); err == nil && got.status >= http.StatusMultipleChoices {
		err = fmt.Errorf("%s %s: %w", request.Method, request.URL.RequestURI(), got)
	}
	return got, err
}

func (n *node) call(method, target string, body []byte, header ...string) (reply, error) {
	return n.send(n.request(method, target, bytes.NewReader(body), len(body), header...))
}

func (n *node) must(method, target string, body []byte, header ...string) []byte {
	n.t.Helper()
	got, err := n.call(method, target, body, header...)
	harness.Must(n.t, err)
	return got.body
}

func (n *node) expect(target string, content []byte) {
	n.t.Helper()
	if got := n.must(http.MethodGet, target, nil); !bytes.Equal(got, content) {
		n.t.Fatalf("%s holds %d bytes that are not the %d written", target, len(got), len(content))
	}
}

func noise(random *rand.Rand, size int) []byte {
	content := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte(fmt.Appendf(nil, "%032d", random.Uint64()))).Read(content)
	return content
}

func newRandom(stream int) *rand.Rand { return rand.New(rand.NewPCG(*seed, uint64(stream))) }
