package console

import (
	"net/http"
	"strings"
	"time"

	"cairn/storage"
	"cairn/storage/history"
	"cairn/web"
)

var errNotConfirmed = refusal{http.StatusBadRequest, "that is not the bucket’s name, so nothing was changed"}

const notKeepingVersions = "The bucket is not keeping versions. To keep this content, cancel and enable versioning under Settings."

func (r bucketRequest) confirmed() bool {
	return strings.TrimSpace(r.FormValue("confirm")) == r.bucket.Name
}

// shownAt dates a question about loss. The answer brings it back as "shown".
func (r bucketRequest) shownAt() string { return r.began.UTC().Format(time.RFC3339Nano) }

// consent covers, if the user has agreed, what was there when they were asked.
func (r bucketRequest) consent(agreed bool) storage.Consent {
	if !agreed {
		return storage.Consent{}
	}
	if r.FormValue("shown") == "" {
		return storage.Consent{Shown: r.began}
	}
	shown, _ := time.Parse(time.RFC3339Nano, r.FormValue("shown")) // a damaged time agrees to nothing
	return storage.Consent{Shown: shown}
}

// keeping lets a write destroy only what the user has agreed to lose.
func (r bucketRequest) keeping(agreed bool) storage.Conditions {
	return storage.Conditions{KeepContent: true, Consent: r.consent(agreed)}
}

// askFirst shows what a request would destroy, in a form that repeats the request.
func (h *console) askFirst(r bucketRequest, question web.Confirmation) error {
	question.Bucket, question.CancelURL = r.bucket, r.back()
	r.Request().Form.Set("shown", r.shownAt())
	question.Form = typedForm(r)
	status := http.StatusOK
	if r.Request().Form.Has("confirm") {
		question.Form, status, _ = blame(r, errNotConfirmed, fields{errNotConfirmed: "confirm"})
	}
	return h.render(r, status, web.ConfirmPage(question))
}

// doomedBy returns the version that a write to key would destroy, or nil.
func (h *console) doomedBy(r bucketRequest, key string) (*versionSummary, error) {
	if r.keepsVersions() {
		return nil, nil
	}
	// Such a write replaces the null version, wherever it stands in the history.
	version, err := h.find(r, key, history.NullID)
	if isDenied(err) {
		return h.listed(r, key) // a guess, which the store checks under the lock
	}
	return r.summarize(version), err
}
