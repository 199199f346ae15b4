package console

import (
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/recovery"
	"cairn/storage/valid"
	"cairn/web"
)

var (
	errNoResultName  = refusal{http.StatusBadRequest, "the joined file needs a name that does not end in a slash"}
	errSourceChanged = refusal{http.StatusConflict, "a file has changed or gone since it was shown, so nothing was joined; check the list and try again"}
)

var composeFields = fieldsByError{
	errNoResultName: "name", errDotsAsName: "name", errEmptyStep: "name", errControlCode: "name", errs.InvalidKey: "name", errs.KeyTooLong: "name",
	errSourceChanged: "", errs.TooLarge: "", errs.WouldDestroy: "",
}

// compose serves the form "Join files". Every button on it comes here: most rearrange the files and show the form
// again, and only a POST of the last one writes anything.
func (h *console) compose(r bucketRequest) error {
	isStep := r.Request().Method == get || !ticked(r, "compose")
	if address := r.addressOfStep(r.Request().Form); isStep && address != "" {
		return r.Redirect(http.StatusSeeOther, address)
	}
	sources, err := h.composeSources(r)
	if err != nil {
		return err
	}
	page := web.Compose{Bucket: r.bucket, Sources: sources, Form: typedForm(r), CancelURL: r.back()}
	if isStep {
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
	request, err := r.composeRequest(sources, h.agreed(r))
	if err != nil {
		return err
	}
	shared, err := h.store.Sharing(r.ctx(), r.actor, &r.bucket.Bucket, []string{request.Key})
	if err != nil {
		return err
	}
	name, sharing := shortBaseName(request.Key), shared[request.Key]
	if sharing.Public && !sharing.VersionOnly && !storage.IsPublic(&r.bucket.Bucket, nil) && !ticked(r, "public") {
		return h.askToPublish(r, "open the joined file, because "+name+" is public", r.back())
	}
	lost, loss, err := h.lossFromCompose(r, request)
	if err != nil {
		return err
	}
	if len(lost) > 0 && !h.agreed(r) {
		return h.askToRemove(r, h.keptFor(r), web.Confirmation{
			Verb: "Join", Loss: web.Count(len(lost), "version") + " (" + web.Size(loss) + ")", Subjects: lost,
			Detail: "What is joined lives on in the new file. To keep these as they are, choose a new name and do not delete the originals.",
		})
	}
	replaced, err := h.listed(r, request.Key)
	if err != nil {
		return err
	}
	written, err := h.store.Compose(r.lastingCtx(), r.actor, request)
	if isAbsent(err) || errors.Is(err, errs.PreconditionFailed) {
		return errSourceChanged
	}
	if err != nil {
		return err
	}
	notice := done("Joined " + web.Files(int64(len(sources)), written.Size) + " into " + name + ".")
	if replaced != nil {
		notice.Text += " That replaced the earlier " + name + "."
	}
	if request.DeleteSources {
		notice.Text += " The originals were deleted."
	}
	if sharing.VersionOnly {
		notice.Text += " " + web.LeftBehindWarning
		notice.Tone = web.Caution
	}
	notice.UndoURL = h.undoURLFor(r, changesByCompose(request, sources, written))
	return h.redirect(r, web.ObjectURL(r.bucket.Name, request.Key, ""), notice)
}

// changesByCompose returns what the undo of a compose must take back. It returns nothing if the compose has purged
// versions, which no undo brings back.
func changesByCompose(request storage.ComposeRequest, sources []web.Source, written *storage.Written) recovery.Spec {
	changes := recovery.Spec{Writes: map[string]history.Seq{request.Key: written.Seq}, Deletes: map[string]history.Seq{}}
	if !request.DeleteSources {
		return changes
	}
	for _, source := range sources {
		if source.VersionID != "" {
			return recovery.Spec{}
		}
		if source.Key != request.Key {
			changes.Deletes[source.Key] = source.Found.Seq
		}
	}
	return changes
}

// composeRequest makes each source conditional on the ETag that the page showed, so that a source which has
// changed since is refused.
func (r bucketRequest) composeRequest(sources []web.Source, agreed bool) (storage.ComposeRequest, error) {
	name := strings.TrimPrefix(strings.TrimSpace(r.FormValue("name")), "/")
	request := storage.ComposeRequest{
		Bucket: r.bucket.Name, Key: r.folder() + name, Metadata: storage.Metadata{ContentType: typeOf(name, "")},
		Conditions: r.consentConditions(agreed), DeleteSources: ticked(r, "delete-sources"),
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
	// A file can be joined onto, however odd its name is.
	isSource := slices.ContainsFunc(sources, func(source web.Source) bool { return source.Key == request.Key })
	if err := checkPath(name); err != nil && !isSource {
		return request, err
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

// maxSourcesOnPage keeps the list, which travels in the form, within maxFormBytes.
const maxSourcesOnPage = 1000

var (
	errNoSources      = refusal{http.StatusBadRequest, "select at least one file, or one version in a timeline, to join"}
	errTooManySources = refusal{http.StatusBadRequest, "up to 1,000 files can be joined at a time; join them in groups, and then join the results"}
)

// composeSources returns the sources in order, each with what it names now.
func (h *console) composeSources(r bucketRequest) ([]web.Source, error) {
	sources, err := h.namedSources(r)
	switch {
	case err != nil:
		return nil, err
	case len(sources) == 0:
		return nil, errNoSources
	case len(sources) > maxSourcesOnPage:
		return nil, errTooManySources
	}
	for i, source := range sources {
		if sources[i].Found, err = h.find(r, source.Key, source.VersionID); err != nil {
			return nil, err
		}
	}
	return sources, nil
}

// namedSources reads the form's own list, or the ticks in a timeline or a folder.
func (h *console) namedSources(r bucketRequest) (sources []web.Source, err error) {
	form := r.Request().Form
	for _, field := range form["source"] {
		source, ok := web.ParseSource(field)
		if !ok {
			return nil, errBadForm
		}
		sources = append(sources, source)
	}
	for _, id := range slices.Backward(form["version"]) { // a timeline has the newest first
		sources = append(sources, web.Source{Key: r.key(), VersionID: id})
	}
	if len(sources) > 0 || ticked(r, "versions") {
		return sources, nil
	}
	return h.selectedSources(r)
}

func (h *console) selectedSources(r bucketRequest) (sources []web.Source, err error) {
	selection, err := r.selection()
	if err != nil {
		return nil, err
	}
	err = h.store.Walk(r.ctx(), r.actor, selection, func(item storage.Item) error {
		// An empty object whose key ends in a slash only marks a folder.
		if item.Size > 0 || !strings.HasSuffix(item.Key, "/") {
			sources = append(sources, web.Source{Key: item.Key})
		}
		if len(sources) > maxSourcesOnPage {
			return errTooManySources
		}
		return nil
	})
	sortNaturally(sources)
	return sources, err
}

// rearrange does what the pressed button asks. A row's button has the row's index as its value.
func rearrange(page *web.Compose, form url.Values) {
	rows := page.Sources
	pressed := func(button string) (int, bool) {
		i, err := strconv.Atoi(form.Get(button))
		return i, err == nil && i >= 0 && i < len(rows)
	}
	for button, step := range map[string]int{"up": -1, "down": 1} {
		if from, ok := pressed(button); ok {
			to := min(max(from+step, 0), len(rows)-1)
			rows[from], rows[to] = rows[to], rows[from]
			page.Pressed, page.Moved = button, to
		}
	}
	if i, ok := pressed("remove"); ok && len(rows) > 1 {
		page.Sources = slices.Delete(rows, i, i+1)
	}
	if form.Has("sort") {
		sortNaturally(page.Sources)
	}
}

var digits = regexp.MustCompile(`[0-9]+`)

// sortNaturally puts part2 before part10, and one file's versions oldest first.
func sortNaturally(sources []web.Source) {
	ranks := map[string]string{}
	for _, source := range sources {
		ranks[source.Key] = digits.ReplaceAllStringFunc(strings.ToLower(source.Key), func(number string) string {
			number = strings.TrimLeft(number, "0")
			return fmt.Sprintf("%04d%s", len(number), number)
		}) + "\x00" + source.Key
	}
	slices.SortStableFunc(sources, func(a, b web.Source) int {
		if a.Key == b.Key && a.Found != nil && b.Found != nil {
			return a.Found.Seq.Compare(b.Found.Seq)
		}
		return strings.Compare(ranks[a.Key], ranks[b.Key])
	})
}
