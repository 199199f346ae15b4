package console

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/web"
)

func (h *console) showSharedWithMe(c echo.Context) error {
	ctx, actor := c.Request().Context(), actorOf(c)
	buckets, err := h.store.Buckets(ctx, actor, storage.BucketQuery{After: c.FormValue("cursor"), Limit: sharedPageSize, OthersOnly: true})
	if err != nil {
		return err
	}
	files, err := h.store.SharedWith(ctx, actor, c.FormValue(web.FilesCursor), sharedPageSize)
	if err != nil {
		return err
	}
	page := web.SharedWithMe{Buckets: buckets, Files: files, Owners: map[string]string{}}
	for _, bucket := range buckets.Items {
		page.Owners[bucket.Owner] = h.describe(c, access.User(bucket.Owner))
	}
	for _, file := range files.Items {
		page.Owners[file.Bucket.Owner] = h.describe(c, access.User(file.Bucket.Owner))
	}
	return h.render(c, http.StatusOK, web.SharedWithMePage(page))
}
