package console

import (
	"net/http"
	"strconv"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"cairn/storage"
	"cairn/storage/activity"
	"cairn/storage/errs"
	"cairn/storage/recovery"
	"cairn/web"
)

// deletedBucketsShown is how many the Buckets page lists. The rest are on a page of their own.
const deletedBucketsShown = 5

// inDeletedBucket admits whoever managed the deleted bucket. The request's bucket then has a name that may be another's
// by now, so the handler must use only its id.
func inDeletedBucket(handle bucketHandler) func(*console, echo.Context) error {
	return func(h *console, c echo.Context) error {
		id, err := strconv.ParseInt(c.Param("id"), 10, 64)
		if err != nil {
			return errs.NoSuchDeletedBucket
		}
		bucket, err := h.store.DeletedBucket(c.Request().Context(), actorOf(c), id)
		if err != nil {
			return err
		}
		return handle(h, bucketRequest{Context: c, actor: actorOf(c), bucket: bucket.BucketUsage, began: time.Now()})
	}
}

func (h *console) showDeletedBuckets(c echo.Context) error {
	page, err := h.store.DeletedBuckets(c.Request().Context(), actorOf(c), storage.DeletedBucketQuery{After: c.FormValue("cursor"), Limit: pageSize})
	if err != nil {
		return err
	}
	return h.render(c, http.StatusOK, web.DeletedBucketsPage(page))
}

func (h *console) showRestore(r bucketRequest) error {
	return h.renderRestore(r, http.StatusOK, typedForm(r))
}

func (h *console) renderRestore(r bucketRequest, status int, form web.Form) error {
	preview, err := h.store.PreviewRestore(r.ctx(), r.actor, storage.RestoreRequest{ID: r.bucket.ID})
	if err != nil {
		return err
	}
	return h.render(r, status, web.RestoreBucketPage(preview, form))
}

var restoreRefusals = fieldsByError{errs.InvalidBucketName: "name", errs.BucketTaken: "name", errs.BucketOwned: "name"}

func (h *console) restoreBucket(r bucketRequest) error {
	request := storage.RestoreRequest{
		ID: r.bucket.ID, Name: strings.TrimSpace(r.FormValue("name")), Public: ticked(r, "public"), Timeout: jobTimeout(r.bucket.Usage.SoftDeleted),
	}
	bucket, job, err := h.store.RestoreBucket(r.ctx(), r.actor, request)
	if form, status, ok := formWithError(r, err, restoreRefusals); ok {
		return h.renderRestore(r, status, form)
	}
	switch {
	case bucket == nil:
		return err
	case job == nil:
		_, message := explain(err)
		text := "The bucket is back, but its files are not yet. " + message + " Undelete them here."
		return h.redirect(r, web.BucketURL(bucket.Name, "deleted"), web.Notice{Text: text, Tone: web.Caution})
	case job.State != recovery.Done:
		return toJob(r, job)
	}
	text := "Restored the bucket " + bucket.Name + " with " + tally(job.Plan[recovery.Undeleted]) + "."
	if stayed := job.Plan[recovery.Reinstated].Files; stayed > 0 {
		text += " Under Deleted you will find " + web.Count(stayed, "file") + " deleted before it was emptied."
	}
	if len(bucket.Expiry) > 0 {
		text += " Its expiry rules are switched off."
	}
	notice := done(text)
	if job.Passed.Files > 0 {
		notice.Text += " " + web.Count(job.Passed.Files, "file") + " could not be brought back; the job’s report says why."
		notice.Tone = web.Caution
	}
	return h.redirect(r, web.FilesURL(bucket.Name, ""), notice)
}

func (h *console) showDeletedActivity(r bucketRequest) error {
	var log web.Log
	status, err := h.readLog(r, deletedLog(r), &log)
	if err != nil {
		return err
	}
	return h.render(r, status, web.DeletedActivityPage(r.bucket, log))
}

func (h *console) exportDeletedActivity(r bucketRequest) error { return h.exportLog(r, deletedLog(r)) }

func deletedLog(r bucketRequest) activity.Query {
	return activity.Query{Bucket: r.bucket.Name, DeletedBucket: r.bucket.ID}
}
