package console

import (
	"errors"
	"net/http"
	"strings"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/recovery"
	"cairn/storage/valid"
	"cairn/web"
)

var errRenameOne = refusal{http.StatusBadRequest, "select one file or folder to rename"}

// renaming returns the selection of a rename, and its page with the old name filled in.
func (h *console) renaming(r bucketRequest) (storage.Selection, web.Rename, error) {
	selection, err := r.selection()
	if err != nil {
		return selection, web.Rename{}, err
	}
	subjects := subjectsOf(selection)
	if len(subjects) != 1 || selection.IsNarrowed() {
		return selection, web.Rename{}, errRenameOne
	}
	if _, err := selection.Normalised(); err != nil {
		return selection, web.Rename{}, err
	}
	r.Request().Form.Set("prefix", web.ParentOf(subjects[0]))
	page := web.Rename{
		Bucket: r.bucket, Key: subjects[0], IsFolder: len(selection.Folders) == 1,
		Selected: r.selectionFields(selection), Form: typedForm(r), CancelURL: r.back(),
	}
	return selection, page, h.requireOpenable(r, selection)
}

func (h *console) showRename(r bucketRequest) error {
	_, page, err := h.renaming(r)
	if err != nil {
		return err
	}
	return h.render(r, http.StatusOK, web.RenamePage(page))
}

// rename moves a file or a folder within its folder. It asks first if the new name is taken.
func (h *console) rename(r bucketRequest) error {
	selection, page, err := h.renaming(r)
	if err != nil {
		return err
	}
	oldName, name := web.BaseName(page.Key), strings.TrimSpace(r.FormValue("name"))
	if name != "" && (name == oldName || r.FormValue("name") == oldName) {
		return h.redirect(r, r.back(), web.Notice{Text: web.ShortName(oldName) + " keeps its name.", Tone: web.Plain})
	}
	plan, err := h.planRename(r, selection, page, name)
	if problem, ok := errors.AsType[fieldError](err); ok {
		form, status, _ := formWithError(r, err, fieldsByError{problem.error: problem.field})
		page.Form = form
		return h.render(r, status, web.RenamePage(page))
	}
	if err != nil {
		return err
	}
	isTaken, err := h.exists(r, r.bucket.Name, plan.Into)
	if err != nil {
		return err
	}
	hasWork := plan.State == recovery.Planning || plan.Work.Files > 0
	// The plan decides what is replaced, so it counts even if the name has become free since.
	if hasWork && (isTaken || plan.Plan[recovery.Replaces].Files > 0) && !ticked(r, "replace") {
		return h.render(r, http.StatusOK, web.NameTakenPage(page, plan))
	}
	return h.runTransfer(r, "Rename", selection, plan)
}

func (h *console) planRename(r bucketRequest, selection storage.Selection, page web.Rename, name string) (*recovery.Job, error) {
	if err := checkName(name); err != nil {
		return nil, fieldError{"name", err}
	}
	spec := specOf(recovery.Move, selection)
	spec.ToBucket = r.bucket.Name
	spec.From = page.Key
	spec.Into = r.folder() + name
	if page.IsFolder {
		spec.Into += "/"
	}
	if err := valid.Key(spec.Into); err != nil {
		return nil, fieldError{"name", err}
	}
	plan, err := h.findOrMakePlan(r, spec)
	if errors.Is(err, errs.KeyTooLong) { // It is the key of a file in the folder.
		return nil, fieldError{"name", err}
	}
	return plan, err
}
