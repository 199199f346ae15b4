package faults_test

import (
	"bytes"
	"fmt"
	"net/http"
	"regexp"
	"strconv"
	"testing"

	"golang.org/x/sync/errgroup"

	"cairn/e2e/harness"
)

const (
	metricsToken = "a-token-for-this-test"
	busyClients  = 256
)

func TestAFullS3PortSaysSlowDownAndLeavesTheConsoleOpen(t *testing.T) {
	n, content := startSite(t, "--max-requests", "2", "--max-wait", "200ms"), noise(newRandom(0), 10_000)
	var uploads []func() error
	for i := range 2 {
		finish, err := n.beginUpload(fmt.Sprint(versioned, "/", i), content)
		harness.Must(t, err)
		uploads = append(uploads, finish)
	}
	harness.Must(t, together(20, func(int) error {
		got, err := n.call(http.MethodPut, versioned+"/refused", content)
		if got.status != http.StatusServiceUnavailable || !bytes.Contains(got.body, []byte("<Code>SlowDown<")) || got.header.Get("Retry-After") == "" {
			return fmt.Errorf("want SlowDown, got %w (%w)", got, err)
		}
		return nil
	}))
	n.wantConsoleOpen()
	for _, finish := range uploads {
		harness.Must(t, finish())
	}
	n.expect(versioned+"/1", content)
	if _, err := n.call(http.MethodGet, versioned+"/refused", nil); statusOf(err) != http.StatusNotFound {
		t.Errorf("the refused key: %v", err)
	}
}

func TestBusyClientsAreAllServedInLittleMemory(t *testing.T) {
	n, content := startSite(t, "--metrics-token", metricsToken), noise(newRandom(0), tooLongToBuffer)
	n.must(http.MethodPut, unversioned+"/long", content)
	downloads := make([]func([]byte) error, busyClients)
	harness.Must(t, together(busyClients, func(i int) (err error) {
		downloads[i], err = n.beginDownload(unversioned + "/long")
		return err
	}))
	n.wantConsoleOpen()
	n.wantLittleMemory("downloading")
	harness.Must(t, together(busyClients, func(i int) error { return downloads[i](content[:200<<10]) }))

	uploads := make([]func() error, busyClients)
	harness.Must(t, together(busyClients, func(i int) (err error) {
		uploads[i], err = n.beginUpload(fmt.Sprint(unversioned, "/", i), content[i:i+300<<10])
		return err
	}))
	harness.Must(t, together(busyClients, func(i int) error { return uploads[i]() }))
	n.wantLittleMemory("uploading")
	n.expect(unversioned+"/255", content[255:255+300<<10])
}

func together(clients int, work func(client int) error) error {
	var running errgroup.Group
	for i := range clients {
		running.Go(func() error { return work(i) })
	}
	return running.Wait()
}

func (n *node) wantConsoleOpen() {
	n.t.Helper()
	for _, path := range []string{"/healthz", "/readyz", "/login"} {
		if status := n.Status(path); status != http.StatusOK {
			n.t.Errorf("GET %s: status %d", path, status)
		}
	}
}

var residentBytes = regexp.MustCompile(`\nprocess_resident_memory_bytes (\S+)`)

func (n *node) wantLittleMemory(activity string) {
	n.t.Helper()
	request, err := http.NewRequestWithContext(n.t.Context(), http.MethodGet, n.URL+"/metrics", nil)
	harness.Must(n.t, err)
	request.Header.Set("Authorization", "Bearer "+metricsToken)
	metrics, err := n.send(request)
	harness.Must(n.t, err)
	resident, err := strconv.ParseFloat(string(residentBytes.FindSubmatch(metrics.body)[1]), 64)
	harness.Must(n.t, err)
	n.t.Logf("%d clients %s: %.0f MiB", busyClients, activity, resident/(1<<20))
	if resident > 300<<20 && !harness.Raced() {
		n.t.Error("that is more than 300 MiB")
	}
}
