package console

import (
	"net/http"
	"strings"

	"cairn/storage"
	"cairn/storage/recovery"
	"cairn/storage/search"
	"cairn/storage/typed"
	"cairn/web"
)

// deletedInPage is less than pageSize, because each row can be a folder that has to be added up.
const deletedInPage = 50

func (h *console) showDeleted(r bucketRequest) error {
	period, field, err := typedPeriod(r)
	view := web.DeletedFiles{Bucket: r.bucket, Filter: typedForm(r), Period: period, Search: strings.TrimSpace(r.FormValue("q")), Moved: ticked(r, "moved")}
	if err == nil {
		field = "q"
		_, err = search.Parse(view.Search)
	}
	if err != nil {
		view.Filter, _, _ = formWithError(r, err, fieldsByError{err: field})
		return h.render(r, http.StatusBadRequest, web.DeletedPage(view))
	}
	view.DeletedPage, err = h.store.Deleted(r.ctx(), r.actor, storage.DeletedQuery{
		Bucket: r.bucket.Name, Prefix: typed.FolderField(r.FormValue("prefix")), After: r.FormValue("cursor"), Limit: deletedInPage,
		Filter: storage.DeletionFilter{By: h.typedPerson(r), Since: period.Since, Until: period.Until}, Search: view.Search,
		SoftDeleted: r.seesSoftDeleted() && !ticked(r, web.LeaveOutField), Moved: view.Moved, WithFolders: true,
	})
	if err != nil {
		return err
	}
	if view.Until, err = h.store.RecoverableUntil(r.ctx(), r.actor, r.bucket.Name, view.Files()); err != nil {
		return err
	}
	if view.Bursts, err = h.openBursts(r); err != nil {
		return err
	}
	return h.render(r, http.StatusOK, web.DeletedPage(view))
}

// undeleteOf returns the undelete of a selection. Of a folder, it takes only what was deleted with it, unless the
// form asks for more.
func (h *console) undeleteOf(r bucketRequest) (recovery.Spec, error) {
	selection, err := r.selection()
	if err != nil {
		return recovery.Spec{}, err
	}
	spec := specOf(recovery.Undelete, selection)
	if len(spec.Folders) == 0 {
		return spec, nil
	}
	period, _, err := typedPeriod(r)
	spec.Since = period.Since
	spec.Until = period.Until
	spec.By = h.typedPerson(r)
	spec.SoftDeleted = h.usesSoftDeleted(r, spec.Kind)
	spec.LeaveEarlier = !ticked(r, web.WithEarlierField)
	spec.LeaveMoved = !ticked(r, web.WithMovedField)
	return spec, err
}

func (h *console) undeleteSelection(r bucketRequest) error {
	spec, err := h.undeleteOf(r)
	if err != nil {
		return err
	}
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
	leftOut := plan.Plan[recovery.DeletedEarlier].Files + plan.Plan[recovery.MovedAway].Files
	if leftOut > 0 && plan.State == recovery.Planned && !ticked(r, web.AnsweredField) {
		return h.render(r, http.StatusOK, web.UndeleteQuestionPage(r.bucket, plan, typedForm(r), r.back()))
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
		Since: period.Since, Until: period.Until, By: h.typedPerson(r), SoftDeleted: h.usesSoftDeleted(r, recovery.Undelete), LeaveMoved: true,
	})
}
