package bench_test

import (
	"cmp"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
)

const rounds = 3

// figures holds what each round measured at each endpoint.
type figures struct {
	b         *testing.B
	endpoints []*endpoint
}

// compare runs a workload at each endpoint in turn, three times over, and reports the
// medians and how many times better Cairn is than each peer. Higher is better, unless the unit is ms.
func (f figures) compare(name, unit string, measure func(e *endpoint, round int) float64) {
	results := make([][]float64, len(f.endpoints))
	for round := range rounds {
		for i, e := range f.endpoints {
			results[i] = append(results[i], measure(e, round))
		}
	}
	line := fmt.Sprintf("%-34s", name+", "+unit)
	for i, e := range f.endpoints {
		slices.Sort(results[i])
		median, ours := results[i][rounds/2], results[0][rounds/2]
		line += fmt.Sprintf("  %s %9.2f", e.name, median)
		ratio := ours / median
		if i > 0 && unit == "ms" {
			line += fmt.Sprintf(" (%.2f×)", 1/ratio)
		} else if i > 0 {
			line += fmt.Sprintf(" (%.2f×)", ratio)
		}
	}
	fmt.Println(line)
}

// BenchmarkPeers runs the same workloads against Cairn and every endpoint in PEERS.
func BenchmarkPeers(b *testing.B) {
	all := append([]endpoint{*newSite(b).endpoint}, peers(b)...)
	for _, workload := range []struct {
		name string
		run  func(figures)
	}{{"small", figures.smallRequests}, {"listing", figures.listing}, {"history", figures.longHistory}, {"large", figures.largeObjects}} {
		b.Run(workload.name, func(b *testing.B) {
			b.ReportMetric(0, "ns/op")
			f := figures{b: b}
			for _, e := range all {
				f.endpoints = append(f.endpoints, e.withNewBucket(b))
			}
			workload.run(f)
		})
	}
}

func numbered(prefix string, i int) string { return fmt.Sprintf("%s%06d", prefix, i) }

func (f figures) smallRequests() {
	const count = 5000
	each := func(do func(c *client, key string) error) func(*endpoint, int) float64 {
		return func(e *endpoint, round int) float64 {
			return e.spread(clients, count, func(c *client, i int) error { return do(c, numbered(fmt.Sprint("round-", round, "/"), i)) })
		}
	}
	f.compare("4 KiB puts", "a second", each(func(c *client, key string) error { return c.store(key, small) }))
	f.compare("4 KiB gets", "a second", each(func(c *client, key string) error { return c.expect(key, small.content) }))
	f.compare("deletes", "a second", each((*client).hide))
}

func (f figures) listing() {
	const deleted, page, undeleted = 20_000, 1000, 5000
	tiny := payloadOf(100)
	for _, e := range f.endpoints {
		e.spread(clients, deleted+page, func(c *client, i int) error { return c.store(numbered("keys/", i), tiny) })
	}
	listFrom := func(first int) func(*endpoint, int) float64 {
		return func(e *endpoint, _ int) float64 {
			return e.median(5, func(c *client, _ int) error { return c.list("keys/", numbered("keys/", first), page) })
		}
	}
	f.compare("list 1,000 keys", "ms", listFrom(0))
	for _, e := range f.endpoints {
		e.spread(clients, deleted, func(c *client, i int) error { return c.hide(numbered("keys/", i)) })
	}
	f.compare("the same behind 20,000 deleted", "ms", listFrom(deleted))
	f.compare("undelete by script", "keys a second", func(e *endpoint, round int) float64 {
		prefix := fmt.Sprint("script-", round, "/")
		e.spread(clients, undeleted, func(c *client, i int) error {
			return cmp.Or(c.store(numbered(prefix, i), tiny), c.hide(numbered(prefix, i)))
		})
		defer e.with(func(c *client) error { return c.list(prefix, numbered(prefix, 0), page) })
		return undeleted * e.spread(1, 1, func(c *client, _ int) error {
			count, err := c.undeleteByScript(prefix)
			if err == nil && count != undeleted {
				err = fmt.Errorf("the script found %d markers", count)
			}
			return err
		})
	})
}

func (f figures) longHistory() {
	for _, versions := range []int{20, 2000} {
		key := fmt.Sprint("deep-", versions)
		store := func(c *client, _ int) error { return c.store(key, small) }
		for _, e := range f.endpoints {
			e.spread(1, versions, store)
		}
		f.compare(fmt.Sprint("put over ", versions, " versions"), "ms", func(e *endpoint, _ int) float64 { return e.median(9, store) })
		f.compare(fmt.Sprint("get over ", versions, " versions"), "ms", func(e *endpoint, _ int) float64 {
			return e.median(51, func(c *client, _ int) error { return c.expect(key, small.content) })
		})
	}
}

func (f figures) largeObjects() {
	const size = 256
	large := payloadOf(size * mebibyte)
	once := func(do func(c *client, key string) error) func(*endpoint, int) float64 {
		return func(e *endpoint, round int) float64 {
			return size * e.spread(1, 1, func(c *client, _ int) error { return do(c, fmt.Sprint("large-", round)) })
		}
	}
	f.compare("256 MiB put", "MiB/s", once(func(c *client, key string) error { return c.store(key, large) }))
	f.compare("256 MiB get", "MiB/s", once(func(c *client, key string) error { return c.expect(key, large.content) }))
	f.compare("256 MiB copy", "ms", func(e *endpoint, round int) float64 {
		key := fmt.Sprint("copy-", round)
		defer e.expect(key, large.content)
		return e.median(1, func(c *client, _ int) error {
			reply, err := c.fetch(http.MethodPut, key, nil, "X-Amz-Copy-Source", e.bucket+"/large-0")
			if err == nil && !strings.Contains(reply, "<CopyObjectResult") {
				err = fmt.Errorf("the copy was answered with %s", reply)
			}
			return err
		})
	})
}

// Memory should stay under 300 MiB with 256 clients.
func BenchmarkMemoryWithManyClients(b *testing.B) {
	s, medium := newSite(b), payloadOf(4*mebibyte)
	s.spread(256, 6000, func(c *client, i int) error {
		content := small
		if i < 512 || i%10 == 0 {
			content = medium
		}
		return cmp.Or(c.store(numbered("k", i), content), c.expect(numbered("k", i), content.content), c.list(numbered("k", i), numbered("k", i), 1))
	})
	s.spread(256, 1024, func(c *client, _ int) error { return c.list("k", numbered("k", 0), 1000) })
	b.ReportMetric(s.peakMiB(), "peak-MiB")
}
