package console

import (
	"net/http"
	"net/url"
	"strings"

	"github.com/labstack/echo/v4"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/web"
)

func (h *console) showBuckets(c echo.Context) error {
	page, err := h.store.Buckets(c.Request().Context(), actorOf(c), storage.BucketQuery{After: c.FormValue("cursor"), Limit: pageSize})
	if err != nil {
		return err
	}
	bursts, err := h.latestBursts(c, page.Items)
	if err != nil {
		return err
	}
	deleted, err := h.store.DeletedBuckets(c.Request().Context(), actorOf(c), storage.DeletedBucketQuery{Limit: deletedBucketsShown})
	if err != nil {
		return err
	}
	sharing, err := h.accessSummaries(c, page.Items...)
	if err != nil {
		return err
	}
	c.Set(shownBucketsKey, page.Items)
	return h.render(c, http.StatusOK, web.BucketsPage(page.Items, page.Next, sharing, bursts, deleted))
}

func (h *console) showNewBucket(c echo.Context) error {
	return h.render(c, http.StatusOK, web.NewBucketPage(web.Form{Values: url.Values{"versioned": {"1"}}}))
}

func (h *console) createBucket(c echo.Context) error {
	name := strings.TrimSpace(c.FormValue("name"))
	_, err := h.store.CreateBucket(c.Request().Context(), actorOf(c), storage.NewBucket{Name: name, Versioned: ticked(c, "versioned")})
	if form, status, ok := formWithError(c, err, fieldsByError{errs.InvalidBucketName: "name", errs.BucketTaken: "name", errs.BucketOwned: "name"}); ok {
		return h.render(c, status, web.NewBucketPage(form))
	}
	if err != nil {
		return err
	}
	return c.Redirect(http.StatusSeeOther, web.FilesURL(name, ""))
}
