package console

import (
	"crypto/sha256"
	"crypto/subtle"
	"errors"
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"cairn/storage/accounts"
)

var errNoMetricsToken = refusal{http.StatusUnauthorized, "metrics need the bearer token that --metrics-token sets, or an admin's sign-in"}

// serveMetrics never redirects to the sign-in page, which a scraper would try to parse.
func (h *console) serveMetrics(c echo.Context) error {
	if h.hasMetricsToken(c.Request()) {
		return h.writeMetrics(c)
	}
	switch err := h.resumeSession(c); {
	case errors.Is(err, accounts.ErrNoSession):
		c.Response().Header().Set(echo.HeaderWWWAuthenticate, `Bearer realm="metrics"`)
		return errNoMetricsToken
	case err != nil:
		return err
	}
	return adminOnly((*console).writeMetrics)(h, c)
}

func (h *console) writeMetrics(c echo.Context) error {
	h.monitor.ServeHTTP(c.Response(), c.Request())
	return nil
}

// hasMetricsToken compares digests, so that timing tells nothing of the token, not even its length.
func (h *console) hasMetricsToken(request *http.Request) bool {
	scheme, token, _ := strings.Cut(request.Header.Get(echo.HeaderAuthorization), " ")
	given, expected := sha256.Sum256([]byte(token)), sha256.Sum256([]byte(h.metricsToken))
	return h.metricsToken != "" && strings.EqualFold(scheme, "Bearer") && subtle.ConstantTimeCompare(given[:], expected[:]) == 1
}
