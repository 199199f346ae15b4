package stats

import (
	"context"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/internal/pg"
	"cairn/storage/paging"
	"cairn/storage/worker"
)

// This file samples the site's totals every minute, and turns the samples into a trend for the charts.

// Flow has the running totals of markers made and reaped, and of bytes freed.
type Flow = keymap.Flow

// Period is one step of a trend.
type Period struct {
	Start time.Time
	// Flow is what happened during the period, and Backlog counts the extraneous markers at its end.
	Flow    Flow
	Backlog int64
	// End is what the site held at its end, and Growth is how many more bytes were then on disk than at its start.
	End    keymap.Usage
	Growth int64
}

// Trend returns the last count periods, oldest first. Their length, step, is a whole number of minutes. The last
// period is still running.
func (s *Service) Trend(ctx context.Context, actor access.Actor, step time.Duration, count int) ([]Period, error) {
	if err := permit.Admin(actor); err != nil {
		return nil, err
	}
	if step < time.Minute || count < 1 || count > paging.Max {
		return nil, errs.Invalid("a trend has 1 to %d steps of a minute or more", paging.Max)
	}
	samples, err := s.queries.samplesAt(ctx, s.core.Now().Truncate(step).Add(-time.Duration(count-1)*step), step, count)
	if err != nil {
		return nil, s.core.Explain(ctx, err)
	}
	present, err := s.core.Keymap.TotalUsage(ctx)
	samples = append(samples, sample{Usage: present})
	periods := make([]Period, count)
	for i := range periods {
		start, end := samples[i].Usage, samples[i+1].Usage
		periods[i] = Period{
			Start: samples[i].At, Flow: end.Flow.Since(start.Flow), Backlog: end.Extraneous(), End: end, Growth: end.PhysicalBytes - start.PhysicalBytes,
		}
	}
	return periods, s.core.Explain(ctx, err)
}

const samplesKept = 32 * 24 * time.Hour

// takeSample stores the site's totals for the present minute, unless that minute has a sample already. It also
// corrects the times that a wrong clock has left in the database, because it is the routine pass that runs most
// often.
func (s *Service) takeSample(ctx context.Context, _ *worker.Pass) error {
	if err := s.core.Keymap.CorrectFutureTimes(ctx); err != nil {
		return err
	}
	usage, err := s.core.Keymap.TotalUsage(ctx)
	if err != nil {
		return err
	}
	now := s.core.Now()
	return s.queries.addSample(ctx, sample{At: now.Truncate(time.Minute), Usage: usage}, now.Add(-samplesKept))
}

// sample is what the whole site held at one time.
type sample struct {
	At    time.Time
	Usage keymap.Usage
}

// addSample stores a sample. It drops the samples from before oldest, except the last of them, which still gives
// the totals at that time.
func (q queries) addSample(ctx context.Context, sample sample, oldest time.Time) error {
	_, err := q.db.Exec(ctx, `WITH dropped AS (DELETE FROM samples WHERE at < (SELECT max(at) FROM samples WHERE at < $3))
		INSERT INTO samples (at, usage) VALUES ($1, $2) ON CONFLICT DO NOTHING`, sample.At, pg.ToJSON(sample.Usage), oldest)
	return err
}

// samplesAt returns count samples, for times that are a step apart. Each has the totals of the last stored sample
// up to its time, or zeros if there is none.
func (q queries) samplesAt(ctx context.Context, first time.Time, step time.Duration, count int) ([]sample, error) {
	return pg.All(ctx, q.db, func(sample *sample) []any { return []any{&sample.At, pg.FromJSON(&sample.Usage)} }, `
		SELECT t, (SELECT usage FROM samples WHERE at <= t ORDER BY at DESC LIMIT 1)
		FROM generate_series(0, $3 - 1) n, LATERAL (SELECT $1::timestamptz + make_interval(secs => n * $2::float8) AS t) t ORDER BY n`,
		first, step.Seconds(), count)
}
