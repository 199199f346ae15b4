package storage_test

import (
	"errors"
	"math"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/accounts"
	"cairn/storage/errs"
	"cairn/storage/stats"
	"cairn/storage/storagetest"
	"cairn/storage/storagetest/must"
)

func TestTheResponsesOfAllNodesAddUpInEveryStep(t *testing.T) {
	f := newFixture(t)
	other := storagetest.Open(t, f.db, f.config)
	for range 90 {
		f.Stats.CountResponse(stats.S3Endpoint, stats.Served, 7*time.Millisecond)
	}
	for range 10 {
		other.Stats.CountResponse(stats.S3Endpoint, stats.Failed, 400*time.Millisecond)
	}
	must.Get(t, errors.Join(f.Stats.Flush(t.Context()), other.Stats.Flush(t.Context())))(t)
	f.clock.step(2 * time.Minute)
	other.Stats.CountResponse(stats.ConsoleEndpoint, stats.Refused, time.Hour)
	must.Get(t, other.Stats.Flush(t.Context()))(t)

	minutes, err := f.Stats.Loads(t.Context(), accounts.Operator, time.Minute, 3)
	must.OK(t, err)
	if minutes[0].S3.Total() != 100 || minutes[0].S3.Failed != 10 || minutes[1].Both().Total() != 0 || minutes[2].Console.Refused != 1 {
		t.Errorf("by the minute: %+v", minutes)
	}
	// The 50th of 90 lies between 5 and 10 ms, and the 9th of 10 between 250 and 500 ms.
	for share, want := range map[float64]float64{0.5: 0.005 + 0.005*50/90, 0.99: 0.475} {
		if got := minutes[0].S3.Latency(share); math.Abs(got-want) > 1e-9 {
			t.Errorf("latency of %v: %v, want %v", share, got, want)
		}
	}
	if got := minutes[2].Console.Latency(0.5); got != 60 {
		t.Errorf("a latency beyond the last bound reads as %v", got)
	}

	f.clock.step(24 * time.Hour)
	f.Stats.CountResponse(stats.S3Endpoint, stats.Served, 0) // Its flush drops the old minutes.
	must.Get(t, f.Stats.Flush(t.Context()))(t)
	halfDays, err := f.Stats.Loads(t.Context(), accounts.Operator, 12*time.Hour, 3)
	must.OK(t, err)
	if halfDays[0].Both().Total() != 101 || halfDays[2].Both().Total() != 1 || halfDays[2].Length > 3*time.Minute {
		t.Errorf("by the half day: %+v", halfDays)
	}
	if _, err := f.Stats.Loads(t.Context(), owner, time.Minute, 1); !errors.Is(err, errs.AccessDenied) {
		t.Errorf("someone who is no admin got %v", err)
	}
}

func TestResponsesThatCouldNotBeSavedWaitForTheNextFlush(t *testing.T) {
	f := newFixture(t)
	f.Stats.CountResponse(stats.S3Endpoint, stats.Failed, time.Second)
	f.db.MustExecContext(t.Context(), `ALTER TABLE responses RENAME TO away`)
	if f.Stats.Flush(t.Context()) == nil {
		t.Fatal("the flush did not fail")
	}
	f.db.MustExecContext(t.Context(), `ALTER TABLE away RENAME TO responses`)
	must.Get(t, f.Stats.Flush(t.Context()))(t)
	loads, err := f.Stats.Loads(t.Context(), accounts.Operator, time.Minute, 1)
	must.OK(t, err)
	if loads[0].S3.Failed != 1 {
		t.Errorf("got %+v", loads)
	}
}

func TestAWorkerThatNoNodeStartsIsOverdueUnlessPaused(t *testing.T) {
	f := newFixture(t)
	must.Get(t, f.RunDueWork(t.Context()))(t)
	must.Get(t, f.OrderWorker(t.Context(), accounts.Operator, "sampler", storage.PauseWorker))(t)
	f.clock.step(7 * time.Minute)
	overview, err := f.Stats.Overview(t.Context(), accounts.Operator)
	must.OK(t, err)
	for name, want := range map[string]bool{"collector": true, "reaper": false, "sampler": false} {
		if status, _ := overview.Worker(name); status.Overdue != want || status.Succeeded == nil {
			t.Errorf("%s: %+v", name, status)
		}
	}
}
