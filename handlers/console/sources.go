package console

import (
	"net/http"
	"slices"
	"strings"

	"cairn/storage"
	"cairn/web"
)

// maxSourcesOnPage keeps the list, which travels in the form, within maxFormBytes.
const maxSourcesOnPage = 1000

var (
	errNoSources      = refusal{http.StatusBadRequest, "select at least one file, or one version in a timeline, to compose"}
	errTooManySources = refusal{http.StatusBadRequest, "the console composes up to 1,000 sources at a time; compose them in groups, and then compose the results"}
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

// namedSources reads the Compose page's own list, or the ticks in a timeline or a folder.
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
