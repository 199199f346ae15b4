package console

import (
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/web"
)

var (
	errStaleEdit = refusal{http.StatusConflict, "the file has changed since you opened this form; open it again"}
	errTwice     = refusal{http.StatusBadRequest, "each name may be used once"}

	metadataFields = fieldsByError{errTwice: "", errs.InvalidArgument: "", errs.MetadataTooLarge: ""}
)

func (h *console) showMetadata(r bucketRequest) error {
	current, err := h.stat(r, r.key(), "")
	if err != nil {
		return err
	}
	// The form names the version by its sequencer, because the id "null" would still match after the file was
	// replaced.
	values := url.Values{"version": {current.Seq.String()}, "content-type": {current.Metadata.ContentType}}
	for _, name := range slices.Sorted(maps.Keys(current.Metadata.User)) {
		values.Add("name", name)
		values.Add("value", current.Metadata.User[name])
	}
	return h.render(r, http.StatusOK, web.MetadataPage(r.bucket, r.key(), web.Form{Values: values}))
}

func (h *console) saveMetadata(r bucketRequest) error {
	current, err := h.stat(r, r.key(), "")
	if err != nil {
		return err
	}
	if current.Seq.String() != r.FormValue("version") {
		return errStaleEdit
	}
	if asked, err := h.askBeforeRewriting(r, "Save"); asked || err != nil {
		return err
	}
	err = h.rewriteMetadata(r, current)
	if form, status, ok := formWithError(r, err, metadataFields); ok {
		return h.render(r, status, web.MetadataPage(r.bucket, r.key(), form))
	}
	if err != nil {
		return err
	}
	return h.redirect(r, r.objectURL(), r.sharingKept(done("Saved the metadata."), current, r.summarize(current)))
}

func (h *console) rewriteMetadata(r bucketRequest, current *storage.Version) error {
	metadata := current.Metadata
	metadata.ContentType = strings.TrimSpace(r.FormValue("content-type"))
	metadata.User = map[string]string{}
	names, values := r.Request().Form["name"], r.Request().Form["value"]
	if len(names) != len(values) {
		return errBadForm
	}
	for i, typed := range names {
		name, value := strings.ToLower(strings.TrimSpace(typed)), strings.TrimSpace(values[i])
		if _, used := metadata.User[name]; used {
			return fmt.Errorf("%w, and %q is there twice", errTwice, name)
		}
		if name+value != "" {
			metadata.User[name] = value
		}
	}
	conditions := r.consentConditions(h.agreed(r))
	conditions.IfMatch = current.ETag
	_, err := h.store.Copy(r.ctx(), r.actor, storage.CopyRequest{
		From: r.ref(r.key(), ""), Bucket: r.bucket.Name, Key: r.key(),
		Metadata: &metadata, Conditions: conditions, KeepACL: r.keepsSharing(current),
	})
	return err
}
