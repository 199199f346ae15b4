package stats

import (
	"context"
	"errors"
	"maps"
	"slices"
	"sync"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/internal/permit"
	"cairn/storage/internal/pg"
	"cairn/storage/paging"
)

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

// flushResponses keeps what surely was not stored, so the errors of an outage show once it is over.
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

// Loads returns the last count periods of a step, which is a minute or a number of half hours.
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
	now, loads := s.core.Now(), make([]Load, count)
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
