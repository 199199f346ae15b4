package console

import (
	"net/http"

	"cairn/storage"
	"cairn/storage/recovery"
	"cairn/storage/typed"
	"cairn/web"
)

func (h *console) showDeleted(r bucketRequest) error {
	period, field, err := typedPeriod(r)
	view := web.DeletedFiles{Bucket: r.bucket, Filter: typedForm(r), Period: period}
	if err != nil {
		view.Filter, _, _ = formWithError(r, err, fieldsByError{err: field})
		return h.render(r, http.StatusBadRequest, web.DeletedPage(view))
	}
	page, err := h.store.Deleted(r.ctx(), r.actor, storage.DeletedQuery{
		Bucket: r.bucket.Name, Prefix: typed.FolderField(r.FormValue("prefix")), After: r.FormValue("cursor"), Limit: pageSize,
		Filter: storage.DeletionFilter{By: h.typedPerson(r), Since: period.Since, Until: period.Until}, SoftDeleted: r.seesSoftDeleted(),
	})
	if err != nil {
		return err
	}
	if view.Until, err = h.store.RecoverableUntil(r.ctx(), r.actor, r.bucket.Name, page.Items); err != nil {
		return err
	}
	if view.Bursts, err = h.openBursts(r); err != nil {
		return err
	}
	view.Rows, view.Next = web.RowsOf(page.Items, ""), page.Next
	return h.render(r, http.StatusOK, web.DeletedPage(view))
}

func (h *console) undeleteSelection(r bucketRequest) error {
	selection, err := r.selection()
	if err != nil {
		return err
	}
	spec := specOf(recovery.Undelete, selection)
	spec.SoftDeleted = len(spec.Folders) > 0 && h.usesSoftDeleted(r, spec.Kind)
	plan, err := h.findOrMakePlan(r, spec)
	if err != nil {
		return err
	}
	// A file that is only hidden comes back as it was, without any newer version that was purged on purpose.
	// But without versioning, the delete that hid it may also have removed its newest version.
	areOnlyHidden := r.keepsVersions() && plan.Work.Files == int64(len(plan.Keys))
	if plan.MoreRecoverable && len(plan.Keys) > 0 && !areOnlyHidden {
		return h.undeleteSoftDeleted(r, plan)
	}
	if len(plan.Folders) > 0 && plan.Reinstates.Files > 0 {
		return toJob(r, plan)
	}
	return h.runPlan(r, plan, "Undeleted")
}

// undeleteSoftDeleted plans again with soft-deleted versions, for named files that need more than the first plan.
// It shows a preview unless it only brings back files that have nothing else left.
func (h *console) undeleteSoftDeleted(r bucketRequest, first *recovery.Job) error {
	spec := first.Spec
	spec.SoftDeleted = true
	r.Request().Form.Del("job")
	plan, err := h.findOrMakePlan(r, spec)
	if err != nil {
		return err
	}
	if first.Work.Files > 0 || plan.Plan[recovery.Undeleted] != plan.Work {
		return toJob(r, plan)
	}
	return h.runPlan(r, plan, "Undeleted")
}

func (h *console) undeleteMatching(r bucketRequest) error {
	period, _, err := typedPeriod(r)
	if err != nil {
		return err
	}
	return h.showPreview(r, recovery.Spec{
		Kind: recovery.Undelete, Bucket: r.bucket.Name, Folders: []string{typed.FolderField(r.FormValue("prefix"))},
		Since: period.Since, Until: period.Until, By: h.typedPerson(r), SoftDeleted: h.usesSoftDeleted(r, recovery.Undelete),
	})
}
