package console

import (
	"net/http"

	"cairn/web"
)

func (h *console) showUnfinished(r bucketRequest) error {
	uploads, err := h.store.UnfinishedUploads(r.ctx(), r.actor, r.bucket.Name, r.FormValue("cursor"), pageSize)
	if err != nil {
		return err
	}
	return h.render(r, http.StatusOK, web.UnfinishedPage(r.bucket, uploads))
}

func (h *console) abortUpload(r bucketRequest) error {
	if err := h.store.AbortUpload(r.ctx(), r.actor, r.uploadRef()); err != nil {
		return err
	}
	if wantsJSON(r) {
		return r.NoContent(http.StatusNoContent)
	}
	return h.redirect(r, web.BucketURL(r.bucket.Name, "uploads"), done("Aborted the upload, and dropped its parts."))
}
