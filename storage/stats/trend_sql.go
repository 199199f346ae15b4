package stats

import (
	"context"
	"time"

	"cairn/storage/internal/keymap"
	"cairn/storage/internal/pg"
)

// sample is what the whole site held at one time.
type sample struct {
	At    time.Time
	Usage keymap.Usage
}

// addSample stores a sample, and drops all but the last of those from before oldest.
func (q queries) addSample(ctx context.Context, sample sample, oldest time.Time) error {
	_, err := q.db.Exec(ctx, `WITH dropped AS (DELETE FROM samples WHERE at < (SELECT max(at) FROM samples WHERE at < $3))
		INSERT INTO samples (at, usage) VALUES ($1, $2) ON CONFLICT DO NOTHING`, sample.At, pg.ToJSON(sample.Usage), oldest)
	return err
}

// samplesAt returns, for each of so many times a step apart, the last sample up to then, or zero.
func (q queries) samplesAt(ctx context.Context, first time.Time, step time.Duration, count int) ([]sample, error) {
	return pg.All(ctx, q.db, func(sample *sample) []any { return []any{&sample.At, pg.FromJSON(&sample.Usage)} }, `
		SELECT t, (SELECT usage FROM samples WHERE at <= t ORDER BY at DESC LIMIT 1)
		FROM generate_series(0, $3 - 1) n, LATERAL (SELECT $1::timestamptz + make_interval(secs => n * $2::float8) AS t) t ORDER BY n`,
		first, step.Seconds(), count)
}
