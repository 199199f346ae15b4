package console

import (
	"net/http"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"cairn/storage/typed"
	"cairn/web"
)

var errBackwards = refusal{http.StatusBadRequest, "this is before the start of the range"}

// typedPeriod reads the fields since, until and zone. It names the field at fault along with its error.
func typedPeriod(c echo.Context) (period web.Period, field string, err error) {
	now := time.Now()
	zone, err := typed.Zone(c.FormValue("zone"))
	if err != nil {
		return web.Period{Zone: time.UTC}, "since", err
	}
	period.Zone = zone
	if text := strings.TrimSpace(c.FormValue("since")); text != "" {
		if period.Since, err = typed.Time(text, now, zone); err != nil {
			return web.Period{Zone: zone}, "since", err
		}
	}
	if text := strings.TrimSpace(c.FormValue("until")); text != "" {
		if period.Until, err = typed.Until(text, now, zone); err != nil {
			return web.Period{Zone: zone}, "until", err
		}
		if period.Until.Before(period.Since) {
			return period, "until", errBackwards
		}
	}
	return period, "", nil
}
