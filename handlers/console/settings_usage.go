package console

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/typed"
	"cairn/web"
)

func (h *console) showUsage(r bucketRequest) error {
	return h.renderUsage(r, http.StatusOK, refusedQuota(r))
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
	view.NeedsSignIn = quotaNeedsSignIn(r)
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
	// Only a quota that erases soft-deleted content needs a fresh sign-in, and the store knows which does.
	err := reauthenticatedIfNeeded(c, func(actor access.Actor) error {
		return h.store.SetQuota(c.Request().Context(), actor, bucket, quota)
	})
	if errors.Is(err, errs.SignInRequired) {
		return c.Redirect(http.StatusSeeOther, web.RefusedQuotaURL(page, form.Form))
	}
	if err != nil {
		return err
	}
	return h.redirect(c, page, done(web.QuotaSentence(quota)))
}

// refusedQuota returns the quota that the address holds after saveQuota has asked for a fresh sign-in, if it does.
func refusedQuota(c echo.Context) web.Form {
	if !c.QueryParams().Has("bytes") {
		return web.Form{}
	}
	return web.Form{Values: c.QueryParams()}
}

func quotaNeedsSignIn(c echo.Context) bool {
	return c.QueryParams().Has("bytes") && !signedIn(c).IsFresh
}
