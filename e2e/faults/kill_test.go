package faults_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sync/errgroup"

	"cairn/e2e/harness"
	"cairn/storage"
	"cairn/storage/accounts"
)

// victim says what a round kills.
type victim struct {
	name            string
	cairn, postgres bool
	// postmasterOnly leaves the other processes of PostgreSQL to find out for themselves.
	postmasterOnly bool
}

var victims = []victim{
	{name: "Cairn", cairn: true},
	{name: "PostgreSQL", postgres: true},
	{name: "both", cairn: true, postgres: true},
	{name: "the postmaster", postgres: true, postmasterOnly: true},
	{name: "Cairn", cairn: true},
}

type siege struct {
	*foreman
	random                       *rand.Rand
	writers                      []*writer
	acknowledged, madeUnanswered atomic.Int64
}

func TestKillsUnderLoadLoseNothingAcknowledgedAndReviveNothingPurged(t *testing.T) {
	s := &siege{foreman: newForeman(startSite(t, "--reap-every", "1s", "--scrub-every", "1s")), random: newRandom(0)}
	firstPart := noise(s.random, 5<<20)
	for i, bucket := range []string{versioned, versioned, versioned, versioned, versioned, unversioned, unversioned} {
		s.writers = append(s.writers, &writer{
			foreman: s.foreman, random: newRandom(i + 1), bucket: bucket, prefix: fmt.Sprint(i, "/"), firstPart: firstPart, known: folder{},
			runsJobs: i <= 1, reinstates: i == 1,
		})
	}
	var signedIn time.Time
	for round := range *kills {
		if time.Since(signedIn) > time.Minute {
			s.owner = s.signIn("ada")
			signedIn = time.Now()
		}
		doomed := victims[round%len(victims)]
		if err := s.round(doomed); err != nil {
			t.Fatalf("seed %d, kill %d, of %s: %v", *seed, round+1, doomed.name, err)
		}
		if round%20 == 19 {
			s.MustRun("check", "--deep")
			t.Logf("%d kills", round+1)
		}
	}
	s.finish()
}

func (s *siege) round(doomed victim) error {
	writers, err := s.verified()
	if err != nil {
		return err
	}
	// Once the kill is due, this context ends; once it is done, the writers stop.
	due, makeDue := context.WithCancel(s.t.Context())
	defer makeDue()
	working, stop := context.WithCancel(s.t.Context())
	defer stop()
	var load errgroup.Group
	var killing atomic.Bool
	moment := s.acknowledged.Load() + 10 + s.random.Int64N(120)
	began := time.Now()
	load.Go(func() error { s.drive(working, began); return nil })
	for _, w := range writers {
		load.Go(func() error {
			defer makeDue()
			for working.Err() == nil {
				if err := w.step(); err != nil {
					return doomed.unexcused(err, killing.Load())
				}
				if s.acknowledged.Add(1) >= moment {
					makeDue()
				}
			}
			return nil
		})
	}
	<-due.Done()
	s.kill(doomed, &killing)
	stop()
	if err := load.Wait(); err != nil {
		return err
	}
	s.recover()
	return nil
}

// unexcused lets a kill cut a request off, or have it answered 503, and allows no other failure.
func (v victim) unexcused(err error, killing bool) error {
	status := statusOf(err)
	if errors.Is(err, errJobGoesOn) || killing && (status == 0 || status == http.StatusServiceUnavailable && v.postgres) {
		return nil
	}
	return err
}

func (s *siege) kill(doomed victim, killing *atomic.Bool) {
	var children []int
	if doomed.postgres && !doomed.postmasterOnly {
		harness.Must(s.t, s.db.SelectContext(s.t.Context(), &children, `SELECT pid FROM pg_stat_activity`))
	}
	postmaster := s.PostgresPID()
	killing.Store(true)
	if doomed.cairn {
		s.Signal(syscall.SIGKILL)
	}
	if doomed.postgres {
		s.SignalPostgres(syscall.SIGKILL)
	}
	for _, pid := range children {
		_ = syscall.Kill(pid, syscall.SIGKILL) // It may have ended by itself.
	}
	if doomed.cairn {
		s.Wait()
	} else {
		harness.WaitFor(s.t, "a new PostgreSQL", func() bool { return s.PostgresPID() != postmaster })
	}
}

// recover returns once no transaction from before can still commit.
func (s *siege) recover() {
	killed := time.Now()
	s.client.CloseIdleConnections()
	if !s.Running() {
		s.Restart()
	}
	harness.WaitFor(s.t, "the site to recover", func() bool {
		return s.Status("/readyz") == http.StatusOK &&
			s.count(`SELECT count(*) FROM pg_stat_activity WHERE application_name = 'cairn' AND xact_start < $1`, killed) == 0
	})
}

// verified checks each writer's folder. One whose job is yet to be taken over sits the round out.
func (s *siege) verified() (ready []*writer, err error) {
	var checks sync.WaitGroup
	failures := make([]error, len(s.writers))
	for i, w := range s.writers {
		if w.runsJobs && !s.jobsAreOver() {
			continue
		}
		ready = append(ready, w)
		checks.Go(func() {
			var made bool
			if made, failures[i] = w.verify(); made {
				s.madeUnanswered.Add(1)
			}
		})
	}
	checks.Wait()
	return ready, errors.Join(failures...)
}

// wantSoftDeletedReadable compares the bytes of all that is soft-deleted, of which the rounds have seen only digests.
func (s *siege) wantSoftDeletedReadable() {
	store, err := storage.Open(s.t.Context(), s.OpenDatabase(), storage.Config{BlobDir: s.Path("blobs")})
	harness.Must(s.t, err)
	defer store.Close()
	for _, w := range s.writers {
		for key, versions := range w.known.clone().takeSoftDeleted() {
			var positions []string
			harness.Must(s.t, s.db.SelectContext(s.t.Context(), &positions, `SELECT replace(seq::text, '-', '') FROM soft_deleted WHERE key = $1 ORDER BY seq`, key))
			for i, want := range versions {
				reader, err := store.Open(s.t.Context(), accounts.Operator, storage.Ref{Bucket: w.bucket, Key: key, VersionID: positions[i], OrSoftDeleted: true})
				harness.Must(s.t, err)
				content, err := io.ReadAll(reader)
				harness.Must(s.t, errors.Join(err, reader.Close()))
				if !bytes.Equal(content, want.content) {
					s.t.Errorf("the soft-deleted version %s of %s has other bytes than were written", positions[i], key)
				}
			}
		}
	}
	kept, erased := s.count(`SELECT count(*) FROM soft_deleted`), s.count(`SELECT sum(erased) FROM bucket_usage`)
	if kept <= 0 || erased <= 0 {
		s.t.Errorf("%d versions are soft-deleted and %d were erased, so the test has not covered both", kept, erased)
	}
	s.t.Logf("%d versions are soft-deleted, %d were erased and %d reinstated", kept, erased, s.count(`SELECT count(*) FROM activity WHERE action = 'reinstate'`))
}

func (s *siege) finish() {
	harness.WaitFor(s.t, "the jobs to end", func() bool { return s.jobsAreOver() && s.plansAreMade() })
	_, err := s.verified()
	harness.Must(s.t, err)
	s.MustRun("check", "--deep")
	s.wantSoftDeletedReadable()
	worked := func(worker string) int {
		return s.count(`SELECT coalesce(sum(items), 0) FROM passes WHERE worker = $1`, worker)
	}
	// A plan whose request was cut off is never started.
	var stopped []string
	harness.Must(s.t, s.db.SelectContext(s.t.Context(), &stopped, `SELECT job FROM jobs WHERE job ? 'error' OR state NOT IN ('done', 'planned')`))
	if len(stopped) > 0 {
		s.t.Errorf("these jobs did not finish: %s", stopped)
	}
	damaged := s.count(`SELECT count(*) FROM damage`)
	if worked("collector") <= 0 || worked("reaper") <= 0 || damaged != 0 {
		s.t.Errorf("%d blobs collected, %d markers reaped, %d found damaged", worked("collector"), worked("reaper"), damaged)
	}
	s.t.Logf("%d kills: %d changes acknowledged, and %d made without a reply; %d jobs done", *kills,
		s.acknowledged.Load(), s.madeUnanswered.Load(), s.count(`SELECT count(*) FROM jobs WHERE state = 'done'`))
}
