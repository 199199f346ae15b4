package console

import (
	"errors"
	"net/http"
	"strings"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/recovery"
	"cairn/storage/typed"
	"cairn/web"
)

var (
	errIntoItself   = refusal{http.StatusBadRequest, "a folder cannot go inside itself; choose another folder"}
	errAlreadyThere = refusal{http.StatusBadRequest, "that is where it is now; choose another folder"}
	errCopyAllHere  = refusal{http.StatusBadRequest, "that is where the files are now; choose another folder, or make a new one"}
)

var transferFields = fieldsByError{
	errs.NoSuchBucket: "to-bucket", errs.InvalidBucketName: "to-bucket", errs.AccessDenied: "to-bucket",
	errs.InvalidArgument: "to-folder", errs.InvalidKey: "to-folder", errs.KeyTooLong: "to-folder",
	errIntoItself: "to-folder", errAlreadyThere: "to-folder", errCopyAllHere: "to-folder", errTooManyCopies: "to-folder",
}

func (h *console) copySelection(r bucketRequest) error { return h.transfer(r, "Copy", recovery.Copy) }

func (h *console) moveSelection(r bucketRequest) error { return h.transfer(r, "Move", recovery.Move) }

// transfer asks for a destination, then about any loss, and then does the work.
func (h *console) transfer(r bucketRequest, verb string, kind recovery.Kind) error {
	selection, err := r.selection()
	if err != nil {
		return err
	}
	if err := h.requireOpenable(r, selection); err != nil {
		return err
	}
	if r.isPickerStep() {
		return h.showPickerStep(r, verb, selection)
	}
	plan, err := h.planTransfer(r, kind, selection)
	fields := transferFields
	if problem, ok := errors.AsType[fieldError](err); ok {
		fields = fieldsByError{problem.error: problem.field}
	}
	if form, status, ok := formWithError(r, err, fields); ok {
		return h.renderPicker(r, status, verb, selection, form)
	}
	if err != nil {
		return err
	}
	return h.runTransfer(r, verb, selection, plan)
}

// runTransfer asks about what a copy, a move or a rename would publish or destroy, and then runs it.
func (h *console) runTransfer(r bucketRequest, verb string, selection storage.Selection, plan *recovery.Job) error {
	if plan.State == recovery.Planning {
		return toJob(r, plan)
	}
	if public := plan.Plan[recovery.Public]; public.Files > 0 && !ticked(r, "public") {
		return h.askToPublish(r, "open "+tally(public)+" in the bucket "+plan.ToBucket, r.back())
	}
	if h.needsAgreement(r, plan) {
		return h.askToRemoveSelection(r, verb, selection, plan,
			"Files of the same name would be replaced in a bucket that is not keeping versions. To keep them, cancel and choose another folder or name.")
	}
	if plan.Kind == recovery.Copy {
		return h.runPlan(r, plan, "Copied")
	}
	return h.runPlan(r, plan, "Moved")
}

func (h *console) planTransfer(r bucketRequest, kind recovery.Kind, selection storage.Selection) (plan *recovery.Job, err error) {
	spec := specOf(kind, selection)
	spec.From = r.folder()
	spec.ToBucket = strings.TrimSpace(r.FormValue("to-bucket"))
	if spec.Into, err = h.destinationFolder(r, spec.ToBucket); err != nil {
		return nil, err
	}
	if name := strings.TrimSpace(r.FormValue("to-name")); name != "" {
		if err := giveName(&spec, selection, name); err != nil {
			return nil, fieldError{"to-name", err}
		}
	}
	if spec.ToBucket == spec.Bucket {
		if err := h.fitWithinBucket(r, &spec, selection); err != nil {
			return nil, err
		}
	}
	return h.findOrMakePlan(r, spec)
}

// giveName makes a copy or a move of one file or folder give it a new name.
func giveName(spec *recovery.Spec, selection storage.Selection, name string) error {
	subjects := subjectsOf(selection)
	if len(subjects) != 1 || selection.IsNarrowed() {
		return nil
	}
	spec.From = subjects[0]
	spec.Into += name
	if len(selection.Folders) == 0 {
		return checkPath(name)
	}
	spec.Into = typed.AsFolder(spec.Into)
	return checkPath(strings.TrimSuffix(name, "/"))
}

// fitWithinBucket deals with a destination that is where the files are now, or lies among them.
func (h *console) fitWithinBucket(r bucketRequest, spec *recovery.Spec, selection storage.Selection) (err error) {
	isSamePlace := spec.Into == spec.From
	switch {
	case isSamePlace && spec.Kind == recovery.Move:
		return errAlreadyThere
	case isSamePlace && selection.IsNarrowed():
		return errCopyAllHere
	case isSamePlace:
		spec.From = ""
		spec.Into = ""
		spec.NewKeys, err = h.namesOfCopies(r, subjectsOf(selection))
		return err
	}
	selected, err := selection.Normalised()
	if err != nil {
		return err
	}
	// All that is in a folder can go into one of its subfolders, which then stays where it is.
	if selection.IsNarrowed() && strings.HasPrefix(spec.Into, spec.From) {
		if parent := web.ParentOf(spec.Into); parent != spec.From && selected.Contains(parent) {
			return errIntoItself
		}
		spec.Except = spec.Into
		return nil
	}
	for _, folder := range selected.Folders {
		if strings.HasPrefix(spec.Into, folder) {
			return errIntoItself
		}
	}
	return nil
}

// destinationFolder reads the field "to-folder", and the name of a new folder in it.
func (h *console) destinationFolder(r bucketRequest, bucket string) (string, error) {
	folder, isOpen := r.typedFolder()
	// A folder with an odd name is no mistake if it exists.
	if unfit := checkPath(strings.TrimSuffix(folder, "/")); unfit != nil && folder != "" && !isOpen {
		exists, err := h.exists(r, bucket, folder)
		if err != nil {
			return "", err
		}
		if !exists {
			return "", fieldError{"to-folder", unfit}
		}
	}
	if strings.TrimSpace(r.FormValue("new-name")) == "" {
		return folder, nil
	}
	folder, err := folderNamed(folder, r.FormValue("new-name"))
	if err != nil {
		return "", fieldError{"new-name", err}
	}
	return folder, nil
}

// withoutLineBreaks does to a text what a text field does.
var withoutLineBreaks = strings.NewReplacer("\r", "", "\n", "")

// typedFolder reads the field "to-folder". It trims outer spaces and a leading slash, unless the text is the name of
// the folder that is open in the picker or in the list, which may really have them.
func (r bucketRequest) typedFolder() (folder string, isOpen bool) {
	text := r.FormValue("to-folder")
	if r.Request().Form.Has("opened") && text == withoutLineBreaks.Replace(r.pickedFolder()) {
		return r.pickedFolder(), true
	}
	if text == withoutLineBreaks.Replace(r.folder()) {
		return r.folder(), true
	}
	return typed.AsFolder(strings.TrimPrefix(strings.TrimSpace(text), "/")), false
}
