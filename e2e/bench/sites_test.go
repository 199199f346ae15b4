package bench_test

import (
	"encoding/json"
	"io"
	"net"
	"sync/atomic"
	"testing"
	"time"

	"cairn/e2e/harness"
)

// countingRelay passes connections on to an address, and counts the bytes in both directions.
func countingRelay(b *testing.B, to string) (address string, passed *atomic.Int64) {
	listener, err := new(net.ListenConfig).Listen(b.Context(), "tcp", "127.0.0.1:0")
	harness.Must(b, err)
	b.Cleanup(func() { _ = listener.Close() })
	passed = new(atomic.Int64)
	pipe := func(from, to net.Conn) {
		_, _ = io.Copy(counted{to, passed}, from) // Either side's end is the end of both.
		_, _ = from.Close(), to.Close()
	}
	go func() {
		for in, err := listener.Accept(); err == nil; in, err = listener.Accept() {
			out, err := new(net.Dialer).DialContext(b.Context(), "tcp", to)
			if err != nil {
				_ = in.Close()
				continue
			}
			go pipe(in, out)
			go pipe(out, in)
		}
	}()
	return listener.Addr().String(), passed
}

type counted struct {
	to    io.Writer
	total *atomic.Int64
}

func (c counted) Write(data []byte) (int, error) {
	c.total.Add(int64(len(data)))
	return c.to.Write(data)
}

func (c *crowd) linkTo(secondary *site) (traffic *atomic.Int64) {
	address, traffic := countingRelay(c.b, secondary.S3Address())
	added := c.RunWithInput(secondary.key.Secret, "replica", "add", c.bucket, "other",
		"--endpoint", "http://"+address, "--bucket", secondary.bucket, "--access-key", secondary.key.ID, "--secret-stdin")
	if added.Code != 0 {
		c.b.Fatalf("%+v", added)
	}
	c.reconcile()
	return traffic
}

func (c *crowd) reconcile() (repaired int) {
	var result struct{ Repaired int }
	harness.Must(c.b, json.Unmarshal([]byte(c.MustRun("replica", "reconcile", c.bucket, "--json")), &result))
	return result.Repaired
}

// waitFor returns once a key has arrived.
func (s *site) waitFor(key string, poll time.Duration) {
	s.with(func(c *client) error {
		for c.expect(key, small.content) != nil {
			time.Sleep(poll)
		}
		return nil
	})
}

func (c *crowd) waitUntilSent() {
	for queued := true; queued; time.Sleep(100 * time.Millisecond) {
		harness.Must(c.b, c.db.GetContext(c.b.Context(), &queued, `SELECT EXISTS (SELECT FROM outbox)`))
	}
}

// An idle link should lag by under a second, and a backlog drain at 1,000 changes a second or more.
func BenchmarkLink(b *testing.B) {
	const backlog = 100_000
	primary, secondary := newCrowd(b), newSite(b)
	primary.linkTo(secondary)
	var lags timings
	for i := range 21 {
		time.Sleep(time.Duration(i) * 10 * time.Millisecond) // So that the puts fall at all points of the link's rhythm.
		primary.with(func(c *client) error { return c.store(numbered("idle/", i), small) })
		lags.measure(func() { secondary.waitFor(numbered("idle/", i), 2*time.Millisecond) })
	}
	report("idle lag, median", lags.milliseconds(50), "ms")
	report("idle lag, longest of 21", lags.milliseconds(100), "ms")

	secondary.Stop()
	primary.spread(4*clients, backlog, func(c *client, i int) error { return c.store(numbered("backlog/", i), small) })
	secondary.Restart()
	report("draining 100,000 puts of 4 KiB, back-off included", backlog/seconds(primary.waitUntilSent), "a second")
	if repaired := primary.reconcile(); repaired != 0 {
		b.Fatalf("%d changes had not arrived", repaired)
	}
}

// Reconciling 1,000,000 equal keys should take under 30 s and 1 MiB.
func BenchmarkReconcileMillion(b *testing.B) {
	primary, secondary := newCrowd(b), newSite(b)
	traffic := primary.linkTo(secondary)
	primary.fillFirst()
	primary.fillRest()
	primary.waitUntilSent()
	before, repaired := traffic.Load(), 0
	report("reconciling 1,000,000 equal keys", seconds(func() { repaired = primary.reconcile() }), "s")
	report("  traffic", float64(traffic.Load()-before)/1024, "KiB")
	if repaired != 0 {
		b.Fatalf("%d keys were not equal", repaired)
	}
}
