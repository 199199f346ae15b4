package console

import (
	"cmp"
	"net/http"
	"strconv"

	"github.com/labstack/echo/v4"

	"cairn/storage"
	"cairn/storage/paging"
	"cairn/storage/worker"
	"cairn/web"
)

const (
	passesOnPage = 50
	// latestPasses is how many passes the reaper's page and the integrity page list.
	latestPasses = 8
)

var errNoSuchWorker = refusal{http.StatusNotFound, worker.ErrUnknown.Error()}

func (h *console) namedWorker(c echo.Context) (worker.Status, error) {
	overview, err := h.store.Stats.Overview(c.Request().Context(), actorOf(c))
	if err != nil {
		return worker.Status{}, err
	}
	status, found := overview.Worker(c.FormValue("worker"))
	if !found {
		return worker.Status{}, errNoSuchWorker
	}
	return status, nil
}

func (h *console) showPasses(c echo.Context) error {
	status, err := h.namedWorker(c)
	if err != nil {
		return err
	}
	below, err := strconv.ParseInt(cmp.Or(c.FormValue("cursor"), "0"), 10, 64)
	if err != nil {
		return errBadForm
	}
	passes, err := h.store.Passes(c.Request().Context(), actorOf(c), status.Name, below, passesOnPage+1)
	if err != nil {
		return err
	}
	page := paging.Page[worker.Pass]{Items: passes}
	if len(passes) > passesOnPage {
		page.Items, page.Next = passes[:passesOnPage], strconv.FormatInt(passes[passesOnPage-1].ID, 10)
	}
	return h.render(c, http.StatusOK, web.PassesPage(status, page))
}

func (h *console) orderWorker(c echo.Context) error {
	status, err := h.namedWorker(c)
	if err != nil {
		return err
	}
	order := storage.WorkerOrder(c.FormValue("order"))
	if err := h.store.OrderWorker(c.Request().Context(), actorOf(c), status.Name, order); err != nil {
		return err
	}
	return h.redirect(c, localAddress(c.FormValue("back"), web.OverviewPath), done(status.Title+": "+orderOutcome(order, status)))
}

func orderOutcome(order storage.WorkerOrder, before worker.Status) string {
	switch {
	case order == storage.PauseWorker:
		return "paused. A pass in progress stops after its batch, and goes on from there when resumed."
	case order == storage.ResumeWorker:
		return "resumed."
	case before.Paused:
		return "a pass will start when it is resumed."
	default:
		return "a pass was requested."
	}
}
