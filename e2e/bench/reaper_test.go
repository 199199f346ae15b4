package bench_test

import (
	"cmp"
	"encoding/json"
	"fmt"
	"testing"
	"time"

	"cairn/e2e/harness"
	"cairn/storage"
	"cairn/storage/history"
	"cairn/storage/reaper"
)

// 1,000,000 markers should go in under 40 s, in flat memory, while puts keep half their rate.
func BenchmarkReapMillion(b *testing.B) {
	c := newCrowd(b)
	c.spread(2, 1000, func(_ *client, folder int) (err error) {
		deletions := make([]storage.Deletion, 1000)
		for i := range deletions {
			deletions[i].Key = fmt.Sprintf("never/%03d/%03d", folder, i)
		}
		for _, result := range c.store.DeleteMany(b.Context(), operator, c.bucket, deletions) {
			err = cmp.Or(err, result.Err)
		}
		return err
	})
	c.rest()
	c.pages("1,000,000 lone markers", "/admin/reaper", "1,000,000", "/admin/overview", "1,000,000")
	report("the server's peak memory before", c.peakMiB(), "MiB")
	c.besideWriters("reap 1,000,000 markers", c.reapInServer)
	report("the server's peak memory after", c.peakMiB(), "MiB")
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
