package console

import (
	"cmp"
	"net/http"
	"slices"
	"strings"

	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/storage/activity"
	"cairn/storage/burst"
	"cairn/storage/errs"
	"cairn/storage/recovery"
	"cairn/storage/typed"
	"cairn/web"
)

const jobsInPage = 20

// showRecovery shows the form, filled in from the address, and the bucket's jobs.
func (h *console) showRecovery(r bucketRequest) error {
	return h.renderRecovery(r, http.StatusOK, typedForm(r))
}

func (h *console) renderRecovery(r bucketRequest, status int, form web.Form) (err error) {
	view := web.Recovery{Bucket: r.bucket, Form: form, Kind: r.recoveryKind()}
	// A form that is only partly filled in is no error until it is sent.
	view.Understood, _, _ = h.typedRecovery(r)
	if view.Jobs, err = h.store.Jobs.List(r.ctx(), r.actor, r.bucket.Name, r.FormValue("cursor"), jobsInPage); err != nil {
		return err
	}
	return h.render(r, status, web.RecoveryPage(view))
}

func (r bucketRequest) recoveryKind() recovery.Kind {
	if kind := recovery.Kind(r.FormValue("kind")); kind == recovery.Rollback || kind != recovery.Undelete && !r.may(access.Undelete) {
		return recovery.Rollback
	}
	return recovery.Undelete
}

// typedRecovery reads the form. With an error, it returns the name of the field at fault.
func (h *console) typedRecovery(r bucketRequest) (spec recovery.Spec, field string, err error) {
	spec = recovery.Spec{Kind: r.recoveryKind(), Bucket: r.bucket.Name, Folders: []string{typed.FolderField(r.FormValue("folder"))}}
	spec.SoftDeleted = h.usesSoftDeleted(r, spec.Kind)
	spec.LeaveMoved = spec.Kind == recovery.Undelete
	if person := strings.TrimSpace(r.FormValue("by")); strings.HasPrefix(person, web.RuleAuthor("")) {
		spec.By = person
	} else if person != "" {
		if spec.By, spec.ByName, err = h.accounts.ResolvePerson(r.ctx(), person); err != nil {
			return spec, "by", err
		}
		spec.ByName = cmp.Or(h.keyName(r, spec.By), spec.ByName)
	}
	if spec.Kind == recovery.Rollback {
		spec.KeepNew = ticked(r, "keep-new")
		spec.To, _, err = pastInstant(r, timeText(r, "to"))
		return spec, "to", err
	}
	period, field, err := typedPeriod(r)
	spec.Since, spec.Until = period.Since, period.Until
	return spec, field, err
}

// keyName names an access key by its label, as a burst's notice does. It returns "" if the key has no label, or
// the viewer has no way to know it.
func (h *console) keyName(r bucketRequest, id string) string {
	key, err := h.accounts.KeyByID(r.ctx(), id)
	if err != nil || key.Label == "" {
		return ""
	}
	if _, err := h.accounts.KeyFor(r.ctx(), r.actor, id); err != nil && !h.hasBurstBy(r, id) {
		return ""
	}
	user, err := h.accounts.UserByID(r.ctx(), key.UserID)
	if err != nil {
		return key.Label
	}
	return web.KeyName(key.Label, user.Name)
}

// hasBurstBy reports whether the viewer can see a burst of an access key in the bucket.
func (h *console) hasBurstBy(r bucketRequest, keyID string) bool {
	page, err := h.store.Activity.Bursts(r.ctx(), r.actor, r.bucket.Name, activity.BurstQuery{})
	return err == nil && slices.ContainsFunc(page.Items, func(b burst.Burst) bool { return b.By.KeyID == keyID })
}

// previewRecovery answers the form, and the Undo of a burst's notice, which sends the same fields.
func (h *console) previewRecovery(r bucketRequest) error {
	spec, field, err := h.typedRecovery(r)
	if err != nil {
		return h.refuseRecovery(r, err, fieldsByError{err: field})
	}
	if err := h.showPreview(r, spec); err != nil {
		return h.refuseRecovery(r, err, fieldsByError{errs.NeedsVersioning: "", errs.InvalidArgument: "folder"})
	}
	return nil
}

// refuseRecovery shows the form again if the user can correct err there, and otherwise returns err.
func (h *console) refuseRecovery(r bucketRequest, err error, where fieldsByError) error {
	if form, status, ok := formWithError(r, err, where); ok && status < http.StatusInternalServerError {
		return h.renderRecovery(r, status, form)
	}
	return err
}

func (h *console) previewEmptying(r bucketRequest) error {
	return h.showPreview(r, recovery.Spec{Kind: recovery.Empty, Bucket: r.bucket.Name})
}

func (h *console) previewUndo(r bucketRequest, job *recovery.Job) error {
	return h.showPreview(r, recovery.Spec{Kind: recovery.Undo, Bucket: job.Bucket, Undoes: job.ID})
}

// showPreview makes a plan and leads to its page. It changes no file.
func (h *console) showPreview(r bucketRequest, spec recovery.Spec) error {
	job, err := h.plan(r, spec)
	if err != nil {
		return err
	}
	return r.Redirect(http.StatusSeeOther, web.JobURL(job, "", "back", localAddress(r.FormValue("back"), "")))
}

// workingKey returns the access key whose changes a plan undoes, if that key still works and the viewer may
// disable it.
func (h *console) workingKey(r bucketRequest, job *recovery.Job) *accounts.AccessKey {
	if job.By == "" || job.State != recovery.Planned || !r.may(access.Manage) {
		return nil
	}
	if key, err := h.accounts.KeyFor(r.ctx(), r.actor, job.By); err == nil && !key.Disabled {
		return &key
	}
	return nil
}
