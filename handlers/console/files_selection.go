package console

import (
	"net/http"
	"slices"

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

// tickedRows returns the rows that are ticked, or the whole open folder if "all" is.
func (r bucketRequest) tickedRows() (storage.Selection, error) {
	form := r.Request().Form
	selection := storage.Selection{Bucket: r.bucket.Name, Keys: form["key"], Folders: form["folder"]}
	if ticked(r, "all") {
		return storage.Selection{Bucket: r.bucket.Name, Folders: []string{r.folder()}}, nil
	}
	// To the store, the empty folder is the whole bucket.
	if len(subjectsOf(selection)) == 0 || slices.Contains(selection.Folders, "") {
		return selection, errNothingSelected
	}
	return selection, nil
}

func subjectsOf(selection storage.Selection) []string {
	return slices.Concat(selection.Folders, selection.Keys)
}

func tally(t recovery.Tally) string { return web.Files(t.Files, t.Bytes) }
