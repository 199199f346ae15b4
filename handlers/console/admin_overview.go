package console

import (
	"cmp"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"cairn/web"
)

// health gathers the figures that the admin's dashboard pages share. It reads only counters and never scans
// versions, so it stays quick on a large site.
func (h *console) health(c echo.Context) (health web.Health, err error) {
	ctx, actor := c.Request().Context(), actorOf(c)
	health.Range = web.ChartRangeNamed(cmp.Or(c.FormValue("range"), "hour"))
	if health.Overview, err = h.store.Stats.Overview(ctx, actor); err != nil {
		return health, err
	}
	if health.Disk, err = h.store.Stats.Disk(actor); err != nil {
		h.log(c).Error("the disk cannot be measured", "error", err) // The page warns of it.
	}
	if health.Erasure, err = h.store.ErasureStatus(ctx, actor); err != nil {
		return health, err
	}
	if health.Sites, err = h.store.SitesInBrief(ctx, actor); err != nil {
		return health, err
	}
	if health.HourLoads, err = h.store.Stats.Loads(ctx, actor, time.Minute, 60); err != nil {
		return health, err
	}
	health.HourTrend, err = h.store.Stats.Trend(ctx, actor, time.Minute, 60)
	return health, err
}

func (*console) showAdmin(c echo.Context) error {
	return c.Redirect(http.StatusSeeOther, web.OverviewPath)
}

// growthDays is how far back the overview shows storage. The site's totals are kept a little longer.
const growthDays = 30

func (h *console) showOverview(c echo.Context) (err error) {
	ctx, actor := c.Request().Context(), actorOf(c)
	var view web.SiteOverview
	if view.Health, err = h.health(c); err != nil {
		return err
	}
	view.Loads = view.HourLoads
	if view.Range.Interval != time.Minute {
		view.Loads, err = h.store.Stats.Loads(ctx, actor, view.Range.Interval, view.Range.Count)
		if err != nil {
			return err
		}
	}
	if view.Node, err = h.nodeStorage(c); err != nil {
		return err
	}
	if view.Days, err = h.store.Stats.Trend(ctx, actor, 24*time.Hour, growthDays); err != nil {
		return err
	}
	if view.Bursts, view.MoreBursts, err = h.store.OutstandingBursts(ctx, actor); err != nil {
		return err
	}
	return h.render(c, http.StatusOK, web.OverviewPage(view))
}

func (h *console) nodeStorage(c echo.Context) (node web.NodeStorage, err error) {
	node.Disks, err = h.store.Reserves(actorOf(c))
	if err != nil {
		return node, err
	}
	node.Crowding, err = h.store.Crowding(c.Request().Context(), actorOf(c))
	if err != nil {
		return node, err
	}
	node.Stores, err = h.store.BlobStores(c.Request().Context(), actorOf(c))
	return node, err
}
