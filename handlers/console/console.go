// Package console serves the browser's routes: parse, call the store, render.
package console

import (
	"log/slog"
	"net/http"
	"net/url"

	"github.com/gorilla/sessions"
	"github.com/labstack/echo/v4"

	"cairn/handlers/ratelimit"
	"cairn/storage"
	"cairn/storage/accounts"
)

// Config is what the console works with.
type Config struct {
	Store    *storage.Store
	Accounts *accounts.Service
	Logger   *slog.Logger
	// S3URL is where clients find the S3 endpoint. Without a host name, it is at the console's.
	S3URL url.URL
	// Limiter counts the requests of those who are not signed in; nil is no limit.
	Limiter *ratelimit.Limiter
}

type console struct {
	store    *storage.Store
	accounts *accounts.Service
	logger   *slog.Logger
	s3URL    url.URL
	limiter  *ratelimit.Limiter
	cookies  *sessions.CookieStore
}

// New returns the console's handler.
func New(config Config) http.Handler {
	h := &console{
		store:    config.Store,
		accounts: config.Accounts,
		logger:   config.Logger,
		s3URL:    config.S3URL,
		limiter:  config.Limiter,
		cookies:  newCookieStore(config.Accounts),
	}
	e := echo.New()
	e.IPExtractor = echo.ExtractIPDirect() // handlers/proxy has applied the forwarding headers that count
	e.HTTPErrorHandler = h.showError
	e.Use(h.logRequest, recoverPanic, setSecurityHeaders, refuseCrossOrigin)
	for _, r := range routes {
		e.Add(r.Method, r.Path, h.serve(r))
	}
	return e
}

func (h *console) serve(r Route) echo.HandlerFunc {
	return func(c echo.Context) error {
		if err := h.admit(c, r); err != nil {
			return err
		}
		if err := parseInput(c, r); err != nil {
			return err
		}
		return r.handle(h, c)
	}
}
