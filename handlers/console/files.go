package console

import (
	"net/http"
	"strings"

	"cairn/storage"
	"cairn/web"
)

// filesPerPage is less than pageSize because each row has a menu, which makes it slower to draw.
const filesPerPage = 200

func (h *console) showFiles(r bucketRequest) (err error) {
	if err := checkView(r); err != nil {
		return err
	}
	listing := web.Listing{
		Bucket: r.bucket, Folder: r.folder(), Search: strings.TrimSpace(r.FormValue("q")), ShowDeleted: ticked(r, "deleted"),
		View: viewOf(r), Cursor: r.FormValue("cursor"), Thorough: ticked(r, "thorough"),
	}
	listing.Page, err = h.store.Browse(r.ctx(), r.actor, storage.BrowseQuery{
		Bucket: r.bucket.Name, Folder: listing.Folder, Search: listing.Search, Order: listing.View.Order,
		Cursor: listing.Cursor, Limit: filesPerPage, Thorough: listing.Thorough,
		WithDeleted: listing.ShowDeleted, SoftDeleted: listing.ShowDeleted && r.seesSoftDeleted(),
	})
	if err != nil {
		return err
	}
	listing.Rows, listing.Next = web.RowsOf(listing.Page.Items, listing.Folder), listing.Page.Next
	keys := make([]string, len(listing.Rows))
	for i, row := range listing.Rows {
		keys[i] = row.Key
	}
	if listing.Sharing, err = h.store.Sharing(r.ctx(), r.actor, &r.bucket.Bucket, keys); err != nil {
		return err
	}
	if listing.Bursts, err = h.openBursts(r); err != nil {
		return err
	}
	if listing.Search == "" && listing.Page.Previous == "" {
		listing.Readme = h.readme(r, listing.Folder)
	}
	return h.render(r, http.StatusOK, web.FilesPage(listing))
}

// showBucket leads from a bucket's bare address to its files.
func (h *console) showBucket(r bucketRequest) error {
	return r.Redirect(http.StatusSeeOther, r.folderURL())
}
