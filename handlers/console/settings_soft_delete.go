package console

import (
	"errors"
	"net/http"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/typed"
	"cairn/web"
)

func (h *console) showPeriod(r bucketRequest) error {
	// The address holds a period only after setPeriod has refused it.
	needsSignIn := r.Request().Form.Has("period") && !signedIn(r).IsFresh
	return h.render(r, http.StatusOK, web.PeriodPage(r.bucket, typedForm(r), needsSignIn))
}

func (h *console) setPeriod(r bucketRequest) error {
	form := newFormReader(r)
	var period *time.Duration
	if form.text("period") != "" {
		period = new(form.days("period"))
	}
	if len(form.Problems) > 0 {
		return h.render(r, http.StatusBadRequest, web.PeriodPage(r.bucket, form.Form, false))
	}
	// Only a shorter period needs a fresh sign-in, and the store knows which is shorter.
	err := reauthenticatedIfNeeded(r, func(actor access.Actor) error {
		return h.store.SetSoftDelete(r.ctx(), actor, r.bucket.Name, period)
	})
	if errors.Is(err, errs.SignInRequired) {
		return r.Redirect(http.StatusSeeOther, web.PeriodURL(r.bucket.Name, r.FormValue("period")))
	}
	if form, status, ok := formWithError(r, err, fieldsByError{errs.InvalidArgument: "period"}); ok {
		return h.render(r, status, web.PeriodPage(r.bucket, form, false))
	}
	if err != nil {
		return err
	}
	r.bucket.SoftDelete = period
	notice := web.Notice{Text: "Soft delete is off. What is purged or replaced from now on is gone for good.", Tone: web.Caution}
	if now := h.store.Protection().PeriodOf(&r.bucket.Bucket); now > 0 {
		notice = done("What is purged or replaced from now on can be recovered for " + typed.Period(now) + ".")
	}
	return h.redirect(r, web.BucketURL(r.bucket.Name, "settings"), notice)
}

// days reads a length of time, and takes a bare number for days.
func (f formReader) days(name string) time.Duration {
	if length, err := typed.Duration(f.text(name) + " days"); err == nil {
		return length
	}
	return f.duration(name)
}
