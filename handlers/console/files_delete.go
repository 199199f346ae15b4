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
	if plan.Destroys() {
		if !r.confirmed() {
			loss := plan.Plan[recovery.Destroys]
			return h.askToDestroy(r, web.Confirmation{Verb: "Delete", Loss: tally(loss), Detail: notKeepingVersions, Subjects: subjectsOf(selection)})
		}
		r.Request().Form.Del("back") // a destroyed file has no page to go back to
	}
	return h.runPlan(r, plan, "Deleted")
}

// undoJob serves the Undo button in the notice that reported a job.
func (h *console) undoJob(r bucketRequest) error {
	id := r.FormValue("undoes")
	if id == "" {
		return errBadForm
	}
	plan, err := h.findOrMakePlan(r, recovery.Spec{Kind: recovery.Undo, Bucket: r.bucket.Name, Undoes: id})
	if err != nil {
		return err
	}
	if plan.Plan[recovery.Undeleted] == plan.Work {
		return h.runPlan(r, plan, "Undeleted")
	}
	return h.runPlan(r, plan, "Undid the change to")
}
