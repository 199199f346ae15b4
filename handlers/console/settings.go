package console

import (
	"net/http"

	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/web"
)

var versioningChoices = map[string]history.Versioning{"enabled": history.Enabled, "suspended": history.Suspended}

func (h *console) showSettings(r bucketRequest) error {
	return h.renderSettings(r, http.StatusOK, web.Form{})
}

func (h *console) renderSettings(r bucketRequest, status int, form web.Form) error {
	sites, err := h.store.SitesOf(r.ctx(), r.actor, r.bucket.Name)
	if err != nil {
		return err
	}
	summaries, err := h.accessSummaries(r, r.bucket)
	if err != nil {
		return err
	}
	return h.render(r, status, web.SettingsPage(sites, summaries[r.bucket.Name], form))
}

func (h *console) setVersioning(r bucketRequest) error {
	state, ok := versioningChoices[r.FormValue("state")]
	if !ok {
		return errBadForm
	}
	if err := h.store.SetVersioning(r.ctx(), r.actor, r.bucket.Name, state); err != nil {
		return err
	}
	notice := done("Versioning is " + r.FormValue("state") + ".")
	if state == history.Suspended {
		notice.UndoURL = web.BucketURL(r.bucket.Name, "versioning", "state", "enabled")
	}
	return h.redirect(r, web.BucketURL(r.bucket.Name, "settings"), notice)
}

func (h *console) deleteBucket(r bucketRequest) error {
	var err error = errNotConfirmed
	if r.confirmed() {
		err = h.store.DeleteBucket(r.ctx(), r.actor, r.bucket.Name)
	}
	if form, status, ok := formWithError(r, err, fieldsByError{errNotConfirmed: "confirm", errs.BucketNotEmpty: ""}); ok {
		return h.renderSettings(r, status, form)
	}
	if err != nil {
		return err
	}
	return h.redirect(r, "/", done("Deleted the bucket "+r.bucket.Name+"."))
}

func (h *console) setMFADelete(r bucketRequest) error {
	on := ticked(r, "on")
	if err := h.store.SetMFADelete(r.ctx(), r.actor, r.bucket.Name, on, ""); err != nil {
		return err
	}
	notice := done("MFA Delete is off.")
	if on {
		notice = done("MFA Delete is on.")
	}
	return h.redirect(r, web.BucketURL(r.bucket.Name, "settings"), notice)
}
