package console

import (
	"compress/gzip"
	"fmt"
	"log/slog"
	"net/http"
	"runtime/debug"
	"slices"
	"time"

	"github.com/labstack/echo/v4"
	"github.com/labstack/echo/v4/middleware"

	"cairn/handlers/meter"
	"cairn/handlers/observe"
)

// logRequest leaves the query out, since it may hold the set-up token.
func (h *console) logRequest(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		start := time.Now()
		c.Response().Header().Set(echo.HeaderXRequestID, requestID(c))
		if err := next(c); err != nil {
			c.Error(err)
		}
		level := slog.LevelDebug
		if c.Response().Status >= http.StatusBadRequest {
			level = slog.LevelInfo
		}
		h.log(c).Log(c.Request().Context(), level, "request",
			"status", c.Response().Status, "bytes", c.Response().Size, "duration", time.Since(start))
		return nil
	}
}

func (h *console) log(c echo.Context) *slog.Logger {
	return h.logger.With(observe.LogKey, requestID(c), "method", c.Request().Method, "path", c.Request().URL.Path,
		"address", c.RealIP(), "user", signedIn(c).User.Name)
}

func requestID(c echo.Context) string { return observe.RequestOf(c.Request().Context()).ID }

func recoverPanic(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) (err error) {
		defer func() {
			if cause := recover(); cause != nil {
				err = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
			}
		}()
		return next(c)
	}
}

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

// longLists are the pages that are compressed. Other pages are not, because some show a secret beside text that a
// stranger can choose, and the compressed size would give the secret away.
var longLists = []string{"/buckets/:bucket/files", "/buckets/:bucket/deleted", "/buckets/:bucket/past"}

func compressIfLong(r Route, next echo.HandlerFunc) echo.HandlerFunc {
	if !slices.Contains(longLists, r.Path) {
		return next
	}
	return middleware.GzipWithConfig(middleware.GzipConfig{Level: gzip.BestSpeed})(next)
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

// meteredKey is where a handler leaves the name of the bucket that a request counts towards, if the path has none.
const meteredKey = "metered bucket"

func (h *console) countTraffic(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		exchange, request := meter.Watch(c.Response().Writer, c.Request())
		c.Response().Writer = exchange
		c.SetRequest(request)
		// Deferred, so that a download which is broken off by a panic is counted too.
		defer func() {
			bucket, named := c.Get(meteredKey).(string)
			if !named {
				bucket = c.Param("bucket")
			}
			h.store.Stats.CountRequest(bucket, exchange.In(), exchange.Out())
		}()
		return next(c)
	}
}
