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

// admit resumes the user's session, unless the route is public. A request without a session counts against the
// rate limit of its address.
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

// countInFlight counts the request among those in flight, and reserves memory for its form. The caller must leave the
// pass, even after an error.
func (h *console) countInFlight(c echo.Context, r Route, anonymous bool) (overload.Pass, error) {
	ctx := c.Request().Context()
	formBytes := c.Request().ContentLength
	if formBytes < 0 || formBytes > maxFormBytes {
		formBytes = maxFormBytes
	}
	pass, entered := h.gate.Enter(ctx, anonymous)
	if entered && (r.streams || pass.ReserveBody(ctx, formBytes)) {
		return pass, nil
	}
	c.Response().Header().Set(echo.HeaderRetryAfter, "1")
	return pass, errTooBusy
}
