package console

import (
	"errors"
	"net/http"
	"strings"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/valid"
	"cairn/web"
)

var (
	errNoResultName  = refusal{http.StatusBadRequest, "the result needs a name that does not end in a slash"}
	errSourceChanged = refusal{http.StatusConflict, "a source has changed or gone since it was shown, so nothing was composed; check the list and compose again"}
)

var composeFields = fieldsByError{
	errNoResultName: "name", errs.InvalidKey: "name", errs.KeyTooLong: "name",
	errSourceChanged: "", errs.TooLarge: "", errs.WouldDestroy: "",
}

// compose serves the Compose page. Every button on it posts here: most rearrange the sources and show the page
// again, and only the Compose button writes anything.
func (h *console) compose(r bucketRequest) error {
	sources, err := h.composeSources(r)
	if err != nil {
		return err
	}
	page := web.Compose{Bucket: r.bucket, Sources: sources, Form: typedForm(r), CancelURL: r.back()}
	if !ticked(r, "compose") {
		rearrange(&page, r.Request().Form)
		return h.render(r, http.StatusOK, web.ComposePage(page))
	}
	err = h.runCompose(r, sources)
	if form, status, ok := formWithError(r, err, composeFields); ok {
		page.Form = form
		return h.render(r, status, web.ComposePage(page))
	}
	return err
}

func (h *console) runCompose(r bucketRequest, sources []web.Source) error {
	request, err := r.composeRequest(sources)
	if err != nil {
		return err
	}
	lost, loss, err := h.lossFromCompose(r, request)
	if err != nil {
		return err
	}
	if len(lost) > 0 && !r.confirmed() {
		return h.askToDestroy(r, web.Confirmation{
			Verb: "Compose", Loss: web.Count(len(lost), "version") + " (" + web.Size(loss) + ")", Subjects: lost,
			Detail: "The sources’ bytes live on in the result, but these cannot be brought back as they are. To keep them, choose a new name and keep the sources.",
		})
	}
	written, err := h.store.Compose(r.lastingCtx(), r.actor, request)
	if isAbsent(err) || errors.Is(err, errs.PreconditionFailed) {
		return errSourceChanged
	}
	if err != nil {
		return err
	}
	notice := done("Composed " + web.Count(len(sources), "source") + " (" + web.Size(written.Size) + ").")
	if request.DeleteSources {
		notice.Text += " The sources were deleted."
	}
	return h.redirect(r, web.ObjectURL(r.bucket.Name, request.Key, ""), notice)
}

// composeRequest makes each source conditional on the ETag that the page showed, so that a source which has
// changed since is refused.
func (r bucketRequest) composeRequest(sources []web.Source) (storage.ComposeRequest, error) {
	name := strings.TrimPrefix(strings.TrimSpace(r.FormValue("name")), "/")
	request := storage.ComposeRequest{
		Bucket: r.bucket.Name, Key: r.folder() + name, Metadata: storage.Metadata{ContentType: typeOf(name, "")},
		Conditions: r.consentConditions(r.confirmed()), DeleteSources: ticked(r, "delete-sources"),
	}
	for _, source := range sources {
		if source.Found == nil {
			return request, errSourceChanged
		}
		request.Sources = append(request.Sources, storage.ComposeSource{
			Ref: r.ref(source.Key, source.VersionID), Conditions: storage.ReadConditions{IfMatch: source.ShownETag},
		})
	}
	if name == "" || strings.HasSuffix(name, "/") {
		return request, errNoResultName
	}
	return request, valid.Key(request.Key)
}

// lossFromCompose returns the key of each version that a compose would destroy, and their bytes.
func (h *console) lossFromCompose(r bucketRequest, request storage.ComposeRequest) (keys []string, bytes int64, err error) {
	changed := []storage.ComposeSource{{Ref: r.ref(request.Key, "")}}
	if request.DeleteSources {
		changed = append(changed, request.Sources...)
	}
	counted := map[storage.Ref]bool{}
	for _, each := range changed {
		lost, err := h.destroyedByChangeTo(r, each.Ref)
		if err != nil {
			return nil, 0, err
		}
		if lost != nil && !counted[r.ref(each.Key, lost.id)] {
			counted[r.ref(each.Key, lost.id)] = true
			keys = append(keys, each.Key)
			bytes += lost.size
		}
	}
	return keys, bytes, nil
}

// destroyedByChangeTo returns the version that is lost if the named version is purged, or if the key is written or deleted.
func (h *console) destroyedByChangeTo(r bucketRequest, ref storage.Ref) (*versionSummary, error) {
	if ref.VersionID == "" {
		return h.destroyedByWriteTo(r, ref.Key)
	}
	version, err := h.find(r, ref.Key, ref.VersionID)
	return r.summarize(version), err
}
