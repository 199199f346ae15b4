package stats

import (
	"context"
	"maps"
	"slices"
	"time"

	"cairn/storage/internal/pg"
)

// Traffic counts requests, and the bytes of their bodies and of their replies' bodies.
type Traffic struct{ Requests, BytesIn, BytesOut int64 }

// Plus adds two counts.
func (t Traffic) Plus(more Traffic) Traffic {
	return Traffic{Requests: t.Requests + more.Requests, BytesIn: t.BytesIn + more.BytesIn, BytesOut: t.BytesOut + more.BytesOut}
}

func (t *Traffic) fields() []any { return []any{&t.Requests, &t.BytesIn, &t.BytesOut} }

func dateOf(t time.Time) string { return t.UTC().Format(time.DateOnly) }

// addTraffic adds to a day's counts, by bucket name. Names that no bucket has are dropped.
func (q queries) addTraffic(ctx context.Context, day time.Time, traffic map[string]Traffic) error {
	var rows pg.Columns
	for _, name := range slices.Sorted(maps.Keys(traffic)) { // Every node locks in the same order.
		rows.Add(name, traffic[name].Requests, traffic[name].BytesIn, traffic[name].BytesOut)
	}
	return q.transact(ctx, func(q queries) error {
		_, err := q.db.Exec(ctx, `
			INSERT INTO traffic AS t (bucket, owner, day, requests, bytes_in, bytes_out)
			SELECT b.id, b.owner, $5, n.requests, n.bytes_in, n.bytes_out
			FROM unnest($1::text[], $2::bigint[], $3::bigint[], $4::bigint[]) n(name, requests, bytes_in, bytes_out)
			JOIN buckets b ON b.name = n.name ORDER BY b.name
			ON CONFLICT (bucket, day) DO UPDATE SET requests = t.requests + excluded.requests,
				bytes_in = t.bytes_in + excluded.bytes_in, bytes_out = t.bytes_out + excluded.bytes_out`, rows.Args(dateOf(day))...)
		return err
	})
}

// DayTraffic is a bucket's traffic on one UTC day.
type DayTraffic struct {
	Day time.Time
	Traffic
}

// trafficByDay returns each day from first to last, quiet ones too.
func (q queries) trafficByDay(ctx context.Context, bucket int64, first, last time.Time) ([]DayTraffic, error) {
	return pg.All(ctx, q.db, func(d *DayTraffic) []any { return append([]any{&d.Day}, d.fields()...) }, `
		SELECT $2::date + n, t.* FROM generate_series(0, $3::date - $2::date) n,
		LATERAL (`+sumTraffic+` WHERE bucket = $1 AND day = $2::date + n) t ORDER BY n`, bucket, dateOf(first), dateOf(last))
}

const sumTraffic = `SELECT coalesce(sum(requests), 0), coalesce(sum(bytes_in), 0), coalesce(sum(bytes_out), 0) FROM traffic`
