package keymap

import (
	"context"
	"time"

	"cairn/storage/internal/pg"

	"github.com/lib/pq"
)

// ResponseRow is what one door answered during a step of time.
type ResponseRow struct {
	At              time.Time
	Door            string
	Refused, Failed int64
	Latencies       pq.Int64Array
}

// Resolution is a step at which responses are filed, and how long those rows are kept.
type Resolution struct{ Step, Kept time.Duration }

// Fine serves an hour's chart, and Coarse all longer ones.
var (
	Fine   = Resolution{time.Minute, 3 * time.Hour}
	Coarse = Resolution{30 * time.Minute, 32 * 24 * time.Hour}
)

// AddResponses adds a node's counts to those of the others, and drops the rows that are too old.
func (m *Keymap) AddResponses(ctx context.Context, rows []ResponseRow) error {
	return m.transact(ctx, nil, func(s session) error {
		for _, resolution := range []Resolution{Fine, Coarse} {
			for _, row := range rows {
				if err := s.addResponses(ctx, resolution, row); err != nil {
					return err
				}
			}
		}
		return nil
	})
}

func (s session) addResponses(ctx context.Context, resolution Resolution, row ResponseRow) error {
	_, err := s.db.Exec(ctx, `
		WITH dropped AS (DELETE FROM responses WHERE step = $1 AND at < $7 AND door = $3)
		INSERT INTO responses AS r (step, at, door, refused, failed, latencies) VALUES ($1, $2, $3, $4, $5, $6)
		ON CONFLICT (step, at, door) DO UPDATE SET refused = r.refused + $4, failed = r.failed + $5,
			latencies = ARRAY(SELECT a + b FROM unnest(r.latencies, excluded.latencies) WITH ORDINALITY u(a, b, n) ORDER BY n)`,
		int(resolution.Step.Seconds()), row.At.Truncate(resolution.Step), row.Door, row.Refused, row.Failed, row.Latencies, row.At.Add(-resolution.Kept))
	return err
}

// Responses returns the rows from one time up to another.
func (s session) Responses(ctx context.Context, resolution Resolution, from, until time.Time) ([]ResponseRow, error) {
	return pg.All(ctx, s.db, func(r *ResponseRow) []any { return []any{&r.At, &r.Door, &r.Refused, &r.Failed, &r.Latencies} },
		`SELECT at, door, refused, failed, latencies FROM responses WHERE step = $1 AND at >= $2 AND at < $3`,
		int(resolution.Step.Seconds()), from, until)
}
