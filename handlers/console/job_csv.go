package console

import (
	"net/http"
	"strconv"

	"cairn/handlers/safecsv"
	"cairn/storage"
	"cairn/storage/recovery"
)

var errStillPlanning = refusal{http.StatusConflict, "the plan is not complete, so there is no report"}

// exportJob streams a plan or a report a page at a time.
func (h *console) exportJob(r bucketRequest, job *recovery.Job) error {
	if job.State == recovery.Planning || job.State == recovery.Failed {
		return errStillPlanning
	}
	r.Response().Header().Set("Content-Type", safecsv.ContentType)
	r.Response().Header().Set("Content-Disposition", attachment(job.ID+".csv"))
	out := safecsv.NewWriter(r.Response(), "key", "size", "outcome", "done", "public", "destroyed_versions", "reason")
	query := storage.JobItemQuery{Bucket: job.Bucket, Job: job.ID, Outcome: recovery.Outcome(r.FormValue("outcome"))}
	for {
		page, err := h.store.JobItems(r.ctx(), r.actor, query)
		if err != nil {
			return err
		}
		for _, item := range page.Items {
			err := out.Write(item.Key, strconv.FormatInt(item.Size, 10), string(item.Outcome), strconv.FormatBool(item.Done),
				strconv.FormatBool(item.Public), strconv.FormatInt(item.Destroyed.Files, 10), item.Reason)
			if err != nil {
				return err
			}
		}
		if query.After = page.Next; page.Next == "" {
			return out.Flush()
		}
	}
}
