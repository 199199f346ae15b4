package console

import (
	"net/http"
	"strings"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/recovery"
	"cairn/storage/typed"
	"cairn/web"
)

var transferFields = fieldsByError{
	errs.NoSuchBucket: "to-bucket", errs.InvalidBucketName: "to-bucket", errs.AccessDenied: "to-bucket",
	errs.InvalidArgument: "to-folder", errs.InvalidKey: "to-folder", errs.KeyTooLong: "to-folder",
}

func (h *console) copySelection(r bucketRequest) error { return h.transfer(r, "Copy", "Copied") }

func (h *console) moveSelection(r bucketRequest) error { return h.transfer(r, "Move", "Moved") }

// transfer asks for a destination, then about any loss, and then does the work.
func (h *console) transfer(r bucketRequest, verb, past string) error {
	selection, err := r.selection()
	if err != nil {
		return err
	}
	if err := h.requireOpenable(r, selection); err != nil {
		return err
	}
	form := r.Request().Form
	page := web.Transfer{Bucket: r.bucket, Verb: verb, Subjects: subjectsOf(selection), Form: typedForm(r), CancelURL: r.back()}
	if !form.Has("to-bucket") {
		if r.may(access.PutObject) {
			form.Set("to-bucket", r.bucket.Name)
			form.Set("to-folder", r.folder())
		}
		return h.render(r, http.StatusOK, web.TransferPage(page))
	}
	plan, err := h.findOrMakePlan(r, r.transferOf(recovery.Kind(strings.ToLower(verb)), selection))
	if typed, status, ok := formWithError(r, err, transferFields); ok {
		page.Form = typed
		return h.render(r, status, web.TransferPage(page))
	}
	if err != nil {
		return err
	}
	if plan.State == recovery.Planning {
		return toJob(r, plan)
	}
	if public := plan.Plan[recovery.Public]; public.Files > 0 && !ticked(r, "public") {
		return h.askToPublish(r, "open "+tally(public)+" in the bucket "+plan.ToBucket, r.back())
	}
	if h.needsAgreement(r, plan) {
		return h.askToRemove(r, plan.KeptFor, web.Confirmation{
			Verb: verb, Loss: tally(plan.Plan[recovery.Destroys]), Subjects: subjectsOf(selection),
			Detail: "Files of the same name would be replaced in a bucket that is not keeping versions. To keep them, cancel and choose another folder.",
		})
	}
	form.Set("back", web.FilesURL(plan.ToBucket, r.destinationFolder()))
	return h.runPlan(r, plan, past)
}

func (r bucketRequest) transferOf(kind recovery.Kind, selection storage.Selection) recovery.Spec {
	spec := specOf(kind, selection)
	spec.From, spec.Into, spec.ToBucket = r.folder(), r.destinationFolder(), strings.TrimSpace(r.FormValue("to-bucket"))
	if name, subjects := strings.TrimSpace(r.FormValue("to-name")), subjectsOf(selection); name != "" && len(subjects) == 1 {
		spec.From, spec.Into = subjects[0], spec.Into+name
		if len(selection.Folders) == 1 {
			spec.Into = typed.AsFolder(spec.Into)
		}
	}
	return spec
}

// destinationFolder reads the field "to-folder". It trims outer spaces and a leading slash, unless the text is the
// name of the open folder, which may really have them.
func (r bucketRequest) destinationFolder() string {
	text := r.FormValue("to-folder")
	if text == strings.NewReplacer("\r", "", "\n", "").Replace(r.folder()) { // a text field drops line breaks
		return r.folder()
	}
	return typed.AsFolder(strings.TrimPrefix(strings.TrimSpace(text), "/"))
}
