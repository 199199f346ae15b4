package console

import (
	"cmp"
	"net/http"

	"github.com/labstack/echo/v4"

	"cairn/storage/errs"
	"cairn/storage/stats"
	"cairn/web"
)

const linesInPage = 100

func (h *console) showAllUsage(c echo.Context) (err error) {
	query := stats.UsageQuery{
		Owner: c.FormValue("owner"), After: c.FormValue("cursor"), Limit: linesInPage,
		SortBy: cmp.Or(stats.UsageColumn(c.FormValue("sort")), stats.ByName), Descending: c.FormValue("order") == "desc",
	}
	view := web.UsageReport{Query: query, ByOwner: c.FormValue("by") == "owner"}
	read := h.store.Stats.UsageByBucket
	if view.ByOwner {
		read = h.store.Stats.UsageByOwner
	}
	if view.UsagePage, err = read(c.Request().Context(), actorOf(c), query); err != nil {
		return err
	}
	return h.render(c, http.StatusOK, web.UsageReportPage(view))
}

func (h *console) showAnyUsage(c echo.Context) error {
	return h.renderAnyUsage(c, http.StatusOK, refusedQuota(c))
}

// renderAnyUsage shows an admin one bucket's usage. It reads only statistics, since an admin may have no right to
// open the bucket.
func (h *console) renderAnyUsage(c echo.Context, status int, form web.Form) error {
	ctx, name := c.Request().Context(), c.FormValue("name")
	days, err := h.store.Stats.Traffic(ctx, actorOf(c), name)
	if err != nil {
		return err
	}
	page, err := h.store.Stats.UsageByBucket(ctx, actorOf(c), stats.UsageQuery{Bucket: name})
	if err != nil {
		return err
	}
	if len(page.Items) == 0 {
		return errs.NoSuchBucket
	}
	line := page.Items[0]
	view := web.BucketUse{Usage: line.Usage, Quota: line.Quota, Days: days, Form: form, NeedsSignIn: quotaNeedsSignIn(c)}
	if view.Erasure, err = h.store.Stats.ErasureSpan(ctx, actorOf(c), name); err != nil {
		return err
	}
	return h.render(c, status, web.AdminUsagePage(line, view))
}

func (h *console) setAnyQuota(c echo.Context) error {
	return h.saveQuota(c, c.FormValue("name"), web.AdminUsageURL(c.FormValue("name")), func(status int, form web.Form) error {
		return h.renderAnyUsage(c, status, form)
	})
}
