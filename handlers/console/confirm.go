package console

import (
	"net/http"
	"strings"

	"cairn/storage"
	"cairn/storage/history"
	"cairn/web"
)

var errNotConfirmed = refusal{http.StatusBadRequest, "that is not the bucket’s name, so nothing was changed"}

const notKeepingVersions = "The bucket is not keeping versions. To keep this content, cancel and enable versioning under Settings."

func (r bucketRequest) confirmed() bool {
	return strings.TrimSpace(r.FormValue("confirm")) == r.bucket.Name
}

// askFirst shows what a request would destroy, in a form that repeats the request.
func (h *console) askFirst(r bucketRequest, question web.Confirmation) error {
	question.Bucket, question.CancelURL = r.bucket, r.back()
	question.Form = typedForm(r)
	status := http.StatusOK
	if r.Request().Form.Has("confirm") {
		question.Form, status, _ = blame(r, errNotConfirmed, fields{errNotConfirmed: "confirm"})
	}
	return h.render(r, status, web.ConfirmPage(question))
}

// doomedBy returns the version that a write to key would destroy, or nil.
func (h *console) doomedBy(r bucketRequest, key string) (doomed *storage.Version, err error) {
	if !r.keepsVersions() {
		// Such a write replaces the null version, wherever it stands in the history.
		doomed, err = h.find(r, key, history.NullID)
	}
	return doomed, err
}
