package console

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"cairn/handlers/safecsv"
	"cairn/handlers/scripting"
	"cairn/storage/errs"
	"cairn/storage/jobs"
	"cairn/storage/recovery"
	"cairn/web"
)

const itemsInPage = 100

var errPublicNotTicked = refusal{http.StatusBadRequest, "nothing was changed: tick the box to agree that these files become public"}

// onJob admits whoever may see the job that the request names.
func onJob(handle func(*console, bucketRequest, *recovery.Job) error) func(*console, echo.Context) error {
	return inBucket(func(h *console, r bucketRequest) error {
		job, err := h.findJob(r, r.FormValue("job"))
		if err != nil {
			return err
		}
		return handle(h, r, job)
	})
}

func (h *console) showJob(r bucketRequest, job *recovery.Job) error {
	return h.renderJob(r, http.StatusOK, job, web.Form{})
}

func (h *console) renderJob(r bucketRequest, status int, job *recovery.Job, form web.Form) error {
	query, err := r.itemQuery(job)
	if err != nil {
		return err
	}
	view := web.Job{Job: job, In: r.bucket, Form: form, Filter: query.Outcome, WorkingKey: h.workingKey(r, job), SeesSoftDeleted: r.seesSoftDeleted()}
	if r.Request().Method == http.MethodGet { // The form that starts the job has a "back" of its own.
		view.Back = localAddress(r.FormValue("back"), "")
	}
	if !job.Busy() {
		query.After, query.Limit = r.FormValue("cursor"), itemsInPage
		view.Items, err = h.store.Jobs.Items(r.ctx(), r.actor, query)
		if err != nil {
			return err
		}
	}
	return h.render(r, status, web.JobPage(view))
}

// startJob starts a plan, or resumes a job.
func (h *console) startJob(r bucketRequest, job *recovery.Job) error {
	if err := missingConsent(r, job); err != nil {
		form, status, _ := formWithError(r, err, fieldsByError{errNotConfirmed: "confirm", errPublicNotTicked: ""})
		return h.renderJob(r, status, job, form)
	}
	started, err := h.start(r, job)
	if err != nil && (started == nil || started.Error == "" || errors.Is(err, errs.CodeRequired)) {
		return err
	}
	// If an error stopped the job, the job's page shows it.
	return toJob(r, job)
}

func missingConsent(r bucketRequest, job *recovery.Job) error {
	switch {
	case web.AsksToPublish(job) && !ticked(r, "public"):
		return errPublicNotTicked
	case web.AsksForName(r.actor, job) && !r.confirmed():
		return errNotConfirmed
	}
	return nil
}

func (h *console) start(r bucketRequest, job *recovery.Job) (*recovery.Job, error) {
	if jobs.NeedsCode(r.actor, &r.bucket.Bucket, job) {
		return nil, errs.CodeRequired
	}
	return h.store.Jobs.Start(r.ctx(), r.actor, jobs.StartRequest{
		Bucket: job.Bucket, Job: job.ID, Destroy: r.confirmed() || job.KeptFor > 0,
		Timeout: jobTimeout(job.Work.Files - job.Progress()),
	})
}

func (h *console) pauseJob(r bucketRequest, job *recovery.Job) error {
	if _, err := h.store.Jobs.Pause(r.ctx(), r.actor, job.Bucket, job.ID); err != nil {
		return err
	}
	return toJob(r, job)
}

func (h *console) cancelJob(r bucketRequest, job *recovery.Job) error {
	if _, err := h.store.Jobs.Cancel(r.ctx(), r.actor, job.Bucket, job.ID); err != nil {
		return err
	}
	return toJob(r, job)
}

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
