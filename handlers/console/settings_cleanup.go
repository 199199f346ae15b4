package console

import (
	"cmp"
	"net/http"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/web"
)

func (h *console) showCleanup(r bucketRequest) error {
	return h.render(r, http.StatusOK, web.CleanupPage(r.bucket, web.ReapingForm(r.bucket.Reaps())))
}

func (h *console) setReaping(r bucketRequest) error {
	form := newFormReader(r)
	policy := history.Reaping{
		InBand: ticked(r, "in_band"), Background: ticked(r, "background"),
		MinAge: form.duration("min_age"), Keep: form.count("keep", 0, storage.MaxKeptMarkers),
	}
	if len(form.Problems) > 0 {
		return h.render(r, http.StatusBadRequest, web.CleanupPage(r.bucket, form.Form))
	}
	if err := h.store.SetReaping(r.ctx(), r.actor, r.bucket.Name, policy); err != nil {
		return err
	}
	return h.redirect(r, web.BucketURL(r.bucket.Name, "cleanup"), done("Saved how delete markers are reaped."))
}

func (h *console) showMarkers(r bucketRequest) (err error) {
	view := web.Markers{Bucket: r.bucket, Form: typedForm(r)}
	if r.key() != "" {
		view.Items, view.More, err = h.store.WhyMarkers(r.ctx(), r.actor, r.bucket.Name, r.key())
	}
	form, status, refused := formWithError(r, err, fieldsByError{errs.InvalidKey: "key", errs.KeyTooLong: "key"})
	if refused {
		view.Form = form
	} else if err != nil {
		return err
	}
	return h.render(r, cmp.Or(status, http.StatusOK), web.MarkersPage(view))
}
