package bench_test

import (
	"fmt"
	"strings"
	"testing"

	"golang.org/x/sync/errgroup"

	"cairn/e2e/harness"
	"cairn/storage"
	"cairn/storage/access"
)

// BenchmarkKeymapSize reports what a version adds to each table, indexes included. Every key
// has one version of one byte, and the keys arrive in no order.
func BenchmarkKeymapSize(b *testing.B) {
	const versions = 100_000
	c := newCrowd(b)
	writer := access.Actor{Name: "bench", KeyID: c.key.ID, Address: "192.0.2.10"}
	harness.Must(b, c.db.GetContext(b.Context(), &writer.UserID, `SELECT id FROM users`))
	var puts errgroup.Group
	puts.SetLimit(512)
	for n := range versions {
		puts.Go(func() error {
			key := fmt.Sprintf("photos/2030/%02d/holiday/IMG_%09d.jpeg", n%12, n*7919%versions)
			_, err := c.store.Put(b.Context(), writer, storage.PutRequest{
				Bucket: c.bucket, Key: key, Body: strings.NewReader("x"), Metadata: storage.Metadata{ContentType: "image/jpeg"},
			})
			return err
		})
	}
	harness.Must(b, puts.Wait())
	for _, table := range []string{"versions", "live", "blobs", "activity"} {
		var rows, heap, indexes float64
		harness.Must(b, c.db.QueryRowContext(b.Context(), `SELECT count(*), pg_table_size($1), pg_indexes_size($1) FROM `+table, table).Scan(&rows, &heap, &indexes))
		if rows < versions {
			b.Fatalf("%s has %.0f rows", table, rows)
		}
		b.ReportMetric(heap/versions, table+"-B")
		b.ReportMetric(indexes/versions, table+"-index-B")
	}
}
