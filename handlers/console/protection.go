package console

import (
	"net/http"

	"github.com/labstack/echo/v4"
)

// pagePolicy allows no inline script or style, and nothing from another host.
const pagePolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; media-src 'self'; " +
	"frame-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"

var errCrossOrigin = refusal{http.StatusForbidden, "this request came from another site, so nothing was changed"}

func setSecurityHeaders(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		resetHeaders(c.Response().Header())
		// This header is not in resetHeaders, so that a stricter policy set by a handler also applies to its error
		// page.
		c.Response().Header().Set("Referrer-Policy", "same-origin")
		return next(c)
	}
}

// resetHeaders gives a reply the headers of a page, whatever it was going to be.
func resetHeaders(header http.Header) {
	for _, name := range []string{"Content-Type", "Content-Disposition", "Content-Length", "ETag"} {
		header.Del(name)
	}
	header.Set("Content-Security-Policy", pagePolicy)
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Cross-Origin-Resource-Policy", "same-origin")
	header.Set("Cache-Control", "no-store")
}

func refuseCrossOrigin(next echo.HandlerFunc) echo.HandlerFunc {
	protection := http.NewCrossOriginProtection()
	return func(c echo.Context) error {
		if protection.Check(c.Request()) != nil {
			return errCrossOrigin
		}
		return next(c)
	}
}
