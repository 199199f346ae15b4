package console

import (
	"errors"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/typed"
	"cairn/web"
)

// The folder picker is a part of the form of a copy or a move, and each of its buttons sends that whole form.
// The fields "to-bucket" and "opened" say what it shows, and a pressed button changes that:
//
//	open=FOLDER       shows a folder
//	open-bucket=NAME  shows the top of a bucket
//	buckets=CURSOR    shows a page of the buckets
//	page=CURSOR       shows another page of the folder
//	new-folder=1      asks for the name of a new folder
//	add-folder=1      shows that folder, which is made only when files arrive in it
var pickerButtons = []string{"open", "open-bucket", "buckets", "page", "new-folder", "add-folder"}

const rowsInPicker = 100

// isPickerStep reports whether a request for a copy or a move only asks to see the picker.
func (r bucketRequest) isPickerStep() bool {
	form := r.Request().Form
	return r.Request().Method == get || !form.Has("to-bucket") || slices.ContainsFunc(pickerButtons, form.Has)
}

func (r bucketRequest) pickedFolder() string { return typed.AsFolder(r.FormValue("opened")) }

// showPickerStep does what the pressed button asks, and shows the picker.
func (h *console) showPickerStep(r bucketRequest, verb string, selection storage.Selection) error {
	form := r.Request().Form
	if ticked(r, "all") { // The ticked rows add nothing to it, and would make the address long.
		form.Del("key")
		form.Del("folder")
	}
	if address := r.addressOfStep(form); address != "" {
		return r.Redirect(http.StatusSeeOther, address)
	}
	switch {
	case form.Has("open-bucket"):
		form.Set("to-bucket", form.Get("open-bucket"))
		openInPicker(form, "")
	case form.Has("open"):
		openInPicker(form, form.Get("open"))
	case form.Has("add-folder"):
		folder, err := folderNamed(r.pickedFolder(), form.Get("new-name"))
		if err != nil {
			problem, status, _ := formWithError(r, err, fieldsByError{err: "new-name"})
			return h.renderPicker(r, status, verb, selection, problem)
		}
		openInPicker(form, folder)
	case !form.Has("to-bucket"):
		r.startPicker(selection)
	case !form.Has("opened"):
		folder, _ := r.typedFolder()
		openInPicker(form, folder)
	}
	return h.renderPicker(r, http.StatusOK, verb, selection, typedForm(r))
}

// startPicker opens the picker where the selection is. The results of a search can lie deeper than the open folder,
// and they must not take the folders above them along.
func (r bucketRequest) startPicker(selection storage.Selection) {
	form := r.Request().Form
	if !selection.IsNarrowed() {
		form.Set("back", r.back())
		form.Set("prefix", commonParent(subjectsOf(selection)))
	}
	if r.may(access.PutObject) {
		form.Set("to-bucket", r.bucket.Name)
		openInPicker(form, r.folder())
	}
}

func openInPicker(form url.Values, folder string) {
	form.Set("opened", typed.AsFolder(folder))
	form.Set("to-folder", typed.AsFolder(folder))
	form.Del("new-name")
}

// commonParent returns the deepest folder that holds all of some keys and folders.
func commonParent(subjects []string) string {
	parent := web.ParentOf(subjects[0])
	for _, subject := range subjects {
		for !strings.HasPrefix(web.ParentOf(subject), parent) {
			parent = web.ParentOf(parent)
		}
	}
	return parent
}

func (h *console) renderPicker(r bucketRequest, status int, verb string, selection storage.Selection, form web.Form) error {
	page := web.Transfer{
		Bucket: r.bucket, Verb: verb, Selection: selection, Selected: r.selectionFields(selection), Form: form, CancelURL: r.back(),
	}
	var err error
	if page.Picker, err = h.picker(r); err != nil {
		return err
	}
	page.Picker.IsNaming = form.Values.Has("new-folder") || form.Problems["new-name"] != ""
	page.Picker.HasProblem = len(form.Problems) > 0
	fields := maps.Clone(form.Values)
	maps.Copy(fields, page.Selected)
	page.Picker.StepsByGet = web.FitsInAddress(fields)
	return h.render(r, status, web.TransferPage(page))
}

// picker lists the folders in the one that is open. If none is, or the viewer cannot write there, it lists the buckets.
func (h *console) picker(r bucketRequest) (web.Picker, error) {
	name := strings.TrimSpace(r.FormValue("to-bucket"))
	if name == "" || r.Request().Form.Has("buckets") {
		return h.bucketPicker(r)
	}
	picker := web.Picker{Bucket: name, Folder: r.pickedFolder()}
	page, err := h.store.Browse(r.ctx(), r.actor, storage.BrowseQuery{
		Bucket: name, Folder: picker.Folder, Cursor: r.FormValue("page"), Limit: rowsInPicker, FoldersOnly: true,
	})
	if isDenied(err) || errors.Is(err, errs.NoSuchBucket) {
		return h.bucketPicker(r)
	}
	if err != nil {
		return picker, err
	}
	for _, folder := range page.Items {
		picker.Rows = append(picker.Rows, folder.Key)
	}
	picker.Next = page.Next
	picker.Previous = page.Previous
	if len(picker.Rows) > 0 || picker.Folder == "" {
		return picker, nil
	}
	exists, err := h.exists(r, name, picker.Folder)
	picker.IsNew = !exists
	return picker, err
}

func (h *console) bucketPicker(r bucketRequest) (web.Picker, error) {
	page, err := h.store.Buckets(r.ctx(), r.actor, storage.BucketQuery{After: r.FormValue("buckets"), Limit: rowsInPicker})
	picker := web.Picker{Next: page.Next}
	for _, bucket := range page.Items {
		if storage.May(r.actor, access.PutObject, &bucket.Bucket, nil) {
			picker.Rows = append(picker.Rows, bucket.Name)
		}
	}
	return picker, err
}
