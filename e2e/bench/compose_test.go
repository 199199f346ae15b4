package bench_test

import (
	"fmt"
	"hash/crc32"
	"io"
	"net/http"
	"strconv"
	"strings"
	"testing"

	"cairn/e2e/harness"
	"cairn/storage/checksum"
)

const sources = 1000

// putPieces stores content as so many sources, and returns the request that joins them.
func (s *site) putPieces(content []byte) []byte {
	size := len(content) / sources
	s.spread(clients, sources, func(c *client, i int) error {
		_, err := c.call(http.MethodPut, fmt.Sprint("piece-", i), content[i*size:][:size], io.Discard)
		return err
	})
	var components strings.Builder
	for i := range sources {
		fmt.Fprintf(&components, "<Component><Name>piece-%d</Name></Component>", i)
	}
	return []byte("<ComposeRequest>" + components.String() + "</ComposeRequest>")
}

// Composing 1,000 sources should take under 200 ms, whatever their size.
func BenchmarkComposeThousandSources(b *testing.B) {
	for _, size := range []int{1 << 10, mebibyte} {
		b.Run(fmt.Sprintf("%dKiB", size>>10), func(b *testing.B) {
			s, content := newSite(b), noise(sources*size)
			request := s.putPieces(content)
			var composes timings
			var reply http.Header
			for range 9 {
				composes.measure(func() { reply = s.put("whole?compose", request) })
			}
			if got, want := reply.Get("X-Goog-Hash"), "crc32c="+checksum.OfCRC32C(crc32.Checksum(content, castagnoli)).Value; got != want {
				b.Fatalf("the composite has %s, want %s", got, want)
			}
			s.expect("whole", content)
			b.ReportMetric(composes.milliseconds(50), "median-ms")
			b.ReportMetric(composes.milliseconds(100), "slowest-ms")
		})
	}
}

// Each of 10,000 appends should take under 20 ms, and the second half should
// add as much to the keymap as the first. Quadratic growth would add three times as much.
func BenchmarkAppendTenThousandTimes(b *testing.B) {
	const count, size = 10_000, 100
	s, content := newSite(b), noise(count*size)
	db := s.OpenDatabase()
	keymapBytes := func() (bytes float64) {
		harness.Must(b, db.GetContext(b.Context(), &bytes, `SELECT pg_database_size(current_database())`))
		return bytes
	}
	var appends timings
	grown := []float64{keymapBytes()}
	for i := range count {
		appends.measure(func() { s.put("log", content[i*size:][:size], "X-Amz-Write-Offset-Bytes", strconv.Itoa(i*size)) })
		if (i+1)%(count/2) == 0 {
			grown = append(grown, keymapBytes())
		}
	}
	s.expect("log", content)
	last := appends[count-1000:]
	b.ReportMetric(appends.milliseconds(50), "median-ms")
	b.ReportMetric(last.milliseconds(50), "last-1000-median-ms")
	b.ReportMetric(appends.milliseconds(99), "p99-ms")
	b.ReportMetric(appends.milliseconds(100), "slowest-ms")
	b.ReportMetric((grown[2]-grown[0])/count, "keymap-B/append")
	b.ReportMetric((grown[2]-grown[1])/(grown[1]-grown[0]), "second/first-half-growth")
}

// A composite of 1,000 pieces of 1 MiB should read at 80% or more of a plain object's speed.
func BenchmarkReadComposite(b *testing.B) {
	s, content := newSite(b), noise(sources*mebibyte)
	s.put("composite?compose", s.putPieces(content))
	s.put("plain", content)
	var plain, composite timings
	for range 5 { // In turn, so that both meet the same cache and the same load.
		plain.measure(func() { s.expect("plain", content) })
		composite.measure(func() { s.expect("composite", content) })
	}
	b.ReportMetric(sources*1000/plain.milliseconds(50), "plain-MiB/s")
	b.ReportMetric(sources*1000/composite.milliseconds(50), "composite-MiB/s")
	b.ReportMetric(100*plain.milliseconds(50)/composite.milliseconds(50), "%-of-plain")
}
