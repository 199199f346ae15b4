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
		Filter: storage.DeletionFilter{By: h.typedPerson(r), Since: period.Since, Until: period.Until},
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
	plan, err := h.findOrMakePlan(r, specOf(recovery.Undelete, selection))
	if err != nil {
		return err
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
		Since: period.Since, Until: period.Until, By: h.typedPerson(r),
	})
}
