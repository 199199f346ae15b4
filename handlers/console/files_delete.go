package console

import "cairn/storage/recovery"

func (h *console) deleteSelection(r bucketRequest) error {
	selection, err := r.selection()
	if err != nil {
		return err
	}
	plan, err := h.findOrMakePlan(r, specOf(recovery.Delete, selection))
	if err != nil {
		return err
	}
	if plan.State == recovery.Planning {
		return toJob(r, plan)
	}
	if h.needsAgreement(r, plan) {
		return h.askToRemoveSelection(r, "Delete", selection, plan, notKeepingVersions)
	}
	// Only someone who sees soft-deleted content still finds the page of a file that has left its history.
	keepsPage := !plan.Destroys() || plan.KeptFor > 0 && r.seesSoftDeleted()
	if _, isFilePage := r.fileOfBack(); isFilePage && !keepsPage {
		r.Request().Form.Del("back")
	}
	return h.runPlan(r, plan, "Deleted")
}
