package console

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"cairn/storage/integrity"
	"cairn/web"
)

const findingsOnPage = 25

func (h *console) showIntegrity(c echo.Context) (err error) {
	ctx, actor := c.Request().Context(), actorOf(c)
	var view web.IntegrityView
	if view.Overview, err = h.store.Stats.Overview(ctx, actor); err != nil {
		return err
	}
	if view.Findings, err = h.store.Findings(ctx, actor, c.FormValue("cursor"), findingsOnPage); err != nil {
		return err
	}
	if view.Passes, err = h.store.Passes(ctx, actor, integrity.ScrubName, 0, latestPasses); err != nil {
		return err
	}
	return h.render(c, http.StatusOK, web.IntegrityPage(view))
}
