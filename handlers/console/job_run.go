package console

import (
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"time"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/jobs"
	"cairn/storage/paging"
	"cairn/storage/recovery"
	"cairn/web"
)

// largeJobTimeout is how long a request waits for a large job before it redirects to the job's page.
const largeJobTimeout = time.Second

// jobTimeout returns how long to wait for work on this many keys. Work on a page of keys or fewer is waited for to
// its end, since only a busy server makes it slow.
func jobTimeout(keys int64) time.Duration {
	if keys <= paging.Max {
		return jobs.UntilDone
	}
	return largeJobTimeout
}

// plan plans a job. If there are many keys, it may return while the job is still planning.
func (h *console) plan(r bucketRequest, spec recovery.Spec) (*recovery.Job, error) {
	keys := r.bucket.Usage.Versions + r.bucket.Usage.Markers
	if spec.Kind.Recovers() {
		keys += r.bucket.Usage.SoftDeleted
	}
	if named := len(spec.Keys) + len(spec.Writes); named > 0 && len(spec.Folders) == 0 {
		keys = int64(named)
	}
	return h.store.Jobs.Plan(r.ctx(), r.actor, spec, jobTimeout(keys))
}

func toJob(r bucketRequest, job *recovery.Job) error {
	return r.Redirect(http.StatusSeeOther, web.JobURL(job, ""))
}

// findOrMakePlan makes a plan, or finds the one that an earlier question showed. It puts the job's id in the form,
// so that an answer applies to exactly the plan that the user was asked about.
func (h *console) findOrMakePlan(r bucketRequest, spec recovery.Spec) (*recovery.Job, error) {
	if id := r.FormValue("job"); id != "" {
		job, err := h.findJob(r, id)
		if err != nil {
			return nil, err
		}
		if job.Kind != spec.Kind {
			return nil, errBadForm
		}
		return job, nil
	}
	job, err := h.plan(r, spec)
	if err != nil {
		return nil, err
	}
	r.Request().Form.Set("job", job.ID)
	return job, nil
}

func specOf(kind recovery.Kind, selection storage.Selection) recovery.Spec {
	spec := recovery.Spec{Kind: kind, Bucket: selection.Bucket, Keys: selection.Keys, Folders: selection.Folders, Search: selection.Search}
	// The object that marks a folder may as well come back with the folder's files.
	spec.ContentsOnly = selection.ContentsOnly && !kind.Recovers()
	return spec
}

// runPlan runs a plan, and redirects back with a notice of what it did. past is the notice's verb, such as
// "Deleted". If planning or running takes long, it redirects to the job's page instead.
func (h *console) runPlan(r bucketRequest, plan *recovery.Job, past string) error {
	if plan.State == recovery.Planning {
		return toJob(r, plan)
	}
	plan, err := h.askAboutPublic(r, plan)
	if plan == nil {
		return err
	}
	if plan.Work.Files == 0 && plan.State == recovery.Planned {
		return h.redirect(r, h.pageAfter(r, plan), h.report(r, past, plan))
	}
	job, err := h.start(r, plan)
	if err == nil && job.State != recovery.Done {
		return toJob(r, job)
	}
	// A job that stopped part of the way is reported below, unless it only needs a code in order to go on.
	if err != nil && (job == nil || job.Changed.Files == 0 || errors.Is(err, errs.CodeRequired)) {
		return err
	}
	notice := h.report(r, past, job)
	if job.Kind == recovery.Undelete {
		notice = r.warnOfRules(notice, slices.Concat(job.Keys, job.Folders), job.Reinstates.Files > job.Changed.Files)
	}
	if job.Destroys() && job.KeptFor > 0 && job.Changed.Files > 0 {
		notice.Text += " " + web.RecoverableFor(job.KeptFor)
	}
	if job.Kind != recovery.Undo && jobs.MayUndo(r.actor, &r.bucket.Bucket, job) {
		notice.UndoURL = web.BucketURL(r.bucket.Name, "undo", "undoes", job.ID)
	} else if job.Kind == recovery.Delete && job.Undoable() && job.Reversible {
		notice.Text += " The content is kept: find it under Deleted."
	}
	if err != nil {
		h.log(r).Error("job stopped", "job", job.ID, "error", err)
		status, message := explain(err)
		// After a fault of the server, the page that would show the notice may fail too, so the error carries the
		// report.
		if status >= http.StatusInternalServerError {
			return refusal{status, fmt.Sprintf("%s Then it stopped. %s", notice.Text, message)}
		}
		notice.Text, notice.Tone = fmt.Sprintf("%s Then it stopped. %.300s", notice.Text, message), web.Caution
	}
	return h.redirect(r, h.pageAfter(r, job), notice)
}

// pageAfter returns the page to show after a job. That is the one that the request came from, unless it is the page of a
// file that the job has moved, or has taken away by an undo.
func (h *console) pageAfter(r bucketRequest, job *recovery.Job) string {
	key, isFilePage := r.fileOfBack()
	if !isFilePage || job.Kind != recovery.Move && job.Kind != recovery.Undo {
		return r.back()
	}
	if stillThere, err := h.exists(r, r.bucket.Name, key); err != nil || stillThere {
		return r.back()
	}
	if destination, ok := job.Destination(key); ok && job.Kind == recovery.Move && job.Changed.Files > 0 {
		return web.ObjectURL(job.ToBucket, destination, "")
	}
	return web.FilesURL(r.bucket.Name, web.ParentOf(key))
}

// fileOfBack returns the key of the file whose page the request came from, if it came from one.
func (r bucketRequest) fileOfBack() (key string, isFilePage bool) {
	back, err := url.Parse(r.back())
	if err != nil || back.Path != web.BucketURL(r.bucket.Name, "object") {
		return "", false
	}
	return back.Query().Get("key"), true
}
