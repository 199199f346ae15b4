package bench_test

import (
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"cairn/e2e/harness"
	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/jobs"
	"cairn/storage/postgres"
	"cairn/storage/recovery"
)

// crowd is a site that is filled with a great many keys. They go in through the
// store itself, in this process, which takes a minute where requests would take ten.
type crowd struct {
	*site
	db    *postgres.Database
	store *storage.Store
	// fills counts the rounds of foreground puts, which each use a folder of their own.
	fills int
}

var operator = access.Actor{Name: "benchmark", Operator: true}

func newCrowd(b *testing.B, args ...string) *crowd {
	c := &crowd{site: newSite(b, append(args, "--reap-every", "24h", "--reap-threshold", "1000000000")...)}
	c.db = c.OpenDatabase()
	var err error
	c.store, err = storage.Open(b.Context(), c.db, storage.Config{BlobDir: c.Path("blobs"), Logger: slog.Default()})
	harness.Must(b, err)
	b.Cleanup(c.store.Close)
	return c
}

func (c *crowd) runJob(spec recovery.Spec) {
	spec.Bucket = c.bucket
	job, err := c.store.Jobs.Plan(c.b.Context(), operator, spec, jobs.UntilDone)
	if err == nil {
		_, err = c.store.Jobs.Start(c.b.Context(), operator, jobs.StartRequest{Bucket: c.bucket, Job: job.ID})
	}
	harness.Must(c.b, err)
}

func (c *crowd) copyFolder(from, into string) {
	c.runJob(recovery.Spec{Kind: recovery.Copy, Folders: []string{from}, From: from, Into: into, ToBucket: c.bucket})
}

func (c *crowd) deleteFolder(folder string) {
	c.runJob(recovery.Spec{Kind: recovery.Delete, Folders: []string{folder}})
}

// fillFirst makes the folder data/0/, which has 100,000 subfolders of one file each.
func (c *crowd) fillFirst() {
	c.spread(clients, 1000, func(client *client, i int) error { return client.store(fmt.Sprintf("seed/%03d/file", i), small) })
	for i := range 100 {
		c.copyFolder("seed/", fmt.Sprintf("data/0/%02d", i))
	}
}

// fillRest brings data/ to a million keys, in folders of 1,000.
func (c *crowd) fillRest() {
	c.spread(clients, 1000, func(client *client, i int) error { return client.store(fmt.Sprintf("flat/%03d", i), small) })
	for i := range 900 {
		c.copyFolder("flat/", fmt.Sprintf("data/%d/%02d/", 1+i/100, i%100))
	}
}

// rest lets the work that filling has left to PostgreSQL and the workers end before anything is timed.
func (c *crowd) rest() {
	for _, statement := range []string{`VACUUM`, `CHECKPOINT`} {
		_, err := c.db.ExecContext(c.b.Context(), statement)
		harness.Must(c.b, err)
	}
}

func (c *crowd) usage() storage.Usage {
	bucket, err := c.store.Bucket(c.b.Context(), operator, c.bucket)
	harness.Must(c.b, err)
	return bucket.Usage
}

func report(name string, value float64, unit string) {
	fmt.Printf("%-58s %10.2f %s\n", name, value, unit)
}

func seconds(work func()) float64 {
	began := time.Now()
	work()
	return time.Since(began).Seconds()
}

// putWhile keeps 16 clients putting new keys for as long as work takes, and returns their rate.
func (c *crowd) putWhile(work func()) (rate float64) {
	var over atomic.Bool
	failed := make(chan error, 1)
	c.fills++
	go func() {
		var err error
		rate, err = c.spreadWhile(clients, func(int) bool { return !over.Load() }, func(client *client, i int) error {
			return client.store(numbered(fmt.Sprint("writers/", c.fills, "/"), i), small)
		})
		failed <- err
	}()
	defer func() {
		over.Store(true)
		harness.Must(c.b, <-failed)
	}()
	work()
	return 0
}

// besideWriters reports how long work takes while others write, and what share of their rate they keep.
func (c *crowd) besideWriters(name string, work func()) {
	alone := c.putWhile(func() { time.Sleep(10 * time.Second) })
	var took float64
	shared := c.putWhile(func() { took = seconds(work) })
	report(name+", beside 16 writers", took, "s")
	report("  their rate meanwhile", 100*shared/alone, "%")
}

// pages reports the median time of console pages, each of which must show some text.
func (c *crowd) pages(when string, pathsAndTexts ...string) {
	c.pagesFor("bench", when, pathsAndTexts...)
}

// pagesFor is pages as another user sees them.
func (c *crowd) pagesFor(user, when string, pathsAndTexts ...string) {
	jar, _ := cookiejar.New(nil) // It fails only with options.
	browser := &http.Client{Jar: jar}
	visit := func(method, path, form string) string {
		request, err := http.NewRequestWithContext(c.b.Context(), method, c.URL+path, strings.NewReader(form))
		harness.Must(c.b, err)
		request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
		response, err := browser.Do(request)
		harness.Must(c.b, err)
		defer response.Body.Close()
		page, err := io.ReadAll(response.Body)
		if err != nil || response.StatusCode != http.StatusOK {
			c.b.Fatalf("%s: %s %v", path, response.Status, err)
		}
		return string(page)
	}
	visit(http.MethodPost, "/login", url.Values{"login": {user}, "password": {password}}.Encode())
	for pair := range slices.Chunk(pathsAndTexts, 2) {
		var visits timings
		var page string
		for range 5 {
			visits.measure(func() { page = visit(http.MethodGet, strings.Replace(pair[0], "~", "/buckets/"+c.bucket, 1), "") })
		}
		if !strings.Contains(page, pair[1]) {
			c.b.Errorf("%s does not show %q", pair[0], pair[1])
		}
		name, _, _ := strings.Cut(pair[0], "&at=")
		report("page "+name+", "+when, visits.milliseconds(50), "ms")
	}
}
