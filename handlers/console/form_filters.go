package console

import (
	"net/http"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"cairn/storage/typed"
	"cairn/web"
)

var (
	errBackwards = refusal{http.StatusBadRequest, "this is before the start of the range"}
	errNoTime    = refusal{http.StatusBadRequest, "pick a time, or type one like 2026-12-21 14:05 or an hour ago"}
)

// timeText returns what was typed or picked in a time field. A picked time moves into the text field, so that the
// next page shows it there. So does the exact time that the field was filled in with, unless the field was changed.
func timeText(c echo.Context, name string) string {
	form := c.Request().Form
	if exact := form.Get(name + web.ExactSuffix); exact != "" && web.ReadableInstant(exact) == form.Get(name) {
		form.Set(name, exact)
	}
	form.Del(name + web.ExactSuffix)
	if picked := form.Get(name + web.PickedSuffix); picked != "" {
		form.Set(name, strings.Replace(picked, "T", " ", 1))
	}
	form.Del(name + web.PickedSuffix)
	return strings.TrimSpace(form.Get(name))
}

// typedPeriod reads the fields since, until and zone. With an error, it returns the name of the field at fault.
func typedPeriod(c echo.Context) (period web.Period, field string, err error) {
	now := time.Now()
	since, until := timeText(c, "since"), timeText(c, "until")
	zone, err := typed.Zone(c.FormValue("zone"))
	if err != nil {
		return web.Period{Zone: time.UTC}, "since", err
	}
	period.Zone = zone
	if since != "" {
		if period.Since, err = typed.Time(since, now, zone); err != nil {
			return web.Period{Zone: zone}, "since", err
		}
	}
	if until != "" {
		if period.Until, err = typed.Until(until, now, zone); err != nil {
			return web.Period{Zone: zone}, "until", err
		}
		if period.Until.Before(period.Since) {
			return period, "until", errBackwards
		}
	}
	return period, "", nil
}

// pastInstant parses a time in the request's zone, and refuses one that is in the future.
func pastInstant(c echo.Context, text string) (instant time.Time, zone *time.Location, err error) {
	if zone, err = typed.Zone(c.FormValue("zone")); err != nil {
		return instant, time.UTC, err
	}
	if strings.TrimSpace(text) == "" {
		return instant, zone, errNoTime
	}
	now := time.Now()
	instant, err = typed.Time(text, now, zone)
	if err != nil {
		return instant.Truncate(time.Microsecond), zone, err
	}
	if instant.After(now) {
		return time.Time{}, zone, refusal{http.StatusBadRequest, "that is " + typed.Echo(instant, zone) + ", which is still to come"}
	}
	return instant.Truncate(time.Microsecond), zone, nil
}

// typedPerson turns the field "by" into the name under which changes are recorded. An e-mail address becomes its
// user's name, and an access key's id may be in any letter case. Anything else is returned as it was typed.
func (h *console) typedPerson(c echo.Context) string {
	ctx, text := c.Request().Context(), strings.TrimSpace(c.FormValue("by"))
	if text == "" {
		return ""
	}
	if user, err := h.accounts.FindUser(ctx, text); err == nil {
		return user.Name
	}
	if key, err := h.accounts.KeyByID(ctx, strings.ToUpper(text)); err == nil {
		return key.ID
	}
	return text
}
