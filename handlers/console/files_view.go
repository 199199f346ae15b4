package console

import (
	"net/http"
	"slices"

	"github.com/labstack/echo/v4"

	"cairn/storage"
	"cairn/storage/sorting"
	"cairn/web"
)

// viewOf reads the order and the layout from a page's address. What it does not know, it takes as the usual choice.
func viewOf(c echo.Context) web.View {
	order := sorting.Order{By: sorting.Field(c.FormValue("sort")), Descending: c.FormValue("order") == "desc"}
	if order.IsByName() {
		order.By = sorting.Name
	}
	return web.View{Order: order, Grid: c.FormValue("layout") == "grid"}
}

// checkView refuses an order or a layout that does not exist.
func checkView(c echo.Context) error {
	switch {
	case !slices.Contains([]sorting.Field{"", sorting.Name, sorting.Size, sorting.Date}, sorting.Field(c.FormValue("sort"))):
		return refusal{http.StatusBadRequest, "files can be sorted by name, size or date"}
	case !slices.Contains([]string{"", "asc", "desc"}, c.FormValue("order")):
		return refusal{http.StatusBadRequest, "the order must be asc or desc"}
	case !slices.Contains([]string{"", "list", "grid"}, c.FormValue("layout")):
		return refusal{http.StatusBadRequest, "the layout must be list or grid"}
	default:
		return nil
	}
}

// neighbours returns the links from a file's page to the files around it. Someone who may not list the folder gets none.
func (h *console) neighbours(r bucketRequest, key string) (web.Neighbours, error) {
	view := viewOf(r)
	found, err := h.store.Neighbours(r.ctx(), r.actor, storage.NeighboursQuery{Bucket: r.bucket.Name, Key: key, Order: view.Order})
	if isDenied(err) {
		return web.Neighbours{}, nil
	}
	if err != nil {
		return web.Neighbours{}, err
	}
	links := web.Neighbours{
		Previous: view.FileURL(r.bucket.Name, found.Previous), Next: view.FileURL(r.bucket.Name, found.Next),
		Position: found.Position, Count: found.Count, Folder: view.FolderURL(r.bucket.Name, key),
	}
	if found.NeedsTime {
		links.Previous = web.BucketURL(r.bucket.Name, "neighbour", view.Query("key", key, "side", "previous")...)
		links.Next = web.BucketURL(r.bucket.Name, "neighbour", view.Query("key", key, "side", "next")...)
	}
	return links, nil
}

// showNeighbour leads to the file before or after one. In a large folder, that is found only when someone asks.
func (h *console) showNeighbour(r bucketRequest) error {
	view := viewOf(r)
	found, err := h.store.Neighbours(r.ctx(), r.actor, storage.NeighboursQuery{Bucket: r.bucket.Name, Key: r.key(), Order: view.Order, Thorough: true})
	if err != nil {
		return err
	}
	neighbour, side := found.Next, "after"
	if r.FormValue("side") == "previous" {
		neighbour, side = found.Previous, "before"
	}
	if neighbour == "" {
		return h.redirect(r, view.FileURL(r.bucket.Name, r.key()), web.Notice{Text: "No file comes " + side + " this one."})
	}
	return r.Redirect(http.StatusSeeOther, view.FileURL(r.bucket.Name, neighbour))
}
