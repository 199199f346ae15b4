package bench_test

import (
	"crypto/md5"
	"encoding/json"
	"flag"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sync/errgroup"

	"cairn/e2e/harness"
	"cairn/storage"
	"cairn/storage/jobs"
	"cairn/storage/recovery"
)

var purgedFiles = flag.Int("purged-files", 100_000, "how many files the soft-delete benchmarks recover; they erase ten times as many")

// Overwrites and deletes with versioning off, and batch purges, should keep 85% of their rate without soft delete.
// The two sites take turns, so that a change in the machine's speed affects both.
func BenchmarkSoftDeleteCost(b *testing.B) {
	const rounds = 5
	count := *purgedFiles / 10
	with, without := newCrowd(b), newCrowd(b, "--soft-delete", "0")
	names := []string{"overwrites with versioning off", "deletes with versioning off", "versions purged in batches"}
	rates := map[*crowd][][]float64{with: make([][]float64, len(names)), without: make([][]float64, len(names))}
	for round := range rounds {
		for _, c := range []*crowd{with, without} {
			overwrites, deletes := c.unversionedRates(fmt.Sprint("unversioned-", round), count)
			for i, rate := range []float64{overwrites, deletes, c.purgeRate(2 * count)} {
				rates[c][i] = append(rates[c][i], rate)
			}
		}
	}
	if kept, wrongly := with.usage().SoftDeleted, without.usage().SoftDeleted; kept != int64(rounds*2*count) || wrongly != 0 {
		b.Fatalf("%d versions are soft-deleted with soft delete, and %d without", kept, wrongly)
	}
	median := func(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }
	for i, name := range names {
		report(name, median(rates[with][i]), "a second")
		report("  without soft delete", median(rates[without][i]), "a second")
		report("  the share that is kept", 100*median(rates[with][i])/median(rates[without][i]), "%")
	}
}

// unversionedRates fills a new bucket, and then overwrites and deletes each of its files.
func (c *crowd) unversionedRates(bucket string, count int) (overwrites, deletes float64) {
	unversioned := *c.endpoint
	unversioned.bucket = bucket
	unversioned.put("", nil)
	each := func(method string, body []byte) float64 {
		c.rest()
		return unversioned.spread(clients, count, func(client *client, i int) error {
			_, err := client.call(method, numbered("files/", i), body, io.Discard)
			return err
		})
	}
	each(http.MethodPut, small.content)
	overwrites = each(http.MethodPut, small.content)
	return overwrites, each(http.MethodDelete, nil)
}

// purgeRate makes files, and purges them in requests of 1,000.
func (c *crowd) purgeRate(count int) float64 {
	ids := c.putEach(count, func(i int) string { return numbered("purged/", i) })
	objects := make([]string, count)
	for i, id := range ids {
		objects[i] = "<Object><Key>" + numbered("purged/", i) + "</Key><VersionId>" + id + "</VersionId></Object>"
	}
	batches := slices.Collect(slices.Chunk(objects, 1000))
	c.rest()
	return float64(count) / seconds(func() {
		c.spread(1, len(batches), func(client *client, i int) error { return client.deleteBatch(batches[i]) })
	})
}

// putEach gives each version a blob of its own, which copies would not, and returns the version ids.
func (c *crowd) putEach(count int, key func(i int) string) []string {
	ids := make([]string, count)
	var puts errgroup.Group
	puts.SetLimit(512)
	for i := range count {
		puts.Go(func() error {
			written, err := c.store.Put(c.b.Context(), operator, storage.PutRequest{Bucket: c.bucket, Key: key(i), Body: strings.NewReader(fmt.Sprint(i))})
			if err != nil {
				return err
			}
			ids[i] = written.VersionID()
			return nil
		})
	}
	harness.Must(c.b, puts.Wait())
	return ids
}

func (c *crowd) purgeEverything() {
	plan, err := c.store.Jobs.Plan(c.b.Context(), operator, recovery.Spec{Kind: recovery.Empty, Bucket: c.bucket, Folders: []string{""}}, jobs.UntilDone)
	harness.Must(c.b, err)
	_, err = c.store.Jobs.Start(c.b.Context(), operator, jobs.StartRequest{Bucket: c.bucket, Job: plan.ID, Destroy: true})
	harness.Must(c.b, err)
	c.rest()
}

func (c *crowd) wantAllBack(files, versions int) {
	if usage := c.usage(); usage.Objects != int64(files) || usage.Versions != int64(versions) || usage.SoftDeleted != 0 {
		c.b.Fatalf("the bucket holds %+v", usage)
	}
}

// 100,000 purged files should come back in under 20 s, with the preview.
func BenchmarkSoftDeleteRecovery(b *testing.B) {
	for _, shape := range []struct {
		name            string
		files, versions int
		key             func(file int) string
	}{
		{"one flat folder", *purgedFiles, 1, func(file int) string { return numbered("data/", file) }},
		{"random names", *purgedFiles, 1, func(file int) string {
			sum := md5.Sum(fmt.Append(nil, file))
			return fmt.Sprintf("data/%x/%x", sum[:1], sum[1:])
		}},
		{"three versions each", *purgedFiles, 3, func(file int) string { return numbered("data/", file) }},
		{"one file with all the versions", 1, *purgedFiles, func(int) string { return "data/log" }},
	} {
		b.Run(shape.name, func(b *testing.B) {
			c := newCrowd(b)
			versions := shape.files * shape.versions
			if shape.files == 1 {
				c.fillHistory(shape.key(0), versions)
			} else {
				c.putEach(versions, func(i int) string { return shape.key(i % shape.files) })
			}
			before := moment()
			c.purgeEverything()
			c.pages(shape.name, "~/deleted", "data/", "~/files?deleted=1", "data", "~/past?at="+url.QueryEscape(before), "data",
				"~/past?prefix=data/&at="+url.QueryEscape(before), "data/", "~/past?prefix=data/&at="+url.QueryEscape(moment()), "data",
				"~/object?key="+shape.key(0), "Bring back")
			report("undelete, "+shape.name, seconds(c.recover("undelete", `, "soft_deleted": true`, shape.files)), "s")
			c.wantAllBack(shape.files, versions)

			c.purgeEverything()
			report("roll back, "+shape.name, seconds(c.recover("rollback", `, "soft_deleted": true, "to": "`+before+`"`, shape.files)), "s")
			c.wantAllBack(shape.files, versions)

			c.purgeEverything()
			harness.Must(b, c.store.DeleteBucket(b.Context(), operator, c.bucket))
			report("cairn bucket restore, "+shape.name, seconds(func() { c.runMeasured("bucket", "restore", c.bucket, "--yes") }), "s")
			c.wantAllBack(shape.files, versions)
			report("the server's peak memory", c.peakMiB(), "MiB")
		})
	}
}

// fillHistory gives one key many versions. Writes to one key go one at a time, so all but the first are made in SQL.
func (c *crowd) fillHistory(key string, versions int) {
	c.putEach(1, func(int) string { return key })
	_, err := c.db.ExecContext(c.b.Context(), `
		INSERT INTO versions SELECT older.* FROM versions v, generate_series(1, $1::int - 1) n, jsonb_populate_record(v, jsonb_build_object(
			'seq', lpad(to_hex(('x' || left(replace(v.seq::text, '-', ''), 16))::bit(64)::bigint - n), 16, '0') || repeat('1', 16))) older`, versions)
	harness.Must(c.b, err)
	c.MustRun("check", "--repair")
}

// runMeasured runs a command without a time limit, and returns what it printed and its peak memory. That needs Linux.
func (c *crowd) runMeasured(args ...string) (output []byte, peakMiB float64) {
	command := exec.CommandContext(c.b.Context(), harness.Binary(c.b), append([]string{"--data", c.DataDir}, args...)...)
	command.Env = slices.DeleteFunc(os.Environ(), func(variable string) bool { return strings.HasPrefix(variable, "CAIRN_") })
	command.Stderr = c.b.Output()
	output, err := command.Output()
	harness.Must(c.b, err)
	usage, _ := command.ProcessState.SysUsage().(*syscall.Rusage)
	return output, float64(usage.Maxrss) / 1024
}

// Erasing 1,000,000 versions should run in flat memory, and leave writers half their rate.
func BenchmarkSoftDeleteErasure(b *testing.B) {
	count := 10 * *purgedFiles
	for _, way := range []struct {
		name string
		// prepare returns the work that is timed.
		prepare func(c *crowd, count int) func()
	}{{"cairn erase", (*crowd).erasureByCommand}, {"the worker", (*crowd).erasureByAge}} {
		b.Run(way.name, func(b *testing.B) {
			c := newCrowd(b)
			c.putEach(count, func(i int) string { return fmt.Sprintf("data/%03d/%03d", i/1000, i%1000) })
			before := moment()
			c.purgeEverything()
			c.pages("before erasing", "~/deleted", "data/", "~/past?prefix=data/000/&at="+url.QueryEscape(before), "042", "~/usage", "Recoverable")
			report("the server's peak memory before", c.peakMiB(), "MiB")
			c.besideWriters(fmt.Sprintf("erase %d versions by %s", count, way.name), way.prepare(c, count))
			report("the server's peak memory after", c.peakMiB(), "MiB")
			if usage := c.usage(); usage.SoftDeleted != 0 || usage.Flow.Erased != int64(count) {
				b.Fatalf("the bucket holds %+v", usage)
			}
		})
	}
}

func (c *crowd) erasureByCommand(count int) func() {
	return func() {
		output, peakMiB := c.runMeasured("erase", c.bucket, "--yes", "--json")
		var result struct{ Erased int }
		harness.Must(c.b, json.Unmarshal(output, &result))
		if result.Erased != count {
			c.b.Fatalf("%d versions were erased", result.Erased)
		}
		report("the command's peak memory", peakMiB, "MiB")
	}
}

// erasureByAge ends every version's period while the server's worker is paused.
func (c *crowd) erasureByAge(int) func() {
	order := func(order storage.WorkerOrder) {
		harness.Must(c.b, c.store.OrderWorker(c.b.Context(), operator, "erasure", order))
	}
	order(storage.PauseWorker)
	_, err := c.db.ExecContext(c.b.Context(), `UPDATE soft_deleted SET erase_at = removed_at`)
	harness.Must(c.b, err)
	c.rest()
	return func() {
		order(storage.ResumeWorker)
		order(storage.RunWorker)
		for c.usage().SoftDeleted > 0 {
			time.Sleep(100 * time.Millisecond)
		}
	}
}
