package stats

import (
	"context"
	"errors"
	"maps"
	"slices"
	"strings"
	"sync"
	"time"

	"cairn/storage/internal/pg"
	"cairn/storage/valid"
)

// This file counts the requests and bytes of each bucket, by day.

// maxUnsavedBuckets bounds memory while the database is unavailable, since a request can name any bucket.
const maxUnsavedBuckets = 100_000

// unsavedTraffic has this node's traffic since the last flush, by bucket name.
type unsavedTraffic struct {
	mutex   sync.Mutex
	pending map[string]*Traffic
}

func (u *unsavedTraffic) add(bucket string, more Traffic) {
	u.mutex.Lock()
	defer u.mutex.Unlock()
	if counts := u.pending[bucket]; counts != nil {
		*counts = counts.Plus(more)
	} else if len(u.pending) < maxUnsavedBuckets && valid.BucketName(bucket) == nil {
		if u.pending == nil {
			u.pending = map[string]*Traffic{}
		}
		u.pending[strings.Clone(bucket)] = new(more)
	}
}

func (u *unsavedTraffic) take() map[string]Traffic {
	u.mutex.Lock()
	defer u.mutex.Unlock()
	taken := make(map[string]Traffic, len(u.pending))
	for bucket, counts := range u.pending {
		taken[bucket] = *counts
	}
	u.pending = nil
	return taken
}

// CountRequest counts one request to a bucket, in memory. Each endpoint calls it as a request ends.
func (s *Service) CountRequest(bucket string, bytesIn, bytesOut int64) {
	if bucket != "" {
		s.traffic.add(bucket, Traffic{Requests: 1, BytesIn: bytesIn, BytesOut: bytesOut})
	}
}

func (s *Service) flushTraffic(ctx context.Context) error {
	traffic := s.traffic.take()
	if len(traffic) == 0 {
		return nil
	}
	err := s.queries.addTraffic(ctx, s.core.Now(), traffic)
	if err != nil && !errors.Is(err, pg.ErrOutcomeUnknown) {
		for bucket, counts := range traffic {
			s.traffic.add(bucket, counts)
		}
	}
	return err
}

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
