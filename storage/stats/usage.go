package stats

import (
	"cmp"
	"context"
	"time"

	"cairn/storage/access"
	"cairn/storage/internal/permit"
	"cairn/storage/paging"
	"cairn/storage/valid"
)

// TrafficDays is how many days of traffic a report covers, today included.
const TrafficDays = 30

// flushWait is how long a report waits for the latest traffic to be saved.
const flushWait = 3 * time.Second

// trafficPeriod flushes first, so that a report includes what this node has just served.
// A report is a read, so it goes without that if the database is not committing.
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

// UsageByBucket gives an admin a line for each bucket: names and counts, and nothing of what is in it.
func (s *Service) UsageByBucket(ctx context.Context, actor access.Actor, query UsageQuery) (paging.Page[UsageLine], error) {
	return s.usage(ctx, actor, query, s.queries.usageByBucket, func(l UsageLine) string { return l.Bucket })
}

// UsageByOwner gives an admin a line for each owner. Its traffic includes that of deleted buckets.
func (s *Service) UsageByOwner(ctx context.Context, actor access.Actor, query UsageQuery) (paging.Page[UsageLine], error) {
	return s.usage(ctx, actor, query, s.queries.usageByOwner, func(l UsageLine) string { return l.Owner })
}

func (s *Service) usage(ctx context.Context, actor access.Actor, query UsageQuery,
	read func(context.Context, UsageQuery, time.Time) ([]UsageLine, error), cursor func(UsageLine) string,
) (page paging.Page[UsageLine], err error) {
	if err := cmp.Or(permit.Admin(actor), valid.Text(query.Bucket, query.Owner, query.After)); err != nil {
		return page, err
	}
	since, _ := s.trafficPeriod(ctx)
	limit := paging.Size(query.Limit)
	query.Limit = limit + 1
	lines, err := read(ctx, query, since)
	return paging.Cut(lines, limit, cursor), s.core.Explain(ctx, err)
}
