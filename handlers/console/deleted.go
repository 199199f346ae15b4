package console

import (
	"cmp"
	"net/http"
	"strings"
	"time"

	"cairn/storage"
	"cairn/web"
)

func (h *console) showDeleted(r bucketRequest) error {
	view := web.DeletedFiles{Bucket: r.bucket, Filter: typedForm(r), Zone: cmp.Or(r.FormValue("zone"), "UTC")}
	filter, field, err := r.deletionFilter()
	if err != nil {
		view.Filter, _, _ = blame(r, err, fields{err: field})
		return h.render(r, http.StatusBadRequest, web.DeletedPage(view))
	}
	page, err := h.store.Deleted(r.ctx(), r.actor, storage.DeletedQuery{
		Bucket: r.bucket.Name, Prefix: r.folder(), After: r.FormValue("cursor"), Limit: pageSize, Filter: filter,
	})
	if err != nil {
		return err
	}
	view.Rows, view.Next = web.RowsOf(page.Items, ""), page.Next
	return h.render(r, http.StatusOK, web.DeletedPage(view))
}

// deletionFilter names the field at fault along with its error.
func (r bucketRequest) deletionFilter() (filter storage.DeletionFilter, field string, err error) {
	filter.By = strings.TrimSpace(r.FormValue("by"))
	if filter.Since, err = parseMinute(r.FormValue("since"), r.FormValue("zone")); err != nil {
		return filter, "since", err
	}
	if filter.Until, err = parseMinute(r.FormValue("until"), r.FormValue("zone")); err != nil {
		return filter, "until", err
	}
	if !filter.Until.IsZero() {
		filter.Until = filter.Until.Add(time.Minute - time.Microsecond) // "until 14:05" includes 14:05:59
	}
	return filter, "", nil
}

func (h *console) undeleteSelection(r bucketRequest) error {
	selection, err := r.selection()
	if err != nil {
		return err
	}
	return h.undelete(r, selection, storage.DeletionFilter{})
}

func (h *console) undeleteMatching(r bucketRequest) error {
	filter, _, err := r.deletionFilter()
	if err != nil {
		return err
	}
	return h.undelete(r, storage.Selection{Bucket: r.bucket.Name, Folders: []string{r.folder()}}, filter)
}

func (h *console) undelete(r bucketRequest, selection storage.Selection, filter storage.DeletionFilter) error {
	outcome, err := h.store.UndeleteSelection(r.lastingCtx(), r.actor, selection, filter)
	return h.finish(r, report("Undeleted", outcome), outcome, err)
}
