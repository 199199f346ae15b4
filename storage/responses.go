package storage

import (
	"context"
	"errors"
	"maps"
	"slices"
	"sync"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/internal/pg"
	"cairn/storage/paging"
)

// Door is a way in over HTTP.
type Door string

// The doors.
const (
	S3Door      Door = "s3"
	ConsoleDoor Door = "console"
)

// unsavedResponses holds this node's counts since the last flush.
type unsavedResponses struct {
	mutex  sync.Mutex
	byDoor map[Door]Responses
}

func (u *unsavedResponses) add(door Door, more Responses) {
	u.mutex.Lock()
	defer u.mutex.Unlock()
	if u.byDoor == nil {
		u.byDoor = map[Door]Responses{}
	}
	u.byDoor[door] = u.byDoor[door].Plus(more)
}

func (u *unsavedResponses) take() (taken map[Door]Responses) {
	u.mutex.Lock()
	defer u.mutex.Unlock()
	taken, u.byDoor = u.byDoor, nil
	return taken
}

// CountResponse counts one response, in memory.
func (s *Store) CountResponse(door Door, ending Ending, took time.Duration) {
	var one Responses
	one.count(ending, took)
	s.responses.add(door, one)
}

// flushResponses keeps what surely was not stored, so the errors of an outage show once it is over.
func (s *Store) flushResponses(ctx context.Context) error {
	taken := s.responses.take()
	if len(taken) == 0 {
		return nil
	}
	var rows []keymap.ResponseRow
	for _, door := range slices.Sorted(maps.Keys(taken)) { // Every node locks the rows in one order.
		counts := taken[door]
		rows = append(rows, keymap.ResponseRow{
			At: s.keymap.Clock.Now(), Door: string(door), Refused: counts.Refused, Failed: counts.Failed, Latencies: counts.latencies[:],
		})
	}
	err := s.keymap.AddResponses(ctx, rows)
	if err != nil && !errors.Is(err, pg.ErrOutcomeUnknown) {
		for door, counts := range taken {
			s.responses.add(door, counts)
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

// Both adds up the doors.
func (l Load) Both() Responses { return l.S3.Plus(l.Console) }

// Loads returns the last count periods of a step, which is a minute or a number of half hours.
func (s *Store) Loads(ctx context.Context, actor access.Actor, step time.Duration, count int) ([]Load, error) {
	if err := permit.Admin(actor); err != nil {
		return nil, err
	}
	resolution := keymap.Coarse
	if step == keymap.Fine.Step {
		resolution = keymap.Fine
	}
	if step <= 0 || step%resolution.Step != 0 || count < 1 || count > paging.Max {
		return nil, errs.Invalid("requests are counted in 1 to %d steps of a minute, or of half hours", paging.Max)
	}
	now, loads := s.keymap.Clock.Now(), make([]Load, count)
	end := now.Truncate(step).Add(step)
	for i := range loads {
		start := end.Add(-time.Duration(count-i) * step)
		loads[i] = Load{Start: start, Length: min(step, now.Sub(start))}
	}
	rows, err := s.keymap.Responses(ctx, resolution, loads[0].Start, end)
	for _, row := range rows {
		loads[row.At.Sub(loads[0].Start)/step].add(row)
	}
	return loads, s.core.Explain(ctx, err)
}

func (l *Load) add(row keymap.ResponseRow) {
	more := Responses{Refused: row.Refused, Failed: row.Failed}
	copy(more.latencies[:], row.Latencies)
	if Door(row.Door) == S3Door {
		l.S3 = l.S3.Plus(more)
	} else {
		l.Console = l.Console.Plus(more)
	}
}
