// Package console serves the browser's routes: parse, call the store, render.
package console

import (
	"log/slog"
	"net/http"

	"github.com/gorilla/sessions"
	"github.com/labstack/echo/v4"

	"cairn/storage"
	"cairn/storage/accounts"
)

// Config is what the console works with.
type Config struct {
	Store    *storage.Store
	Accounts *accounts.Service
	Logger   *slog.Logger
}

type console struct {
	store    *storage.Store
	accounts *accounts.Service
	logger   *slog.Logger
	cookies  *sessions.CookieStore
}

// New returns the console's handler.
func New(config Config) http.Handler {
	h := &console{
		store:    config.Store,
		accounts: config.Accounts,
		logger:   config.Logger,
		cookies:  newCookieStore(config.Accounts),
	}
	e := echo.New()
	e.IPExtractor = echo.ExtractIPDirect() // anyone can write a forwarding header
	e.HTTPErrorHandler = h.showError
	e.Use(h.logRequest, recoverPanic, setSecurityHeaders, refuseCrossOrigin)
	for _, r := range routes {
		e.Add(r.Method, r.Path, h.serve(r))
	}
	return e
}

func (h *console) serve(r Route) echo.HandlerFunc {
	return func(c echo.Context) error {
		if !r.Public {
			if err := h.resumeSession(c); err != nil {
				return err
			}
		}
		if err := parseInput(c, r); err != nil {
			return err
		}
		return r.handle(h, c)
	}
}
