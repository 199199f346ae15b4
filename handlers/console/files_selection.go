package console

import (
	"net/http"
	"net/url"
	"slices"
	"strings"

	"cairn/storage"
	"cairn/storage/recovery"
	"cairn/web"
)

var errNothingSelected = refusal{http.StatusBadRequest, "select at least one file or folder first"}

var errPastIsReadOnly = refusal{http.StatusBadRequest, "files cannot be changed from a view of the past; use “Roll back to this time”"}

// selection returns the files and folders that a change applies to. It refuses a selection made in a view of the
// past.
func (r bucketRequest) selection() (storage.Selection, error) {
	if r.FormValue("at") != "" {
		return storage.Selection{}, errPastIsReadOnly
	}
	return r.tickedRows()
}

// tickedRows returns the rows that are ticked. If "all" is, it returns the rows of every page of the open folder, or
// of the search "q" in it.
func (r bucketRequest) tickedRows() (storage.Selection, error) {
	selection := storage.Selection{Bucket: r.bucket.Name}
	if ticked(r, "all") {
		selection.Folders = []string{r.folder()}
		selection.Search = strings.TrimSpace(r.FormValue("q"))
		selection.ContentsOnly = true
		return selection, nil
	}
	selection.Keys = withoutRepeats(r.Request().Form["key"])
	selection.Folders = withoutRepeats(r.Request().Form["folder"])
	// To the store, the empty folder is the whole bucket.
	if len(subjectsOf(selection)) == 0 || slices.Contains(selection.Folders, "") {
		return selection, errNothingSelected
	}
	return selection, nil
}

func withoutRepeats(names []string) (unique []string) {
	seen := map[string]bool{}
	for _, name := range names {
		if !seen[name] {
			seen[name] = true
			unique = append(unique, name)
		}
	}
	return unique
}

func subjectsOf(selection storage.Selection) []string {
	return slices.Concat(selection.Folders, selection.Keys)
}

// selectionFields returns the fields by which a later request names the same selection, and leads back to the same page.
func (r bucketRequest) selectionFields(selection storage.Selection) url.Values {
	fields := url.Values{"prefix": {r.folder()}, "back": {r.back()}}
	if !selection.IsNarrowed() {
		fields["key"] = selection.Keys
		fields["folder"] = selection.Folders
		return fields
	}
	fields.Set("all", "1")
	if selection.Search != "" {
		fields.Set("q", selection.Search)
	}
	return fields
}

// addressOfStep returns where GET shows the step of a form that a POST has asked for, so that Back and reload work
// there. It returns "" if the request is a GET already, or if the fields do not fit in an address.
func (r bucketRequest) addressOfStep(fields url.Values) string {
	if r.Request().Method == get || !web.FitsInAddress(fields) {
		return ""
	}
	return r.Request().URL.Path + "?" + fields.Encode()
}

func tally(t recovery.Tally) string { return web.Files(t.Files, t.Bytes) }

// measureSelection tells static/js/selection.js what a selection holds.
func (h *console) measureSelection(r bucketRequest) error {
	selection, err := r.selection()
	if err != nil {
		return err
	}
	total, err := h.store.Total(r.ctx(), r.actor, selection)
	if err != nil {
		return err
	}
	return r.JSON(http.StatusOK, map[string]any{"files": total.Files, "bytes": total.Bytes, "incomplete": total.Incomplete})
}
