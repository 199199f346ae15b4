package console

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"sync"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/jobs"
	"cairn/storage/paging"
	"cairn/storage/postgres"
	"cairn/storage/recovery"
	"cairn/storage/storagetest"
)

const (
	manyFiles  = paging.Max + 200
	smallBatch = 100
)

// heldSite has files under site/, and runs a job's batch only when it is let.
type heldSite struct {
	*site
	ada   *visitor
	db    *postgres.Database
	turns chan error
}

func newHeldSite(t *testing.T, files int) *heldSite {
	s := &heldSite{turns: make(chan error)}
	s.site = openSite(t, func(t testing.TB, db *postgres.Database, config storage.Config) *storage.Store {
		actors := config.Actors
		s.db, config.Batch = db, smallBatch
		config.Actors = func(ctx context.Context, userID, keyID string) (access.Actor, error) {
			select {
			case err := <-s.turns:
				if err != nil {
					return access.Actor{}, err
				}
			case <-ctx.Done():
			}
			return actors(ctx, userID, keyID)
		}
		return storagetest.Open(t, db, config)
	})
	s.ada = s.owner(true)
	var writers sync.WaitGroup
	actor := s.actor("ada")
	for writer := range 20 {
		writers.Go(func() {
			for i := writer; i < files; i += 20 {
				s.put(actor, fmt.Sprint("site/", i), "")
			}
		})
	}
	writers.Wait()
	return s
}

// refuseTurns fails every batch until it is stopped. One refusal would not do, since a job is also run from its back,
// which passes over errors.
func (s *heldSite) refuseTurns(cause error) (stop func()) {
	ctx, cancel := context.WithCancel(s.t.Context())
	var refuser sync.WaitGroup
	refuser.Go(func() {
		for {
			select {
			case s.turns <- cause:
			case <-ctx.Done():
				return
			}
		}
	})
	return func() {
		cancel()
		refuser.Wait()
	}
}

// reloadUntil stands in for the script that keeps a job's page current.
func (v *visitor) reloadUntil(page reply, text string) reply {
	v.t.Helper()
	tick, giveUp := time.Tick(20*time.Millisecond), time.After(time.Minute)
	for !strings.Contains(page.body, text) {
		select {
		case <-tick:
			page = v.get(page.url.RequestURI())
		case <-giveUp:
			page.expect(http.StatusOK, "(the page in which there is "+text+")")
		}
	}
	return page
}

func (s *heldSite) plan(kind recovery.Kind) *recovery.Job {
	job, err := s.store.Jobs.Plan(s.t.Context(), s.actor("ada"), recovery.Spec{Kind: kind, Bucket: bucket, Folders: []string{"site/"}}, jobs.UntilDone)
	must(s.t, err)
	return job
}

func TestALongDeletionGoesToItsPageWhereItIsPausedCancelledAndUndone(t *testing.T) {
	s := newHeldSite(t, manyFiles)
	page := s.ada.post(at("delete"), "folder", "site/", "job", s.plan(recovery.Delete).ID).expect(http.StatusOK, "0 of 1,200 files")
	page.first(`(data-live)="1"`)
	s.turns <- nil
	s.ada.reloadUntil(page, "100 of 1,200 files").expect(http.StatusOK, " left")
	s.ada.get(at("deleted")).expect(http.StatusOK, "Deletion is running", "100 of 1,200 files, started by ada")

	paused := s.ada.control(page, "pause").expect(http.StatusOK, "Resume")
	close(s.turns)
	s.ada.get(at("files")).expect(http.StatusOK, "Deletion is paused")
	cancelled := s.ada.control(paused, "cancel").expect(http.StatusOK, "Deleted 100 files", "cancelled with 1,100 files to go")
	if listed := s.ada.collect(cancelled.url.RequestURI(), `>(Not deleted)<`); len(listed) != manyFiles-smallBatch {
		t.Errorf("%d files are listed as not deleted", len(listed))
	}
	undo := s.ada.reloadUntil(s.ada.control(cancelled, "undo"), `data-state="planned"`)
	s.ada.start(undo).expect(http.StatusOK, "Undid changes to 100 files")
}

func TestALongJobAsksForACodeToStartAndToResumeAfterAnError(t *testing.T) {
	s := newHeldSite(t, manyFiles)
	s.deleteSite(s.actor("ada"), 1000)
	for i := 1000; i < manyFiles; i++ {
		_, err := s.store.Delete(t.Context(), s.actor("ada"), bucket, storage.Deletion{Key: fmt.Sprint("site/", i)})
		must(t, err)
	}
	s.withCode(s.ada, s.ada.post(at("mfa-delete"), "on", "1"))
	preview := s.ada.get(at("job", "job", s.plan(recovery.Undelete).ID))
	page := s.withCode(s.ada, s.ada.start(preview)).expect(http.StatusOK, "0 of 1,200 files")
	s.turns <- nil
	stopRefusing := s.refuseTurns(errs.AccessDenied)
	stopped := s.ada.reloadUntil(page, "It stopped").expect(http.StatusOK, "no longer works", "Someone who has the right", "100 of 1,200 files")
	stopRefusing()
	close(s.turns)
	s.ada.reloadUntil(s.withCode(s.ada, s.ada.start(stopped)), "Undeleted 1,200 files")
}

func TestALongPlanShowsProgressAndStartsNothingUnseen(t *testing.T) {
	s := newHeldSite(t, manyFiles)
	hold, err := s.db.BeginTx(t.Context(), nil)
	must(t, err)
	_, err = hold.ExecContext(t.Context(), `LOCK job_batches IN SHARE MODE`)
	must(t, err)
	page := s.ada.post(at("move"), "folder", "site/", "to-bucket", bucket, "to-folder", "old").expect(http.StatusOK, "Working out what to do")
	s.ada.get(at("job.csv", "job", page.url.Query().Get("job"))).expect(http.StatusConflict)
	must(t, hold.Rollback())
	s.ada.reloadUntil(page, "Move 1,200 files").expect(http.StatusOK, "Move site/ to photos/old/")
	s.ada.expectRows(at("files"), "site")
}

func TestAJobCountsAsUndoneOnlyOnceItsUndoHasChangedSomething(t *testing.T) {
	s := newHeldSite(t, 1)
	ada, deletion := s.actor("ada"), s.plan(recovery.Delete)
	startAndLeave := func(job *recovery.Job, turn error, shown string) {
		_, err := s.store.Jobs.Start(t.Context(), ada, jobs.StartRequest{Bucket: bucket, Job: job.ID, Timeout: time.Nanosecond})
		must(t, err)
		s.turns <- turn
		s.ada.reloadUntil(s.ada.get(at("job", "job", job.ID)), shown)
	}
	startAndLeave(deletion, nil, "Deleted 1 file")
	undo, err := s.store.Jobs.Plan(t.Context(), ada, recovery.Spec{Kind: recovery.Undo, Bucket: bucket, Undoes: deletion.ID}, jobs.UntilDone)
	must(t, err)
	startAndLeave(undo, errs.AccessDenied, "It stopped")
	if strings.Contains(s.ada.get(at("recovery")).body, "Undone") {
		t.Error("a refused undo counts")
	}
	startAndLeave(undo, nil, "Undid changes to 1 file")
	s.ada.get(at("recovery")).expect(http.StatusOK, "Undone")
}

func TestAStoppedJobsPageGoesByItsCauseAndNotByItsMessage(t *testing.T) {
	s := newHeldSite(t, 10)
	close(s.turns)
	ada := s.actor("ada")
	must(t, s.store.SetQuota(t.Context(), ada, bucket, storage.Quota{Objects: 1}))
	spec := recovery.Spec{Kind: recovery.Copy, Bucket: bucket, Folders: []string{"site/"}, Into: "copy/", ToBucket: bucket}
	job, err := s.store.Jobs.Plan(t.Context(), ada, spec, jobs.UntilDone)
	must(t, err)
	page := at("job", "job", job.ID)
	_, err = s.store.Jobs.Start(t.Context(), ada, jobs.StartRequest{Bucket: bucket, Job: job.ID})
	if !errors.Is(err, errs.QuotaExceeded) {
		t.Errorf("the job ended with %v", err)
	}
	s.ada.get(page).expect(http.StatusOK, "quota is used up", "Raise the quota")

	_, err = s.db.ExecContext(t.Context(), `UPDATE jobs SET job = job || '{"error": "access is denied, in other words"}'`)
	must(t, err)
	s.ada.get(page).expect(http.StatusOK, "in other words", "Raise the quota")

	// The first release stored these messages, and no cause.
	for message, remedy := range map[string]string{
		"the bucket has MFA Delete on, so this needs a fresh code from a second factor":                 "you will be asked for one",
		"access is denied: the account or key that started the job no longer works":                     "Someone who has the right",
		"the bucket's quota is used up: old and deleted versions count too, so purge some, or raise it": "Raise the quota",
		"the server's disk is full, and nothing was stored":                                             "has made room",
		"it met a fault, which the server's log describes":                                              "It goes on from where it stopped",
	} {
		_, err = s.db.ExecContext(t.Context(), `UPDATE jobs SET job = job - 'cause' || jsonb_build_object('error', $1::text)`, message)
		must(t, err)
		s.ada.get(page).expect(http.StatusOK, remedy)
	}
}
