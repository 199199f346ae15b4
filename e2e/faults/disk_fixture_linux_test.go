package faults_test

import (
	"bytes"
	"crypto/md5"
	"encoding/base64"
	"encoding/xml"
	"fmt"
	"io"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"golang.org/x/sync/errgroup"

	"cairn/e2e/harness"
)

const (
	adminPassword = "correct horse battery"
	manyInodes    = 100_000
	// defaultReserve is that of any disk up to 640 MiB.
	defaultReserve = 32 << 20
)

// smallSite has a real cluster, with WAL segments of the usual size, on a disk of its own.
func smallSite(t *testing.T, mebibytes int) (*node, *harness.SmallDisk) {
	t.Parallel()
	disk := harness.NewSmallDisk(t, mebibytes, manyInodes)
	site := harness.SiteAt(t, filepath.Join(disk.Dir, "data"))
	t.Cleanup(func() {
		if log, err := os.ReadFile(site.Path("postgres.log")); err == nil && t.Failed() {
			t.Logf("PostgreSQL's log ends:\n%s", log[max(0, len(log)-4096):])
		}
	})
	return serveWithAdmin(t, site), disk
}

// smallBlobDisk has its database elsewhere.
func smallBlobDisk(t *testing.T, mebibytes, inodes int) (*node, *harness.SmallDisk) {
	t.Parallel()
	disk := harness.NewSmallDisk(t, mebibytes, inodes)
	site := harness.NewSite(t)
	site.Env = []string{"CAIRN_BLOB_DIR=" + filepath.Join(disk.Dir, "blobs")}
	return serveWithAdmin(t, site), disk
}

func serveWithAdmin(t *testing.T, site *harness.Site) *node {
	server := site.Serve()
	if result := site.RunWithInput(adminPassword, "user", "add", "admin", "--admin", "--email", "admin@example.com", "--password-stdin"); result.Code != 0 {
		t.Fatalf("cannot add the admin: %+v", result)
	}
	n := newNode(t, server, server.AddUserWithKey("ada"))
	n.must(http.MethodPut, unversioned, nil)
	return n
}

// asAdmin signs in afresh, and returns a page of the console.
func (n *node) asAdmin(path string) string {
	n.t.Helper()
	jar, err := cookiejar.New(nil)
	harness.Must(n.t, err)
	client := &http.Client{Jar: jar, Transport: &http.Transport{DisableKeepAlives: true}}
	form := url.Values{"login": {"admin"}, "password": {adminPassword}, "next": {path}}
	request, err := http.NewRequestWithContext(n.t.Context(), http.MethodPost, n.URL+"/login", strings.NewReader(form.Encode()))
	harness.Must(n.t, err)
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	response, err := client.Do(request)
	harness.Must(n.t, err)
	defer response.Body.Close()
	page, err := io.ReadAll(response.Body)
	harness.Must(n.t, err)
	if response.StatusCode != http.StatusOK || response.Request.URL.Path != path {
		n.t.Fatalf("signing in led to %s, with status %d", response.Request.URL, response.StatusCode)
	}
	return string(page)
}

func (n *node) wantOnPage(path string, texts ...string) {
	n.t.Helper()
	page := n.asAdmin(path)
	for _, text := range texts {
		if !strings.Contains(page, text) {
			n.t.Errorf("%s lacks %q", path, text)
		}
	}
}

// put waits to be asked for its body, as the SDKs do for a large one.
func (n *node) put(key string, content []byte) error {
	_, err := n.call(http.MethodPut, unversioned+"/"+key, content, "Expect", "100-continue")
	return err
}

func isFull(err error) bool { return statusOf(err) == http.StatusInsufficientStorage }

// fill writes until every writer has been refused, and returns the keys that were stored, in order.
func (n *node) fill(prefix string, content []byte, writers int) []string {
	n.t.Helper()
	var stored []string
	var mutex sync.Mutex
	var next atomic.Int64
	var group errgroup.Group
	for range writers {
		group.Go(func() error {
			for {
				key := fmt.Sprintf("%s%07d", prefix, next.Add(1))
				err := n.put(key, content)
				// A refusal in the middle of a large body may break the connection before it can be read.
				if isFull(err) || err != nil && statusOf(err) == 0 && len(content) > 256<<10 {
					return nil
				}
				if err != nil {
					return err
				}
				mutex.Lock()
				stored = append(stored, key)
				mutex.Unlock()
			}
		})
	}
	harness.Must(n.t, group.Wait())
	slices.Sort(stored)
	return stored
}

func (n *node) purge(keys ...string) {
	n.t.Helper()
	for some := range slices.Chunk(keys, 1000) {
		request := "<Delete><Quiet>true</Quiet><Object><Key>" + strings.Join(some, "</Key></Object><Object><Key>") + "</Key></Object></Delete>"
		if answer := n.must(http.MethodPost, unversioned+"?delete", []byte(request), "Content-MD5", md5Of([]byte(request))); bytes.Contains(answer, []byte("<Error>")) {
			n.t.Fatalf("a purge was refused: %.400s", answer)
		}
	}
}

// awaitRoomFor gives up long before the usual ten minutes are over.
func (n *node) awaitRoomFor(key string, content []byte) {
	n.t.Helper()
	harness.WaitFor(n.t, "purged space to come back", func() bool {
		err := n.put(key, content)
		if statusOf(err) != 0 && !isFull(err) {
			n.t.Fatal(err)
		}
		return err == nil
	})
	n.expect(unversioned+"/"+key, content)
}

func (n *node) startUpload(key string) (query string) {
	n.t.Helper()
	var started struct {
		ID string `xml:"UploadId"`
	}
	harness.Must(n.t, xml.Unmarshal(n.must(http.MethodPost, unversioned+"/"+key+"?uploads", nil), &started))
	return unversioned + "/" + key + "?uploadId=" + started.ID
}

func md5Of(content []byte) string {
	sum := md5.Sum(content)
	return base64.StdEncoding.EncodeToString(sum[:])
}
