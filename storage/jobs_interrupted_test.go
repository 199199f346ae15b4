package storage_test

import (
	"errors"
	"testing"

	"cairn/storage/errs"
	"cairn/storage/jobs"
	"cairn/storage/postgres/pgtest"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

// takeOverJobs lets every lease run out, and waits for the jobs that were busy.
func (f *fixture) takeOverJobs() {
	f.clock.step(10 * jobs.Lease)
	must.OK(f.t, f.RunDueWork(f.t.Context()))
	for f.count(`SELECT count(*) FROM jobs WHERE state IN ('planning', 'running')`) > 0 {
		must.OK(f.t, f.t.Context().Err())
	}
}

func TestAJobIsNeverStoppedByALostConnection(t *testing.T) {
	f, cutter := newFixtureBehindCutter(t)
	f.putAll("a", "b")
	for cut, made := (pgtest.Cut{Statement: 1, Delivered: true}), true; made; cut.Statement++ {
		var outcome error
		made = cutter.During(cut, func() { outcome = errorOf(f.tryJob(owner, on(recovery.Delete, ""))) })
		if outcome != nil {
			if !errors.Is(outcome, errs.Unavailable) && !errors.Is(outcome, errs.OutcomeUnknown) {
				t.Errorf("statement %d: the starter heard %q", cut.Statement, outcome)
			}
			f.takeOverJobs()
		}
		if f.count(`SELECT count(*) FROM jobs WHERE job ? 'error' OR state NOT IN ('done', 'planned')`) > 0 {
			t.Fatalf("statement %d: a job was stopped", cut.Statement)
		}
		if len(f.keys()) == 0 {
			f.putAll("a", "b")
		}
		f.wantKeys("a", "b")
	}
}

func TestThePlanOfAKilledNodeIsMadeAfreshAndNotStarted(t *testing.T) {
	f := newFixtureWithBatch(t, 2)
	f.putAll("a", "b", "c", "d", "e")
	job := f.plan(on(recovery.Delete, ""))
	f.sql(`UPDATE jobs SET state = 'planning', job = job || '{"state": "planning"}'`)
	for _, key := range []string{"a", "c", "e"} {
		f.delete(key, "")
	}
	f.takeOverJobs()
	f.wantItems(job, "", "delete b", "delete d")
	f.wantKeys("b", "d")
	if job = must.Get(f.start(owner, job))(t); job.State != recovery.Done || job.Changed.Files != 2 {
		t.Errorf("got %+v", job)
	}
}
