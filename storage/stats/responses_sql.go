package stats

import (
	"context"
	"time"

	"github.com/lib/pq"

	"cairn/storage/internal/pg"
)

// responseRow is what one endpoint answered during a step of time.
type responseRow struct {
	At              time.Time
	Endpoint        string
	Refused, Failed int64
	Latencies       pq.Int64Array
}

// resolution is a step at which responses are filed, and how long those rows are kept.
type resolution struct{ Step, Kept time.Duration }

// fine serves an hour's chart, and Coarse all longer ones.
var (
	fine   = resolution{time.Minute, 3 * time.Hour}
	coarse = resolution{30 * time.Minute, 32 * 24 * time.Hour}
)

// addResponses adds a node's counts to those of the others, and drops the rows that are too old.
func (q queries) addResponses(ctx context.Context, rows []responseRow) error {
	return q.transact(ctx, func(q queries) error {
		for _, resolution := range []resolution{fine, coarse} {
			for _, row := range rows {
				if err := q.addResponseRow(ctx, resolution, row); err != nil {
					return err
				}
			}
		}
		return nil
	})
}

func (q queries) addResponseRow(ctx context.Context, resolution resolution, row responseRow) error {
	_, err := q.db.Exec(ctx, `
		WITH dropped AS (DELETE FROM responses WHERE step = $1 AND at < $7 AND door = $3)
		INSERT INTO responses AS r (step, at, door, refused, failed, latencies) VALUES ($1, $2, $3, $4, $5, $6)
		ON CONFLICT (step, at, door) DO UPDATE SET refused = r.refused + $4, failed = r.failed + $5,
			latencies = ARRAY(SELECT a + b FROM unnest(r.latencies, excluded.latencies) WITH ORDINALITY u(a, b, n) ORDER BY n)`,
		int(resolution.Step.Seconds()), row.At.Truncate(resolution.Step), row.Endpoint, row.Refused, row.Failed, row.Latencies, row.At.Add(-resolution.Kept))
	return err
}

// responses returns the rows from one time up to another.
func (q queries) responses(ctx context.Context, resolution resolution, from, until time.Time) ([]responseRow, error) {
	return pg.All(ctx, q.db, func(r *responseRow) []any { return []any{&r.At, &r.Endpoint, &r.Refused, &r.Failed, &r.Latencies} },
		`SELECT at, door, refused, failed, latencies FROM responses WHERE step = $1 AND at >= $2 AND at < $3`,
		int(resolution.Step.Seconds()), from, until)
}
