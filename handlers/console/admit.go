package console

import (
	"net/http"

	"github.com/labstack/echo/v4"
)

var errTooManyRequests = refusal{http.StatusTooManyRequests, "too many requests have come from your address; try again in a moment"}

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
