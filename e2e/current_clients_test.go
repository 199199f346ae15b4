//go:build clients

// The current_ files drive the newest releases of other people's programs.
// `make test-clients` installs those programs, and runs the tests whose names begin with TestCurrent.

package e2e_test

import (
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"cairn/e2e/harness"
)

// currentClient is one program, with a server and a home directory of its own.
type currentClient struct {
	t       *testing.T
	program string
	shell   clientShell
	server  *harness.Server
	key     harness.Key
	// proxy is the endpoint that the program is given. It shows what the program asks for.
	proxy *harness.Proxy
}

// installedClientPath names a file among those that .ci/install-clients has installed.
func installedClientPath(t *testing.T, name string) string {
	t.Helper()
	path, err := filepath.Abs(filepath.Join("../.ci/clients", name))
	harness.Must(t, err)
	if _, err := os.Stat(path); err != nil {
		t.Fatalf("run `make test-clients`, which installs the programs: %v", err)
	}
	return path
}

func startCurrentClient(t *testing.T, program string) *currentClient {
	t.Helper()
	t.Parallel()
	c := &currentClient{t: t, program: installedClientPath(t, "bin/"+program), server: harness.Start(t)}
	c.key = c.server.AddUserWithKey("ada")
	c.proxy = harness.NewProxy(t, c.server.S3URL)
	c.shell = newClientShell(t,
		"AWS_ACCESS_KEY_ID="+c.key.ID, "AWS_SECRET_ACCESS_KEY="+c.key.Secret, "AWS_REGION=us-east-1",
		// This is the endpoint of every service, so that a call to STS or IAM stays here too.
		"AWS_ENDPOINT_URL="+c.proxy.URL,
	)
	c.forbidOtherHosts()
	return c
}

func (c *currentClient) setEnv(variables ...string) {
	c.shell.env = append(c.shell.env, variables...)
}

// forbidOtherHosts sends requests for any other host to a proxy that passes nothing on, and fails the test.
func (c *currentClient) forbidOtherHosts() {
	trap := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		c.t.Errorf("%s tried to reach %s", filepath.Base(c.program), r.Host)
		w.WriteHeader(http.StatusForbidden)
	}))
	c.t.Cleanup(trap.Close)
	c.setEnv("HTTP_PROXY="+trap.URL, "HTTPS_PROXY="+trap.URL, "NO_PROXY=127.0.0.1")
}

func (c *currentClient) run(args ...string) string {
	c.t.Helper()
	return c.shell.run(c.program, args...)
}

// bucket makes a versioned bucket, and returns the means to check it without the program.
func (c *currentClient) bucket(name string) sdkBucket {
	c.t.Helper()
	return newSDKBucket(c.t, c.server.S3Client(c.key), name)
}

// wantNoTransfer runs the program, and fails if it writes anything or downloads an object under "tree/".
func (c *currentClient) wantNoTransfer(args ...string) {
	c.t.Helper()
	var mutex sync.Mutex
	var calls []harness.Call
	c.proxy.SetRule(func(call harness.Call) harness.Fate {
		mutex.Lock()
		defer mutex.Unlock()
		calls = append(calls, call)
		return harness.Pass
	})
	c.run(args...)
	c.proxy.SetRule(harness.Always(harness.Pass))

	mutex.Lock()
	defer mutex.Unlock()
	if len(calls) == 0 {
		c.t.Errorf("%q asked the server nothing", args)
	}
	for _, call := range calls {
		writes := call.Method != http.MethodGet && call.Method != http.MethodHead
		downloads := call.Method == http.MethodGet && strings.Contains(call.Path, "/tree/")
		if writes || downloads {
			c.t.Errorf("%q had nothing to do, but sent %s %s", args, call.Method, call.Path)
		}
	}
}

// awkwardFiles holds names that a careless encoding confuses with each other. Each file's content is its name.
var awkwardFiles = []string{"a b.txt", "a+b.txt", "a%20b.txt", "a%2Bb.txt", "100% sure", "c++/x y+z", "ünï/日本語"}

// awkwardTreeTime is when the files of an awkwardTree were last changed.
var awkwardTreeTime = time.Date(2020, time.March, 4, 5, 6, 7, 0, time.UTC)

// awkwardTree holds the awkward files, an empty one, and a largeFile of the given size.
func awkwardTree(t *testing.T, largeSize int) string {
	t.Helper()
	dir := t.TempDir()
	for _, name := range awkwardFiles {
		localFile(t, dir, name, name)
	}
	localFile(t, dir, "empty", "")
	localFile(t, dir, largeFile, string(noise(largeSize)))
	for _, name := range slices.Concat(awkwardFiles, []string{"empty", largeFile}) {
		harness.Must(t, os.Chtimes(filepath.Join(dir, name), awkwardTreeTime, awkwardTreeTime))
	}
	return dir
}

// expectAwkwardTree checks an awkwardTree under a prefix, and returns the ETag of its large file.
func (b sdkBucket) expectAwkwardTree(prefix string, largeSize int) string {
	b.t.Helper()
	for _, name := range awkwardFiles {
		b.expect(prefix+name, nil, []byte(name))
	}
	b.expect(prefix+"empty", nil, nil)
	return *b.expect(prefix+largeFile, nil, noise(largeSize)).ETag
}

func (b sdkBucket) expectNoAwkwardFiles(prefix string) {
	b.t.Helper()
	for _, name := range awkwardFiles {
		b.expectAbsent(prefix + name)
	}
}

func wantMultipartETag(t *testing.T, etag string) {
	t.Helper()
	if !strings.Contains(etag, "-") {
		t.Errorf("the large file was not sent in parts: its ETag is %s", etag)
	}
}
