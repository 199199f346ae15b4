package console

import (
	"cmp"
	"net/http"
	"time"

	"cairn/storage"
	"cairn/web"
)

var errNotThereThen = refusal{http.StatusNotFound, "there was no such file at that time, or its version has since been removed"}

// showPast shows a folder, or one file, as it stood.
func (h *console) showPast(r bucketRequest) (err error) {
	view := web.Past{Listing: web.Listing{Bucket: r.bucket, Folder: r.folder()}, Key: r.key(), Form: typedForm(r)}
	if !r.Request().Form.Has("at") {
		return h.render(r, http.StatusOK, web.PastPage(view))
	}
	if view.At, view.Zone, err = pastInstant(r, cmp.Or(r.FormValue("preset"), timeText(r, "at"))); err != nil {
		view.Form, _, _ = formWithError(r, err, fieldsByError{err: "at"})
		view.At = time.Time{}
		return h.render(r, http.StatusBadRequest, web.PastPage(view))
	}
	if r.FormValue("preset") != "" {
		view.At = view.At.Truncate(time.Second)
	}
	// Redirect to the exact time, so that a bookmark does not drift as "2h ago" would.
	if r.FormValue("at") != view.Instant() {
		return r.Redirect(http.StatusSeeOther, view.URL("past", "prefix", view.Folder, "key", view.Key))
	}
	fill := h.fillPastFolder
	if view.Key != "" {
		fill = h.fillPastFile
	}
	if err := fill(r, &view); err != nil {
		return err
	}
	return h.render(r, http.StatusOK, web.PastPage(view))
}

func (h *console) fillPastFolder(r bucketRequest, view *web.Past) error {
	query := storage.ListQuery{
		Bucket: r.bucket.Name, Prefix: view.Folder, Delimiter: "/", After: r.FormValue("cursor"), Limit: pageSize,
		AsOf: view.At, SoftDeleted: r.seesSoftDeleted(),
	}
	page, err := h.store.List(r.ctx(), r.actor, query)
	if err != nil {
		return err
	}
	view.Show(page, r.FormValue("cursor"))
	view.Gaps, err = h.store.GapsAt(r.ctx(), r.actor, query)
	return err
}

func (h *console) fillPastFile(r bucketRequest, view *web.Past) error {
	selection := storage.Selection{Bucket: r.bucket.Name, Keys: []string{view.Key}, AsOf: view.At, SoftDeleted: r.seesSoftDeleted()}
	err := h.store.Walk(r.ctx(), r.actor, selection, func(item storage.Item) (err error) {
		view.File, err = h.statToRead(r, item.Key, versionIn(selection, item))
		return err
	})
	if err != nil {
		return err
	}
	if view.File == nil {
		return errNotThereThen
	}
	view.Preview = h.preview(r, view.File)
	return nil
}

// versionIn names the version that a selection means; "" is the current one.
func versionIn(selection storage.Selection, item storage.Item) string {
	if selection.AsOf.IsZero() {
		return ""
	}
	return item.Seq.String()
}
