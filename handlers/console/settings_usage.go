package console

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/typed"
	"cairn/web"
)

func (h *console) showUsage(r bucketRequest) error {
	return h.renderUsage(r, http.StatusOK, web.Form{})
}

func (h *console) renderUsage(r bucketRequest, status int, form web.Form) error {
	days, err := h.store.Stats.Traffic(r.ctx(), r.actor, r.bucket.Name)
	if err != nil {
		return err
	}
	view := web.BucketUse{Usage: r.bucket.Usage, Quota: r.bucket.Quota, Days: days, Form: form}
	if view.Erasure, err = h.store.Stats.ErasureSpan(r.ctx(), r.actor, r.bucket.Name); err != nil {
		return err
	}
	view.Locked = view.Quota.ByAdmin && !access.Administers(r.actor) || r.bucket.IsSecondary()
	return h.render(r, status, web.UsagePage(r.bucket, view))
}

func (h *console) setQuota(r bucketRequest) error {
	return h.saveQuota(r, r.bucket.Name, web.BucketURL(r.bucket.Name, "usage"), func(status int, form web.Form) error {
		return h.renderUsage(r, status, form)
	})
}

// saveQuota sets the quota from the form and redirects to page. If a field cannot be read, it calls showAgain
// instead. An empty field means no limit.
func (h *console) saveQuota(c echo.Context, bucket, page string, showAgain func(status int, form web.Form) error) error {
	form := newFormReader(c)
	quota := storage.Quota{Bytes: form.amount("bytes", typed.Size), Objects: form.amount("objects", typed.Count)}
	if len(form.Problems) > 0 {
		return showAgain(http.StatusBadRequest, form.Form)
	}
	if err := h.store.SetQuota(c.Request().Context(), actorOf(c), bucket, quota); err != nil {
		return err
	}
	return h.redirect(c, page, done(web.QuotaSentence(quota)))
}
