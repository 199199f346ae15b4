package console

import (
	"errors"
	"fmt"
	"net/http"
	"time"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/jobs"
	"cairn/storage/paging"
	"cairn/storage/recovery"
	"cairn/web"
)

// jobPatience is how long a request waits for a job before its page takes over.
const jobPatience = time.Second

// patience waits out work on a page of keys or fewer, which only a busy server makes slow.
func patience(keys int64) time.Duration {
	if keys <= paging.Max {
		return jobs.UntilDone
	}
	return jobPatience
}

// plan may return a job that is still planning.
func (h *console) plan(r bucketRequest, spec recovery.Spec) (*recovery.Job, error) {
	keys := r.bucket.Usage.Versions + r.bucket.Usage.Markers
	if len(spec.Keys) > 0 && len(spec.Folders) == 0 {
		keys = int64(len(spec.Keys))
	}
	return h.store.Jobs.Plan(r.ctx(), r.actor, spec, patience(keys))
}

func toJob(r bucketRequest, job *recovery.Job) error {
	return r.Redirect(http.StatusSeeOther, web.JobURL(job, ""))
}

// planned makes a plan, or finds the one that an earlier question showed. The
// form carries it on, so that the answer is to exactly what was asked.
func (h *console) planned(r bucketRequest, spec recovery.Spec) (*recovery.Job, error) {
	if id := r.FormValue("job"); id != "" {
		job, err := h.store.Jobs.Get(r.ctx(), r.actor, r.bucket.Name, id)
		if err == nil && job.Kind != spec.Kind {
			return nil, errBadForm
		}
		return job, err
	}
	job, err := h.plan(r, spec)
	if err != nil {
		return nil, err
	}
	r.Request().Form.Set("job", job.ID)
	return job, nil
}

func specOf(kind recovery.Kind, selection storage.Selection) recovery.Spec {
	return recovery.Spec{Kind: kind, Bucket: selection.Bucket, Keys: selection.Keys, Folders: selection.Folders}
}

// carryOut runs a plan and reports on it; past is its verb in the past tense.
// What takes long to plan or to run goes on at the job's page.
func (h *console) carryOut(r bucketRequest, plan *recovery.Job, past string) error {
	if plan.State == recovery.Planning {
		return toJob(r, plan)
	}
	if public := plan.Plan[recovery.Public]; public.Files > 0 && !ticked(r, "public") {
		return h.askToPublish(r, "open "+tally(public)+" that this brings back", r.back())
	}
	job, err := h.start(r, plan)
	if err == nil && job.State != recovery.Done {
		return toJob(r, job)
	}
	if err != nil && (job == nil || job.Changed.Files == 0 || errors.Is(err, errs.CodeRequired)) { // a code lets it go on
		return err
	}
	notice := report(past, job)
	if job.Kind != recovery.Undo && web.MayUndo(r.actor, &r.bucket.Bucket, job) {
		notice.UndoURL = web.BucketURL(r.bucket.Name, "undo", "undoes", job.ID)
	} else if job.Kind == recovery.Delete && job.Undoable() {
		notice.Text += " The content is kept: find it under Deleted."
	}
	if err != nil {
		h.log(r).Error("job stopped", "job", job.ID, "error", err)
		status, message := explain(err)
		if status >= http.StatusInternalServerError { // the next page may fail too
			return refusal{status, fmt.Sprintf("%s Then it stopped. %s", notice.Text, message)}
		}
		notice.Text, notice.Tone = fmt.Sprintf("%s Then it stopped. %.300s", notice.Text, message), web.Caution
	}
	return h.redirect(r, r.back(), notice)
}

func report(past string, job *recovery.Job) web.Notice {
	notice := done(past + " " + tally(job.Changed) + ".")
	if replaced := job.Plan[recovery.Replaces].Files; replaced > 0 && job.Changed == job.Work { // otherwise the plan's count is not what happened
		notice.Text += " That replaced " + web.Count(replaced, "file") + " of the same name."
	}
	if skipped := job.Skipped().Files; skipped > 0 {
		notice.Text += " Left alone " + web.Count(skipped, "file") + " that changed meanwhile."
		notice.Tone = web.Caution
	}
	return notice
}
