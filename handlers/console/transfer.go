package console

import (
	"net/http"
	"strings"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/web"
)

var transferFields = fields{
	storage.ErrNoSuchBucket: "to-bucket", storage.ErrInvalidBucketName: "to-bucket", storage.ErrAccessDenied: "to-bucket",
	storage.ErrInvalidArgument: "to-folder", storage.ErrInvalidKey: "to-folder", storage.ErrKeyTooLong: "to-folder",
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
		if r.may(access.Write) {
			form.Set("to-bucket", r.bucket.Name)
			form.Set("to-folder", r.folder())
		}
		return h.render(r, http.StatusOK, web.TransferPage(page))
	}
	transfer := r.transferOf(selection)
	transfer.Move, transfer.Consent = verb == "Move", r.consent(r.confirmed())
	plan, err := h.store.PlanTransfer(r.ctx(), r.actor, transfer)
	if typed, status, ok := blame(r, err, transferFields); ok {
		page.Form = typed
		return h.render(r, status, web.TransferPage(page))
	}
	if err != nil {
		return err
	}
	if asked, err := h.askBeforeTransfer(r, verb, transfer, plan); asked || err != nil {
		return err
	}
	outcome, err := h.store.RunTransfer(r.lastingCtx(), r.actor, transfer)
	notice := report(past, outcome)
	if plan.Replaced.Files > 0 && outcome.Changed.Files == plan.Files { // otherwise the plan's count is not what happened
		notice.Text += " That replaced " + web.Count(plan.Replaced.Files, "file") + " of the same name."
	}
	form.Set("back", web.FilesURL(transfer.ToBucket, r.destinationFolder()))
	return h.finish(r, notice, outcome, err)
}

// askBeforeTransfer asks first if the files would become public, or would destroy others.
func (h *console) askBeforeTransfer(r bucketRequest, verb string, transfer storage.Transfer, plan storage.TransferPlan) (asked bool, err error) {
	to, err := h.store.Bucket(r.ctx(), r.actor, transfer.ToBucket)
	switch nobody := (access.Actor{}); {
	case err != nil:
		return false, err
	case web.OpensFiles(nobody, &to.Bucket) && !web.OpensFiles(nobody, &r.bucket.Bucket) && !ticked(r, "public"):
		return true, h.askToPublish(r, "open "+tally(plan.Tally)+", because the bucket "+to.Name+" is public", r.back())
	case plan.Destroyed.Files == 0:
		return false, nil
	case r.confirmed():
		return false, h.mayDestroyIn(r, to.Name)
	}
	return true, h.askFirst(r, web.Confirmation{
		Verb: verb, Loss: tally(plan.Destroyed), Subjects: subjectsOf(transfer.Selection),
		Detail: "Files of the same name would be replaced in a bucket that is not keeping versions. To keep them, cancel and choose another folder.",
	})
}

func (r bucketRequest) transferOf(selection storage.Selection) storage.Transfer {
	transfer := storage.Transfer{
		Selection: selection, From: r.folder(), To: r.destinationFolder(), ToBucket: strings.TrimSpace(r.FormValue("to-bucket")),
	}
	if name, subjects := strings.TrimSpace(r.FormValue("to-name")), subjectsOf(selection); name != "" && len(subjects) == 1 {
		transfer.From, transfer.To = subjects[0], transfer.To+name
		if len(selection.Folders) == 1 {
			transfer.To = asFolder(transfer.To)
		}
	}
	return transfer
}

// destinationFolder forgives outer spaces and a leading slash, unless they are the open folder's own.
func (r bucketRequest) destinationFolder() string {
	typed := r.FormValue("to-folder")
	if typed == strings.NewReplacer("\r", "", "\n", "").Replace(r.folder()) { // a text field drops line breaks
		return r.folder()
	}
	return asFolder(strings.TrimPrefix(strings.TrimSpace(typed), "/"))
}
