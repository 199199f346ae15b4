package keymap

import (
	"context"
	"time"

	"cairn/storage/internal/pg"
)

// Sample is what the whole site held at one time.
type Sample struct {
	At    time.Time
	Usage Usage
}

// TotalUsage adds up all buckets, with what is left of deleted ones.
func (s session) TotalUsage(ctx context.Context) (total Usage, err error) {
	_, err = s.db.One(ctx, `SELECT `+eachUsageColumn("coalesce(sum(@), 0)")+` FROM bucket_usage`, nil, total.fields()...)
	return total, err
}

// AddSample stores a sample, and drops all but the last of those from before oldest.
func (s session) AddSample(ctx context.Context, sample Sample, oldest time.Time) error {
	_, err := s.db.Exec(ctx, `WITH dropped AS (DELETE FROM samples WHERE at < (SELECT max(at) FROM samples WHERE at < $3))
		INSERT INTO samples (at, usage) VALUES ($1, $2) ON CONFLICT DO NOTHING`, sample.At, pg.ToJSON(sample.Usage), oldest)
	return err
}

// SamplesAt returns, for each of so many times a step apart, the last sample up to then, or zero.
func (s session) SamplesAt(ctx context.Context, first time.Time, step time.Duration, count int) ([]Sample, error) {
	return pg.All(ctx, s.db, func(sample *Sample) []any { return []any{&sample.At, pg.FromJSON(&sample.Usage)} }, `
		SELECT t, (SELECT usage FROM samples WHERE at <= t ORDER BY at DESC LIMIT 1)
		FROM generate_series(0, $3 - 1) n, LATERAL (SELECT $1::timestamptz + make_interval(secs => n * $2::float8) AS t) t ORDER BY n`,
		first, step.Seconds(), count)
}
