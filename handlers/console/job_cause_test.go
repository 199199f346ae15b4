package console

import (
	"errors"
	"net/http"
	"testing"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/jobs"
	"cairn/storage/recovery"
)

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
