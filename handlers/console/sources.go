package console

import (
	"fmt"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strconv"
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
		if item.Size > 0 || !strings.HasSuffix(item.Key, "/") { // otherwise it only marks a folder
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

// madeFrom returns the sources of a composite, and nothing for any other version.
func (h *console) madeFrom(r bucketRequest, version *storage.Version) ([]storage.Component, error) {
	if version == nil || version.Components == 0 {
		return nil, nil
	}
	return h.store.MadeFrom(r.ctx(), r.actor, &storage.Object{Version: *version, Bucket: &r.bucket.Bucket})
}
