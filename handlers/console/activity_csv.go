package console

import (
	"cmp"
	"strconv"

	"github.com/labstack/echo/v4"

	"cairn/handlers/safecsv"
	"cairn/storage/activity"
	"cairn/storage/history"
	"cairn/web"
)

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
