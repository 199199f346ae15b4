// Package bench_test measures the built binary, through its S3 endpoint and on
// durable storage. Each benchmark does a fixed amount of work and checks its
// result; `make bench` runs each once.
package bench_test

import (
	"encoding/json"
	"fmt"
	"hash/crc32"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"testing"

	"cairn/e2e/harness"
)

func TestMain(m *testing.M) { harness.Main(m) }

const (
	mebibyte = 1 << 20
	clients  = 16
	password = "only for measuring"
)

// site is a server with one admin, who has a bucket that keeps versions.
type site struct {
	*harness.Server
	*endpoint
}

func newSite(b *testing.B, args ...string) *site {
	b.Helper()
	b.ReportMetric(0, "ns/op") // It would count the set-up.
	// A test's site starts from a cluster that is cheap to copy, and unlike a real one.
	server := harness.SiteAt(b, filepath.Join(harness.TempDir(b), "data")).Serve(args...)
	cairn := endpoint{name: "cairn", address: server.S3Address()}
	added := server.RunWithInput(password, "user", "add", "bench", "--email", "bench@example.com", "--admin", "--key", "--password-stdin", "--json")
	harness.Must(b, json.Unmarshal([]byte(added.Stdout), &cairn.key))
	return &site{Server: server, endpoint: cairn.withNewBucket(b)}
}

var peakLine = regexp.MustCompile(`VmHWM:\s*(\d+) kB`)

// peakMiB is the most memory that Cairn, without PostgreSQL, has held. It needs Linux.
func (s *site) peakMiB() float64 {
	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", s.PID()))
	harness.Must(s.b, err)
	kibibytes, err := strconv.ParseFloat(string(peakLine.FindSubmatch(status)[1]), 64)
	harness.Must(s.b, err)
	return kibibytes / 1024
}

var castagnoli = crc32.MakeTable(crc32.Castagnoli)

// noise returns the same incompressible bytes for the same size.
func noise(size int) []byte {
	content := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{}).Read(content) // It cannot fail.
	return content
}
