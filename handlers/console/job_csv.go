package console

import (
	"net/http"

	"cairn/handlers/safecsv"
	"cairn/handlers/scripting"
	"cairn/storage/jobs"
	"cairn/storage/recovery"
)

var errStillPlanning = refusal{http.StatusConflict, "the plan is not complete, so there is no report"}

// exportJob streams a plan or a report a page at a time.
func (h *console) exportJob(r bucketRequest, job *recovery.Job) error {
	if job.State == recovery.Planning || job.State == recovery.Failed {
		return errStillPlanning
	}
	query, err := r.itemQuery(job)
	if err != nil {
		return err
	}
	r.Response().Header().Set("Content-Type", safecsv.ContentType)
	r.Response().Header().Set("Content-Disposition", attachment(job.ID+".csv"))
	return scripting.WriteCSV(r.ctx(), r.Response(), h.store, r.actor, query)
}

func (r bucketRequest) itemQuery(job *recovery.Job) (jobs.ItemQuery, error) {
	outcome := recovery.Outcome(r.FormValue("outcome"))
	return jobs.ItemQuery{Bucket: job.Bucket, Job: job.ID, Outcome: outcome}, scripting.CheckOutcome(outcome)
}
