package console

import (
	"cmp"
	"net/http"
	"strings"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/activity"
	"cairn/storage/paging"
	"cairn/storage/sorting"
	"cairn/web"
)

const (
	momentsInPage = 12
	// maxSortedInPast is the most files and subfolders that a past folder can have, and still be sorted. Each one's
	// history must be read for every page.
	maxSortedInPast = paging.Max
)

// showPast shows a folder, or one file, as it stood.
func (h *console) showPast(r bucketRequest) (err error) {
	view := web.Past{Listing: web.Listing{Bucket: r.bucket, Folder: r.folder()}, Key: r.key(), Form: typedForm(r)}
	if !r.Request().Form.Has("at") {
		return h.renderPast(r, http.StatusOK, view)
	}
	asked := cmp.Or(r.FormValue("moment"), r.FormValue("preset"), timeText(r, "at"))
	if view.At, view.Zone, err = pastInstant(r, asked); err != nil {
		view.Form, _, _ = formWithError(r, err, fieldsByError{err: "at"})
		view.At = time.Time{}
		return h.renderPast(r, http.StatusBadRequest, view)
	}
	if r.FormValue("preset") != "" {
		view.At = view.At.Truncate(time.Second)
	}
	// Redirect to the exact time, so that a bookmark does not drift as "2h ago" would.
	if r.Request().URL.Query().Get("at") != view.Instant() {
		return r.Redirect(http.StatusSeeOther, view.URL("past", "prefix", view.Folder, "key", view.Key, "older", r.FormValue("older")))
	}
	fill := h.fillPastFolder
	if view.Key != "" {
		fill = h.fillPastFile
	}
	if err := fill(r, &view); err != nil {
		return err
	}
	if view.Key != "" && view.File == nil {
		return h.renderPast(r, http.StatusNotFound, view)
	}
	return h.renderPast(r, http.StatusOK, view)
}

// renderPast adds the moments at which the folder or the file changed.
func (h *console) renderPast(r bucketRequest, status int, view web.Past) (err error) {
	query := activity.MomentQuery{Bucket: r.bucket.Name, Folder: view.Folder, Key: view.Key, Limit: momentsInPage}
	if older := r.FormValue("older"); older != "" {
		if query.Before, err = time.Parse(time.RFC3339Nano, older); err != nil {
			return errBadForm
		}
	}
	if view.Moments, err = h.store.Activity.Moments(r.ctx(), r.actor, query); err != nil {
		return err
	}
	view.KeyLabels = h.keyLabels(r, view.Moments.Items)
	return h.render(r, status, web.PastPage(view))
}

// keyLabels returns the labels of the access keys that made changes, by id. As in a burst's notice, only those who
// manage the bucket see them.
func (h *console) keyLabels(r bucketRequest, moments []activity.Moment) map[string]string {
	labels := map[string]string{}
	for _, moment := range moments {
		if moment.By.KeyID == "" || !r.may(access.Manage) {
			continue
		}
		if key, err := h.accounts.KeyByID(r.ctx(), moment.By.KeyID); err == nil {
			labels[key.ID] = key.Label
		}
	}
	return labels
}

func (h *console) fillPastFolder(r bucketRequest, view *web.Past) error {
	query := storage.ListQuery{
		Bucket: r.bucket.Name, Prefix: view.Folder, Delimiter: "/", Limit: maxSortedInPast, AsOf: view.At, SoftDeleted: r.seesSoftDeleted(),
	}
	// The pages of a folder that is too large to sort have a key for their cursor, and the others a sorting.Cursor.
	cursor := sorting.ParseCursor(r.FormValue("cursor"))
	if !cursor.IsStart() && cursor.Entry.Path == r.FormValue("cursor") {
		query.After, query.Limit = r.FormValue("cursor"), pageSize
	}
	page, err := h.store.List(r.ctx(), r.actor, query)
	if err != nil {
		return err
	}
	view.Rows = web.RowsOf(page.Items, view.Folder)
	switch {
	case query.After != "":
		view.Page.ByKey, view.Next = true, page.Next
	case page.Next != "":
		view.Rows = view.Rows[:pageSize]
		view.Page.ByKey, view.Next = true, view.Rows[pageSize-1].Key
	default:
		pickSortedPage(&view.Listing, cursor)
	}
	view.Gaps, err = h.store.GapsAt(r.ctx(), r.actor, query)
	return err
}

// pickSortedPage narrows a listing of a whole folder to the page at a cursor, with folders first and in natural order.
func pickSortedPage(listing *web.Listing, cursor sorting.Cursor) {
	picker := sorting.NewPicker(sorting.Order{}, cursor, pageSize)
	byPath := map[string]web.Row{}
	for _, row := range listing.Rows {
		path := strings.TrimPrefix(row.Key, listing.Folder)
		byPath[path] = row
		picker.Add(sorting.Entry{Path: path})
		if row.IsFolder {
			listing.Page.Folders++
		} else {
			listing.Page.Files++
		}
	}
	picked := picker.Page()
	listing.Rows = nil
	for _, entry := range picked.Entries {
		listing.Rows = append(listing.Rows, byPath[entry.Path])
	}
	listing.Page.Before = picked.Before
	if picked.After > 0 {
		listing.Next = sorting.Cursor{Entry: &picked.Entries[len(picked.Entries)-1]}.String()
	}
}

func (h *console) fillPastFile(r bucketRequest, view *web.Past) error {
	selection := storage.Selection{Bucket: r.bucket.Name, Keys: []string{view.Key}, AsOf: view.At, SoftDeleted: r.seesSoftDeleted()}
	err := h.store.Walk(r.ctx(), r.actor, selection, func(item storage.Item) (err error) {
		view.File, err = h.statToRead(r, item.Key, versionIn(selection, item))
		return err
	})
	if err != nil || view.File == nil {
		return err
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
