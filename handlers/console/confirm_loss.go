package console

import (
	"net/http"
	"strings"
	"time"

	"cairn/storage"
	"cairn/storage/history"
	"cairn/storage/recovery"
	"cairn/web"
)

var errNotConfirmed = refusal{http.StatusBadRequest, "that is not the bucket’s name, so nothing was changed"}

const notKeepingVersions = "The bucket is not keeping versions. To keep this content, cancel and enable versioning under Settings."

func (r bucketRequest) confirmed() bool {
	return strings.TrimSpace(r.FormValue("confirm")) == r.bucket.Name
}

// agreedTo reports whether the user has agreed to remove content that will be kept for a period. If it will not be
// kept, they must have typed the bucket's name, even if the period was longer when they were asked.
func (r bucketRequest) agreedTo(keptFor time.Duration) bool {
	return r.confirmed() || keptFor > 0 && ticked(r, web.RecoverableField)
}

// agreed is agreedTo for a removal in the request's own bucket.
func (h *console) agreed(r bucketRequest) bool { return r.agreedTo(h.keptFor(r)) }

// shownAt returns the time at which a question about loss is asked. The answer sends it back in the field "shown".
func (r bucketRequest) shownAt() string { return r.began.UTC().Format(time.RFC3339Nano) }

// consent returns what the user has agreed to lose: the content that existed when they were asked, and nothing
// newer.
func (r bucketRequest) consent(agreed bool) storage.Consent {
	if !agreed {
		return storage.Consent{}
	}
	if r.FormValue("shown") == "" {
		return storage.Consent{Shown: r.began}
	}
	// A time that cannot be read becomes zero, which agrees to nothing.
	shown, _ := time.Parse(time.RFC3339Nano, r.FormValue("shown"))
	return storage.Consent{Shown: shown}
}

// consentConditions returns the conditions under which a write destroys only what the user has agreed to lose.
func (r bucketRequest) consentConditions(agreed bool) storage.Conditions {
	return storage.Conditions{KeepContent: true, Consent: r.consent(agreed)}
}

// askToRemove shows what a request would remove, in a form that repeats the request. keptFor is how long that
// content can then be recovered.
func (h *console) askToRemove(r bucketRequest, keptFor time.Duration, question web.Confirmation) error {
	question.Bucket, question.CancelURL = r.bucket, r.back()
	question.KeptFor = keptFor
	r.Request().Form.Set("shown", r.shownAt())
	question.Form = typedForm(r)
	status := http.StatusOK
	if r.Request().Form.Has("confirm") {
		question.Form, status, _ = formWithError(r, errNotConfirmed, fieldsByError{errNotConfirmed: "confirm"})
	}
	return h.render(r, status, web.ConfirmPage(question))
}

// askToRemoveSelection is askToRemove for the plan of a delete, a copy or a move.
func (h *console) askToRemoveSelection(r bucketRequest, verb string, selection storage.Selection, plan *recovery.Job, detail string) error {
	question := web.Confirmation{Verb: verb, Loss: tally(plan.Plan[recovery.Destroys]), Subjects: subjectsOf(selection), Detail: detail}
	if selection.IsNarrowed() {
		question.Subjects = nil
		question.Detail = web.Extent(selection) + " " + detail
	}
	return h.askToRemove(r, plan.KeptFor, question)
}

// destroyedByWriteTo returns the version that a write to key would take out of its history, or nil.
func (h *console) destroyedByWriteTo(r bucketRequest, key string) (*versionSummary, error) {
	if r.keepsVersions() {
		return nil, nil
	}
	// Such a write replaces the null version, wherever it stands in the history.
	version, err := h.find(r, key, history.NullID)
	if isDenied(err) {
		// The viewer cannot open it, so the listed version stands in as a guess. The store checks again under the
		// lock.
		return h.listed(r, key)
	}
	return r.summarize(version), err
}
