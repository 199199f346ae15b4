package console

import (
	"fmt"
	"log/slog"
	"net/http"
	"runtime/debug"
	"time"

	"github.com/labstack/echo/v4"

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
