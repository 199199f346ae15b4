package console

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"cairn/handlers/overload"
)

var (
	errTooBusy         = refusal{http.StatusTooManyRequests, "the server has too many requests in flight; try again in a moment"}
	errTooManyRequests = refusal{http.StatusTooManyRequests, "too many requests have come from your address; try again in a moment"}
)

// admit resumes the sign-in that a route needs. A request without one counts against its address.
func (h *console) admit(c echo.Context, r Route) (err error) {
	if !r.Public {
		if err = h.resumeSession(c); err == nil {
			return nil
		}
	}
	if !h.limiter.AllowAddress(c.RealIP()) {
		c.Response().Header().Set(echo.HeaderRetryAfter, "1")
		return errTooManyRequests
	}
	return err
}

// takePlace counts the request among those in flight, with room for its form.
func (h *console) takePlace(c echo.Context, r Route, anonymous bool) (overload.Pass, error) {
	ctx, form := c.Request().Context(), c.Request().ContentLength
	if form < 0 || form > maxFormBytes {
		form = maxFormBytes
	}
	pass, entered := h.gate.Enter(ctx, anonymous)
	if entered && (r.streams || pass.Hold(ctx, form)) {
		return pass, nil
	}
	c.Response().Header().Set(echo.HeaderRetryAfter, "1")
	return pass, errTooBusy
}
