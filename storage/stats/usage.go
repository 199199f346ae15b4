package stats

import (
	"context"
	"time"

	"cairn/storage/access"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/internal/pg"
	"cairn/storage/valid"
)

// This file reports what each bucket and each owner stores, and their traffic.

// TrafficDays is how many days of traffic a report covers, today included.
const TrafficDays = 30

// flushWait is how long a report waits for the latest traffic to be saved.
const flushWait = 3 * time.Second

// trafficPeriod returns the first and last day that a report covers. It flushes first, so that the report includes
// what this node has just served. A report must work while commits are stuck, so it waits only briefly for the
// flush, and skips it if they are known to be stuck.
func (s *Service) trafficPeriod(ctx context.Context) (first, last time.Time) {
	if !s.core.SQL.Pool().IsStuck() {
		flushed := make(chan struct{})
		go func() {
			defer close(flushed)
			_ = s.Flush(ctx) // The counts wait for the next flush, which logs its failure.
		}()
		select {
		case <-flushed:
		case <-time.After(flushWait):
		}
	}
	last = s.core.Now().UTC()
	return last.AddDate(0, 0, 1-TrafficDays), last
}

// Traffic returns a bucket's last TrafficDays days, oldest first, to an admin or someone who may manage it.
func (s *Service) Traffic(ctx context.Context, actor access.Actor, name string) ([]DayTraffic, error) {
	bucket, err := s.core.OverseenBucket(ctx, actor, name)
	if err != nil {
		return nil, err
	}
	first, last := s.trafficPeriod(ctx)
	days, err := s.queries.trafficByDay(ctx, bucket.ID, first, last)
	return days, s.core.Explain(ctx, err)
}

// ErasureSpan says when the periods of a bucket's soft-deleted versions end. It is zero if there are none.
type ErasureSpan struct{ First, Last time.Time }

// ErasureSpan returns that of a bucket, to an admin or someone who may manage it.
func (s *Service) ErasureSpan(ctx context.Context, actor access.Actor, name string) (span ErasureSpan, err error) {
	bucket, err := s.core.OverseenBucket(ctx, actor, name)
	if err != nil {
		return span, err
	}
	_, err = s.queries.db.One(ctx, `SELECT min(erase_at), max(erase_at) FROM soft_deleted WHERE bucket = $1 AND erase_at IS NOT NULL`,
		[]any{bucket.ID}, pg.OrZero(&span.First), pg.OrZero(&span.Last))
	return span, s.core.Explain(ctx, err)
}

// UsageByBucket gives an admin a line for each bucket: names and counts, and nothing of what is in it.
func (s *Service) UsageByBucket(ctx context.Context, actor access.Actor, query UsageQuery) (UsagePage, error) {
	return s.usage(ctx, actor, query, s.queries.usageByBucket)
}

// UsageByOwner gives an admin a line for each owner. Its traffic includes that of deleted buckets.
func (s *Service) UsageByOwner(ctx context.Context, actor access.Actor, query UsageQuery) (UsagePage, error) {
	return s.usage(ctx, actor, query, s.queries.usageByOwner)
}

// usage reads every line, since the totals need them all.
func (s *Service) usage(ctx context.Context, actor access.Actor, query UsageQuery,
	read func(context.Context, UsageQuery, time.Time) ([]UsageLine, error),
) (page UsagePage, err error) {
	if err := permit.Admin(actor); err != nil {
		return page, err
	}
	if err := valid.Text(query.Bucket, query.Owner, query.After); err != nil {
		return page, err
	}
	since, _ := s.trafficPeriod(ctx)
	lines, err := read(ctx, query, since)
	return pageOfUsage(lines, query), s.core.Explain(ctx, err)
}

// UsageLine is what a bucket, or all of an owner's buckets, hold and have served.
type UsageLine struct {
	// Bucket, Settings, SoftDelete and IsLinked are empty in an owner's line.
	Bucket, Owner string
	keymap.Settings
	// SoftDelete is the period that is in force.
	SoftDelete time.Duration
	IsLinked   bool
	Buckets    int64
	// Usage includes, in an owner's line, what is left of their deleted buckets.
	Usage   keymap.Usage
	Traffic Traffic

	// ownSeconds is the bucket's own period, if it has one.
	ownSeconds *int64
}

func (l *UsageLine) fields() []any {
	u := &l.Usage
	return append([]any{
		&l.Bucket, &l.Owner, pg.FromJSON(&l.Settings), &l.ownSeconds, &l.IsLinked, &l.Buckets,
		&u.Objects, &u.Bytes, &u.Versions, &u.StoredBytes, &u.UploadBytes, &u.PhysicalBytes, &u.SoftDeleted, &u.SoftDeletedBytes,
	}, l.Traffic.fields()...)
}

// UsageQuery selects and sorts lines.
type UsageQuery struct {
	// Bucket and Owner, if set, select by one name.
	Bucket, Owner string
	SortBy        UsageColumn
	Descending    bool
	After         string
	Limit         int
}

// usageByBucket returns a line for each bucket, with its traffic since a day.
func (q queries) usageByBucket(ctx context.Context, query UsageQuery, since time.Time) ([]UsageLine, error) {
	lines, err := pg.All(ctx, q.db, (*UsageLine).fields, `
		SELECT b.name, coalesce(o.name, ''), b.settings, b.soft_delete_seconds, b.replication IS NOT NULL, 1,
			u.objects, u.bytes, u.versions, u.stored_bytes, u.upload_bytes, u.physical_bytes, u.soft_deleted, u.soft_deleted_bytes, t.*
		FROM buckets b JOIN bucket_usage u ON u.bucket = b.id LEFT JOIN users o ON o.id = b.owner,
		LATERAL (`+sumTraffic+` WHERE bucket = b.id AND day >= $1) t
		WHERE b.name IS NOT NULL AND $2 IN ('', b.name) AND $3 IN ('', o.name)`,
		dateOf(since), query.Bucket, query.Owner)
	for i, line := range lines {
		var bucket keymap.Bucket
		if line.ownSeconds != nil {
			bucket.SoftDelete = new(time.Duration(*line.ownSeconds) * time.Second)
		}
		lines[i].SoftDelete = q.keymap.Protection.PeriodOf(&bucket)
	}
	return lines, err
}

// usageByOwner returns a line for each user who has a bucket or soft-deleted content, or had traffic since a day.
func (q queries) usageByOwner(ctx context.Context, query UsageQuery, since time.Time) ([]UsageLine, error) {
	return pg.All(ctx, q.db, (*UsageLine).fields, `
		SELECT '', o.name, NULL, NULL, false, held.*, t.* FROM users o,
		LATERAL (
			SELECT count(b.name) AS buckets, coalesce(sum(objects), 0), coalesce(sum(bytes), 0), coalesce(sum(versions), 0),
				coalesce(sum(stored_bytes), 0), coalesce(sum(upload_bytes), 0), coalesce(sum(physical_bytes), 0),
				coalesce(sum(soft_deleted), 0) AS soft_deleted, coalesce(sum(soft_deleted_bytes), 0)
			FROM buckets b JOIN bucket_usage u ON u.bucket = b.id WHERE b.owner = o.id) held,
		LATERAL (`+sumTraffic+` WHERE owner = o.id AND day >= $1) t(requests, bytes_in, bytes_out)
		WHERE $2 IN ('', o.name) AND held.buckets + held.soft_deleted + t.requests > 0`,
		dateOf(since), query.Owner)
}
