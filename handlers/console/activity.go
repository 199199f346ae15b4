package console

import (
	"cmp"
	"net/http"
	"strconv"
	"strings"

	"github.com/labstack/echo/v4"

	"cairn/handlers/safecsv"
	"cairn/storage/activity"
	"cairn/storage/history"
	"cairn/storage/typed"
	"cairn/web"
)

const eventsInPage = 100

func (h *console) showActivity(r bucketRequest) (err error) {
	view := web.BucketActivity{Bucket: r.bucket, Range: web.ChartRangeNamed(r.FormValue("range"))}
	if view.Changes, err = h.store.Activity.ChangesOverTime(r.ctx(), r.actor, r.bucket.Name, view.Range.Interval, view.Range.Count); err != nil {
		return err
	}
	if view.Bursts, err = h.bursts(r, activity.BurstQuery{After: r.FormValue("bursts"), Limit: burstsInPage}); err != nil {
		return err
	}
	status, err := h.readLog(r, activity.Query{Bucket: r.bucket.Name}, &view.Log)
	if err != nil {
		return err
	}
	return h.render(r, status, web.ActivityPage(view))
}

func (h *console) showAccountActivity(c echo.Context) error { return h.showAccountLog(c, false) }

func (h *console) showOwnActivity(c echo.Context) error { return h.showAccountLog(c, true) }

func (h *console) showAccountLog(c echo.Context, own bool) error {
	var log web.Log
	status, err := h.readLog(c, activity.Query{Own: own}, &log)
	switch {
	case err != nil:
		return err
	case own:
		return h.render(c, status, web.OwnActivityPage(log))
	default:
		return h.render(c, status, web.AccountActivityPage(log))
	}
}

// readLog fills log with a page of events. If the filter cannot be read, it puts the problem in log.Filter and
// returns the status for that.
func (h *console) readLog(c echo.Context, query activity.Query, log *web.Log) (status int, err error) {
	period, field, err := typedPeriod(c)
	*log = web.Log{Bucket: query.Bucket, DeletedBucket: query.DeletedBucket, Own: query.Own, Filter: typedForm(c), Period: period}
	if err != nil {
		log.Filter, status, _ = formWithError(c, err, fieldsByError{err: field})
		return status, nil
	}
	query.Filter, query.After, query.Limit = h.activityFilter(c, period), c.FormValue("cursor"), eventsInPage
	log.Page, err = h.store.Activity.Events(c.Request().Context(), actorOf(c), query)
	return http.StatusOK, err
}

func (h *console) activityFilter(c echo.Context, period web.Period) activity.Filter {
	filter := activity.Filter{
		Since: period.Since, Until: period.Until, By: h.typedPerson(c), Prefix: typed.FolderField(c.FormValue("prefix")),
	}
	for _, action := range strings.Fields(c.FormValue("action")) {
		filter.Actions = append(filter.Actions, history.Action(action))
	}
	return filter
}

func (h *console) exportActivity(r bucketRequest) error {
	return h.exportLog(r, activity.Query{Bucket: r.bucket.Name})
}

func (h *console) exportAccountActivity(c echo.Context) error {
	return h.exportLog(c, activity.Query{})
}

func (h *console) exportOwnActivity(c echo.Context) error {
	return h.exportLog(c, activity.Query{Own: true})
}

// exportLog streams every matching event as CSV, a page at a time. The store checks permission again for each
// page.
func (h *console) exportLog(c echo.Context, query activity.Query) error {
	period, _, err := typedPeriod(c)
	if err != nil {
		return err
	}
	query.Filter = h.activityFilter(c, period)
	c.Response().Header().Set("Content-Type", safecsv.ContentType)
	c.Response().Header().Set("Content-Disposition", attachment(cmp.Or(query.Bucket, "account")+"-activity.csv"))
	out := safecsv.NewWriter(c.Response(),
		"time", "action", "key", "size", "version", "destroyed_version", "user", "access_key", "job", "address", "detail")
	for {
		page, err := h.store.Activity.Events(c.Request().Context(), actorOf(c), query)
		if err != nil {
			return err
		}
		for _, a := range page.Items {
			err := out.Write(web.ExactInstant(a.Seq.Time()), string(a.Action), a.Key, strconv.FormatInt(a.Size, 10),
				idOrNone(a.Version), idOrNone(a.Destroyed), a.By.Name, a.By.KeyID, a.By.Job, a.Address, a.Detail)
			if err != nil {
				return err
			}
		}
		if page.Next == "" {
			return out.Flush()
		}
		query.After = page.Next
	}
}

func idOrNone(seq history.Seq) string {
	if seq.IsZero() {
		return ""
	}
	return seq.String()
}
