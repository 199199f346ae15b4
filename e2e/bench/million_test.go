package bench_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"testing"
	"time"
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
	c.reap(100_000)
	c.fillRest()
	c.rest()
	c.singleRequests(1_000_000)
	c.pages("at 1,000,000 keys", "/", c.bucket, "~/files?prefix=data/", "9", "~/files?prefix=data/0/", "00042", "~/files?prefix=data/0/&q=00042", "00042%2Ffile",
		"~/object?key=data/0/00042/file", "file", "~/activity", "single/", "~/settings", "ersioning", "~/usage", "uota", "/admin/overview", "Reaper", "/admin/usage", c.bucket)
	c.incident(1_000_000, func(before string) {
		c.pages("all deleted", "~/deleted", "data/", "~/deleted?prefix=data/", "data/", "~/deleted?q=zebra", "too many deletions",
			"~/files?prefix=data/0/&deleted=1", "00042",
			"~/past?prefix=data/0/&at="+url.QueryEscape(before), "00042", "~/past?prefix=data/&at="+url.QueryEscape(moment()), "data", "/admin/reaper", "uarding")
		report("routine pass over 1,000,000 guarding markers", seconds(func() { c.reap(0) }), "s")
	})
	report("the server's peak memory", c.peakMiB(), "MiB")
}

// Other writers should keep half their rate during a recovery.
func BenchmarkRecoveryBesideWriters(b *testing.B) {
	c := newCrowd(b)
	c.fillFirst()
	c.fillRest()
	c.deleteFolder("data/")
	c.rest()
	c.besideWriters("undelete 1,000,000 keys", c.recover("undelete", "", 1_000_000))
	report("the server's peak memory", c.peakMiB(), "MiB")
}
