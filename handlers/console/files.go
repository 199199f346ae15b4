package console

import (
	"net/http"
	"strings"

	"cairn/storage"
	"cairn/storage/paging"
	"cairn/web"
)

func (h *console) showFiles(r bucketRequest) error {
	listing := web.Listing{
		Bucket: r.bucket, Folder: r.folder(), Search: strings.TrimSpace(r.FormValue("q")), ShowDeleted: ticked(r, "deleted"),
	}
	page, err := h.list(r, listing)
	if err != nil {
		return err
	}
	listing.Show(page, r.FormValue("cursor"))
	if listing.Bursts, err = h.openBursts(r); err != nil {
		return err
	}
	return h.render(r, http.StatusOK, web.FilesPage(listing))
}

func (h *console) list(r bucketRequest, listing web.Listing) (paging.Page[storage.Item], error) {
	query := storage.ListQuery{
		Bucket: r.bucket.Name, Prefix: listing.Folder, After: r.FormValue("cursor"), Limit: pageSize, WithDeleted: listing.ShowDeleted,
	}
	query.SoftDeleted = listing.ShowDeleted && r.seesSoftDeleted()
	if listing.Search != "" {
		return h.store.Search(r.ctx(), r.actor, query, listing.Search)
	}
	query.Delimiter = "/"
	return h.store.List(r.ctx(), r.actor, query)
}
