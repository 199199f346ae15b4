package console

import (
	"errors"
	"fmt"
	"net/http"
	"slices"

	"cairn/storage"
	"cairn/web"
)

var errNothingSelected = refusal{http.StatusBadRequest, "select at least one file or folder first"}

// selection is the ticked rows, or with "all" the whole of the open folder.
func (r bucketRequest) selection() (storage.Selection, error) {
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

func tally(t storage.Tally) string { return web.Files(t.Files, t.Bytes) }

// report words an outcome; verb is in the past tense.
func report(verb string, outcome storage.Outcome) web.Notice {
	notice := done(verb + " " + tally(outcome.Changed) + ".")
	if outcome.Skipped.Files > 0 {
		notice.Text += " Left alone " + web.Count(outcome.Skipped.Files, "file") + " that changed meanwhile."
		notice.Tone = web.Caution
	}
	return notice
}

// finish reports an operation on a selection, which may have stopped part of the way.
func (h *console) finish(r bucketRequest, notice web.Notice, outcome storage.Outcome, err error) error {
	if err != nil && (outcome.Changed.Files == 0 || errors.Is(err, storage.ErrCodeRequired)) { // a code lets it go on
		return err
	}
	if err != nil {
		h.log(r).Error("operation stopped", "error", err)
		status, message := explain(err)
		if status >= http.StatusInternalServerError { // the next page may fail too
			return refusal{status, fmt.Sprintf("%s Then it stopped. %s", notice.Text, message)}
		}
		notice.Text, notice.Tone = fmt.Sprintf("%s Then it stopped. %.300s", notice.Text, message), web.Caution
	}
	return h.redirect(r, r.back(), notice)
}
