package bench_test

import (
	"cmp"
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"testing"
	"time"

	"cairn/e2e/harness"
	"cairn/storage"
	"cairn/storage/history"
	"cairn/storage/reaper"
)

type jobReply struct {
	Job, State string
	Changed    int
}

func (c *crowd) askJob(method, target, body string) (job jobReply) {
	c.with(func(client *client) error {
		reply, err := client.fetch(method, target, []byte(body))
		if err != nil {
			return err
		}
		return json.Unmarshal([]byte(reply), &job)
	})
	return job
}

// recover reports how long the server takes to plan a job, and returns the way to run it there.
func (c *crowd) recover(kind, options string, keys int) (run func()) {
	var job jobReply
	report(fmt.Sprintf("preview of %s, %d keys", kind, keys), seconds(func() {
		job = c.askJob(http.MethodPost, "?"+kind, `{"prefix": "data/", "dry_run": true`+options+`}`)
	}), "s")
	return func() {
		for job = c.askJob(http.MethodPost, "?job="+job.Job, `{"action": "resume"}`); job.State == "running"; time.Sleep(100 * time.Millisecond) {
			job = c.askJob(http.MethodGet, "?job="+job.Job, "")
		}
		if job.State != "done" || job.Changed != keys {
			c.b.Fatalf("the job ended as %+v", job)
		}
	}
}

func (c *crowd) singleRequests(keys int) {
	key := func(i int) string { return fmt.Sprintf("data/0/%05d/file", i*7919%100_000) }
	scratch := func(i int) string { return fmt.Sprintf("single/%d/%d", keys, i) }
	suffix := fmt.Sprintf(", at %d keys", keys)
	report("one get"+suffix, c.median(999, func(client *client, i int) error { return client.expect(key(i), small.content) }), "ms")
	report("one put"+suffix, c.median(499, func(client *client, i int) error { return client.store(scratch(i), small) }), "ms")
	report("one delete"+suffix, c.median(499, func(client *client, i int) error { return client.hide(scratch(i)) }), "ms")
	report("list 1,000 keys"+suffix, c.median(99, func(client *client, _ int) error { return client.list("data/", key(0), 1000) }), "ms")
}

func moment() string { return time.Now().UTC().Format(time.RFC3339Nano) }

// incident deletes all of data/ twice over, and recovers it in each way.
func (c *crowd) incident(keys int, whileDeleted func(before string)) {
	before := moment()
	c.deleteFolder("data/")
	c.rest()
	whileDeleted(before)
	report(fmt.Sprintf("undelete %d keys", keys), seconds(c.recover("undelete", "", keys)), "s")
	c.deleteFolder("data/")
	c.rest()
	report(fmt.Sprintf("roll back %d keys", keys), seconds(c.recover("rollback", `, "to": "`+before+`"`, keys)), "s")
}

// BenchmarkMillionKeys measures requests, pages and recovery at 100,000 keys and at 1,000,000.
func BenchmarkMillionKeys(b *testing.B) {
	c := newCrowd(b)
	c.fillFirst()
	c.rest()
	c.singleRequests(100_000)
	c.incident(100_000, func(string) {})
	c.fillRest()
	c.rest()
	c.singleRequests(1_000_000)
	c.pages("at 1,000,000 keys", "/", c.bucket, "~/files?prefix=data/", "9", "~/files?prefix=data/0/", "00042", "~/files?prefix=data/0/&q=99999", "99999",
		"~/object?key=data/0/00042/file", "file", "~/activity", "data/", "~/settings", "ersioning", "~/usage", "uota", "/admin/overview", "Reaper", "/admin/usage", c.bucket)
	c.incident(1_000_000, func(before string) {
		c.pages("all deleted", "~/deleted", "data/0/00042", "~/files?prefix=data/0/&deleted=1", "00042",
			"~/past?prefix=data/0/&at="+url.QueryEscape(before), "00042", "~/past?prefix=data/&at="+url.QueryEscape(moment()), "data", "/admin/reaper", "uarding")
		report("routine pass over 1,000,000 guarding markers", seconds(func() { c.reap(0) }), "s")
	})
	c.rest()
	c.pages("1,000,000 buried markers", "/admin/reaper", "1,000,000", "/admin/overview", "Reaper")
	c.besideWriters("reap 1,000,000 markers", func() { c.reapInServer() })
	c.deleteFolder("data/")
	c.rest()
	c.besideWriters("undelete 1,000,000 keys", c.recover("undelete", "", 1_000_000))
	report("the server's peak memory", c.peakMiB(), "MiB")
}

func (c *crowd) reap(want int) {
	var result struct{ Reaped int }
	harness.Must(c.b, json.Unmarshal([]byte(c.MustRun("reap", "--min-age", "0s", "--yes", "--json")), &result))
	if result.Reaped != want {
		c.b.Fatalf("%d markers were reaped", result.Reaped)
	}
}

func (c *crowd) reapInServer() {
	harness.Must(c.b, c.store.SetReaping(c.b.Context(), operator, c.bucket, history.Reaping{Background: true}))
	harness.Must(c.b, c.store.OrderWorker(c.b.Context(), operator, reaper.Name, storage.RunWorker))
	for c.usage().Extraneous() > 0 {
		time.Sleep(100 * time.Millisecond)
	}
}

// In-band reaping should add under 10% to a put, even to one that finds a marker to reap.
func BenchmarkReapingInBand(b *testing.B) {
	const count = 500
	c := newCrowd(b)
	var medians [2]timings
	for round := range 10 {
		inBand := round % 2
		harness.Must(b, c.store.SetReaping(b.Context(), operator, c.bucket, history.Reaping{InBand: inBand == 1}))
		key := func(i int) string { return numbered(fmt.Sprint(round, "/"), i) }
		c.spread(clients, count, func(client *client, i int) error { return cmp.Or(client.store(key(i), small), client.hide(key(i))) })
		median := c.median(count, func(client *client, i int) error { return client.store(key(i), small) })
		medians[inBand] = append(medians[inBand], time.Duration(median*float64(time.Millisecond)))
	}
	if reaped := c.usage().Flow.ReapedInBand; reaped != 5*count {
		b.Fatalf("%d markers were reaped", reaped)
	}
	b.ReportMetric(medians[0].milliseconds(50), "without-ms")
	b.ReportMetric(medians[1].milliseconds(50), "with-ms")
}
