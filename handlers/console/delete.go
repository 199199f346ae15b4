package console

import (
	"cairn/storage"
	"cairn/storage/access"
	"cairn/web"
)

func (h *console) deleteSelection(r bucketRequest) error {
	selection, err := r.selection()
	if err != nil {
		return err
	}
	var loss storage.Tally
	if !r.keepsVersions() {
		measured, err := h.store.Measure(r.ctx(), r.actor, selection)
		if err != nil {
			return err
		}
		loss = measured.Destroyed
	}
	if loss.Files > 0 && !r.confirmed() {
		return h.askFirst(r, web.Confirmation{Verb: "Delete", Loss: tally(loss), Detail: notKeepingVersions, Subjects: subjectsOf(selection)})
	}
	if loss.Files > 0 {
		if err := h.mayDestroyIn(r, r.bucket.Name); err != nil {
			return err
		}
	}
	outcome, err := h.store.DeleteSelection(r.lastingCtx(), r.actor, selection, r.consent(r.confirmed()))
	notice := report("Deleted", outcome)
	if loss.Files == 0 && outcome.Changed.Files > 0 && r.may(access.Undelete) {
		notice.UndoURL = web.BucketURL(r.bucket.Name, "undo", "operation", outcome.Job)
	}
	if loss.Files > 0 {
		r.Request().Form.Del("back") // a destroyed file has no page to go back to
	}
	return h.finish(r, notice, outcome, err)
}

func (h *console) undoDelete(r bucketRequest) error {
	if r.FormValue("operation") == "" {
		return errBadForm
	}
	outcome, err := h.store.UndoDelete(r.lastingCtx(), r.actor, r.bucket.Name, r.FormValue("operation"))
	return h.finish(r, report("Undeleted", outcome), outcome, err)
}
