package console

import (
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"cairn/storage"
	"cairn/storage/reaper"
	"cairn/web"
)

// previewLimit keeps a preview, which reads markers one by one, to about a second.
const previewLimit = 50_000

func (h *console) showReaper(c echo.Context) error {
	ctx, actor := c.Request().Context(), actorOf(c)
	health, err := h.health(c)
	if err != nil {
		return err
	}
	view := web.ReaperView{Health: health, Trend: health.HourTrend}
	if health.Range.Interval != time.Minute {
		view.Trend, err = h.store.Stats.Trend(ctx, actor, health.Range.Interval, health.Range.Count)
		if err != nil {
			return err
		}
	}
	if view.Passes, err = h.store.Passes(ctx, actor, reaper.Name, 0, latestPasses); err != nil {
		return err
	}
	return h.render(c, http.StatusOK, web.ReaperPage(view))
}

func (h *console) previewReaping(c echo.Context) error {
	preview, err := h.store.PreviewReaping(c.Request().Context(), actorOf(c), storage.ReapOptions{}, previewLimit)
	if err != nil {
		return err
	}
	overview, err := h.store.Stats.Overview(c.Request().Context(), actorOf(c))
	if err != nil {
		return err
	}
	return h.render(c, http.StatusOK, web.ReapPreviewPage(preview, overview))
}
