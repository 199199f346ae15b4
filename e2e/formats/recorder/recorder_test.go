//go:build record

package recorder

import (
	"bytes"
	"context"
	"strings"
	"testing"
	"time"

	"cairn/e2e/formats"
	"cairn/e2e/harness"
	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/storage/storagetest/must"
)

const (
	// batch gives a job of a few files several batches.
	batch = 2
	// slowScrub, in bytes a second, leaves time to interrupt one.
	slowScrub = 100_000
	// century is how long things last that a test must find.
	century = 100 * 365 * 24 * time.Hour
)

type (
	probe   = formats.Probe
	fields  = formats.Fields
	headers = map[string]string
)

// recorder writes to a site, and keeps the record of that.
type recorder struct {
	formats.Record
	*site
	t         *testing.T
	ctx       context.Context //nolint:containedctx // it is the test's
	clock     clock
	network   *formats.Network
	mirror    *site
	blobStore *harness.BlobStore
	users     map[string]access.Actor
	group     accounts.Group
}

func newRecorder(t *testing.T) *recorder {
	r := &recorder{t: t, ctx: t.Context(), network: formats.NewNetwork(t), users: map[string]access.Actor{}}
	for _, variable := range r.network.Env() {
		name, value, _ := strings.Cut(variable, "=")
		t.Setenv(name, value)
	}
	r.Record = formats.Record{Migrations: must.Get(formats.MigrationDigests())(t), Keys: map[string]harness.Key{}, Logins: map[string]formats.Login{}}
	r.site, r.mirror = r.newSite(formats.OwnHost), r.newSite(formats.MirrorHost)
	// The reaper stays paused, or it would take the markers that the tests look for.
	r.order(storage.PauseWorker, "reaper", "scrub")
	return r
}

// text returns content that differs by name, and compresses well.
func text(name string, size int) string {
	line := []byte("This is " + name + ".\n")
	return string(bytes.Repeat(line, size/len(line)+1)[:size])
}

func digest(content string) string { return formats.Digest([]byte(content)) }

// send makes an S3 request that must succeed, in a second of its own.
func (r *recorder) send(as, line, body string, header headers) formats.Reply {
	r.t.Helper()
	r.clock.skip(time.Second)
	reply := formats.AskS3(r.t, "http://"+r.host, r.Keys[as], probe{S3: line, Body: body, Header: header})
	if reply.Status != 0 {
		r.t.Fatalf("%s: %s", line, reply.Body)
	}
	return reply
}

func (r *recorder) order(order storage.WorkerOrder, workers ...string) {
	for _, name := range workers {
		must.OK(r.t, r.store.OrderWorker(r.ctx, accounts.Operator, name, order))
	}
}

func (r *recorder) atRest(command string, want fields) {
	r.AtRest = append(r.AtRest, probe{Command: strings.Fields(command), Fields: want})
}

func (r *recorder) served(probes ...probe)    { r.Served = append(r.Served, probes...) }
func (r *recorder) continued(probes ...probe) { r.Continued = append(r.Continued, probes...) }

// page is a probe of the console, by the admin who owns most buckets.
func page(path string, shows ...string) probe {
	return probe{Page: "GET " + path, As: "ada", Shows: shows}
}

// holds is a probe for the content at a path.
func holds(path, content string) probe {
	return probe{S3: "GET " + path, As: "ada", SHA256: digest(content)}
}

// lacks is a probe for a key that is absent or deleted.
func lacks(path string) probe { return probe{S3: "GET " + path, As: "ada", Status: 404} }

func eventually(p probe) probe {
	p.Eventually = true
	return p
}
