//go:build record

// Package recorder fills a site, and stores it as a format. `make record-format` runs it.
//
// Beside each write it notes what a later Cairn must answer. Those answers come from what was
// sent, and from the ids that the write was acknowledged with. None is read back.
package recorder

import (
	"flag"
	"os"
	"path/filepath"
	"strconv"
	"testing"

	"cairn/e2e/harness"
)

var (
	number    = flag.Int("format", 0, "the number of the format to record")
	overwrite = flag.Bool("overwrite", false, "replace that format, which no release may have")
)

func TestMain(m *testing.M) { harness.Main(m) }

func TestRecord(t *testing.T) {
	target := filepath.Join("..", "testdata", strconv.Itoa(*number))
	stored, _ := os.ReadDir(filepath.Dir(target)) // There is none before the first.
	switch {
	case *number < max(len(stored), 1) || *number > len(stored)+1:
		t.Fatalf("give FORMAT=%d for a new format; only the newest can be recorded again", len(stored)+1)
	case *number == len(stored) && !*overwrite:
		t.Fatalf("format %d exists: if no release has it, add OVERWRITE=1; otherwise give FORMAT=%d", *number, *number+1)
	}

	r := newRecorder(t)
	// The links come late: an hour on, a worker would empty their queues.
	for _, part := range []func(){
		r.people, r.formerBlobStore, r.content, r.versioning, r.assemblies, r.settings, r.grants, r.sharing, r.passwordLink,
		r.markers, r.softDelete, r.jobs, r.bursts, r.sites, r.interruptions,
	} {
		part()
	}
	draft := r.save()
	harness.Must(t, os.RemoveAll(target))
	harness.Must(t, os.CopyFS(target, os.DirFS(draft)))
}
