package stats

import (
	"context"
	"errors"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/lib/pq"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/internal/permit"
	"cairn/storage/internal/pg"
	"cairn/storage/paging"
)

// This file counts each endpoint's responses over time, for the charts of load, errors and latency.

// Endpoint is one of the two HTTP ports.
type Endpoint string

// The endpoints.
const (
	S3Endpoint      Endpoint = "s3"
	ConsoleEndpoint Endpoint = "console"
)

// unsavedResponses holds this node's counts since the last flush.
type unsavedResponses struct {
	mutex      sync.Mutex
	byEndpoint map[Endpoint]Responses
}

func (u *unsavedResponses) add(endpoint Endpoint, more Responses) {
	u.mutex.Lock()
	defer u.mutex.Unlock()
	if u.byEndpoint == nil {
		u.byEndpoint = map[Endpoint]Responses{}
	}
	u.byEndpoint[endpoint] = u.byEndpoint[endpoint].Plus(more)
}

func (u *unsavedResponses) take() (taken map[Endpoint]Responses) {
	u.mutex.Lock()
	defer u.mutex.Unlock()
	taken, u.byEndpoint = u.byEndpoint, nil
	return taken
}

// CountResponse counts one response, in memory.
func (s *Service) CountResponse(endpoint Endpoint, ending Ending, took time.Duration) {
	var one Responses
	one.count(ending, took)
	s.responses.add(endpoint, one)
}

// flushResponses stores this node's counts. It keeps those that were certainly not stored, so that the errors of
// an outage show in the charts once it is over.
func (s *Service) flushResponses(ctx context.Context) error {
	taken := s.responses.take()
	if len(taken) == 0 {
		return nil
	}
	var rows []responseRow
	for _, endpoint := range slices.Sorted(maps.Keys(taken)) { // Every node locks the rows in one order.
		counts := taken[endpoint]
		rows = append(rows, responseRow{
			At: s.core.Now(), Endpoint: string(endpoint), Refused: counts.Refused, Failed: counts.Failed, Latencies: counts.latencies[:],
		})
	}
	err := s.queries.addResponses(ctx, rows)
	if err != nil && !errors.Is(err, pg.ErrOutcomeUnknown) {
		for endpoint, counts := range taken {
			s.responses.add(endpoint, counts)
		}
	}
	return err
}

// Load is what all nodes answered in one period.
type Load struct {
	Start time.Time
	// Length is less than the step in the period that is still running.
	Length      time.Duration
	S3, Console Responses
}

// Both adds up the endpoints.
func (l Load) Both() Responses { return l.S3.Plus(l.Console) }

// Loads returns the last count periods, oldest first. Their length, step, is one minute or a multiple of half an
// hour.
func (s *Service) Loads(ctx context.Context, actor access.Actor, step time.Duration, count int) ([]Load, error) {
	if err := permit.Admin(actor); err != nil {
		return nil, err
	}
	resolution := coarse
	if step == fine.Step {
		resolution = fine
	}
	if step <= 0 || step%resolution.Step != 0 || count < 1 || count > paging.Max {
		return nil, errs.Invalid("requests are counted in 1 to %d steps of a minute, or of half hours", paging.Max)
	}
	now := s.core.Now()
	loads := make([]Load, count)
	end := now.Truncate(step).Add(step)
	for i := range loads {
		start := end.Add(-time.Duration(count-i) * step)
		loads[i] = Load{Start: start, Length: min(step, now.Sub(start))}
	}
	rows, err := s.queries.responses(ctx, resolution, loads[0].Start, end)
	for _, row := range rows {
		loads[row.At.Sub(loads[0].Start)/step].add(row)
	}
	return loads, s.core.Explain(ctx, err)
}

func (l *Load) add(row responseRow) {
	more := Responses{Refused: row.Refused, Failed: row.Failed}
	copy(more.latencies[:], row.Latencies)
	if Endpoint(row.Endpoint) == S3Endpoint {
		l.S3 = l.S3.Plus(more)
	} else {
		l.Console = l.Console.Plus(more)
	}
}

// responseRow is what one endpoint answered during a step of time.
type responseRow struct {
	At              time.Time
	Endpoint        string
	Refused, Failed int64
	Latencies       pq.Int64Array
}

// resolution is the length of time that one row covers, and how long such rows are kept.
type resolution struct{ Step, Kept time.Duration }

// Every response is counted at both resolutions. The chart of the last hour reads fine, and longer ones read
// coarse.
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
