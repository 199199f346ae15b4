package console

import (
	"cairn/storage/recovery"
	"cairn/web"
)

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
		return h.askToRemove(r, plan.KeptFor, web.Confirmation{
			Verb: "Delete", Loss: tally(plan.Plan[recovery.Destroys]), Detail: notKeepingVersions, Subjects: subjectsOf(selection),
		})
	}
	if plan.Destroys() && !h.couldUndoRemoval(r, plan) {
		r.Request().Form.Del("back") // The file will have no page to go back to.
	}
	return h.runPlan(r, plan, "Deleted")
}
