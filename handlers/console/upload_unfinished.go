package console

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"cairn/storage"
	"cairn/web"
)

func (h *console) showUnfinished(r bucketRequest) error {
	uploads, err := h.store.UnfinishedUploads(r.ctx(), r.actor, r.bucket.Name, r.FormValue("cursor"), pageSize)
	if err != nil {
		return err
	}
	return h.render(r, http.StatusOK, web.UnfinishedPage(r.bucket, uploads))
}

// hasUnfinishedUploads reports whether the page's bucket needs the tab that lists them.
func (h *console) hasUnfinishedUploads(c echo.Context) (bool, error) {
	shown, _ := c.Get(shownBucketsKey).([]storage.BucketUsage)
	if c.Param("bucket") == "" || len(shown) == 0 {
		return false, nil
	}
	return h.store.HasUnfinishedUploads(c.Request().Context(), actorOf(c), &shown[0].Bucket)
}

func (h *console) abortUpload(r bucketRequest) error {
	if err := h.store.AbortUpload(r.ctx(), r.actor, r.uploadRef()); err != nil {
		return err
	}
	if wantsJSON(r) {
		return r.NoContent(http.StatusNoContent)
	}
	return h.redirect(r, web.BucketURL(r.bucket.Name, "uploads"), done("Discarded the unfinished upload."))
}
