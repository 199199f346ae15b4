// Package console serves the browser's routes: parse, call the store, render.
package console

import (
	"errors"
	"log/slog"
	"net/http"
	"net/url"

	"github.com/gorilla/sessions"
	"github.com/labstack/echo/v4"

	"cairn/handlers/observe"
	"cairn/handlers/openid"
	"cairn/handlers/overload"
	"cairn/handlers/ratelimit"
	"cairn/storage"
	"cairn/storage/accounts"
	"cairn/storage/stats"
)

// Config is what the console works with.
type Config struct {
	Store    *storage.Store
	Accounts *accounts.Service
	Logger   *slog.Logger
	// S3URL is where clients find the S3 endpoint. If it has no host name, the console's own is used.
	S3URL url.URL
	// Provider, if set, is offered on the sign-in page.
	Provider *openid.Provider
	// Limiter counts the requests of those who are not signed in; nil is no limit.
	Limiter *ratelimit.Limiter
	// Gate bounds the requests in flight; nil is no limit.
	Gate *overload.Gate
	// Monitor is the node's monitor. If it is nil, the console makes its own.
	Monitor *observe.Monitor
	// MetricsToken, unless empty, lets its bearer read /metrics.
	MetricsToken string
}

type console struct {
	store    *storage.Store
	accounts *accounts.Service
	logger   *slog.Logger
	s3URL    url.URL
	limiter  *ratelimit.Limiter
	gate     *overload.Gate
	provider *openid.Provider

	cookies      *sessions.CookieStore
	cookieSuffix string

	monitor      *observe.Monitor
	metricsToken string
}

// New returns the console's handler.
func New(config Config) http.Handler {
	if config.Monitor == nil {
		config.Monitor = observe.NewMonitor(config.Store, config.Logger)
	}
	h := &console{
		store:    config.Store,
		accounts: config.Accounts,
		logger:   config.Logger,
		s3URL:    config.S3URL,
		limiter:  config.Limiter,
		gate:     config.Gate,
		provider: config.Provider,

		cookies:      newCookieStore(config.Accounts),
		cookieSuffix: cookieSuffix(config.Accounts),

		monitor:      config.Monitor,
		metricsToken: config.MetricsToken,
	}
	e := echo.New()
	e.IPExtractor = echo.ExtractIPDirect() // handlers/proxy has applied the forwarding headers that count
	e.HTTPErrorHandler = h.showError
	e.Use(h.countTraffic, h.logRequest, recoverPanic, setSecurityHeaders, refuseCrossOrigin)
	for _, r := range routes {
		e.Add(r.Method, r.Path, compressIfLong(r, h.serve(r)))
		if r.Method == get { // Unlike net/http, Echo does not answer HEAD by itself.
			e.HEAD(r.Path, h.serve(r))
		}
	}
	return h.monitor.Instrument(stats.ConsoleEndpoint, e)
}

func (h *console) serve(r Route) echo.HandlerFunc {
	operation := r.Method + " " + r.Path
	return func(c echo.Context) error {
		observe.RequestOf(c.Request().Context()).Operation = operation
		err := h.admit(c, r)
		anonymous := r.orAnonymous && errors.Is(err, accounts.ErrNoSession)
		if err != nil && !anonymous {
			return err
		}
		pass, err := h.countInFlight(c, r, anonymous || r.Public)
		defer pass.Leave()
		c.Set(passKey, &pass)
		if err != nil {
			return err
		}
		if r.Method != get && !r.streams {
			h.store.MakeRoom(c.Request().Context()) // Signing in and cleaning up must work on a full disk.
		}
		if anonymous {
			return h.serveAnonymously(c, r)
		}
		if err := parseInput(c, r); err != nil {
			return err
		}
		return h.handleWithCode(c, r)
	}
}

// serveAnonymously serves a visitor who is not signed in. Every refusal leads to the sign-in page, so that it does
// not reveal what exists.
func (h *console) serveAnonymously(c echo.Context, r Route) error {
	if err := parseInput(c, r); err != nil {
		return hideRefusal(err)
	}
	if err := r.handle(h, c); err != nil {
		return hideRefusal(err)
	}
	return nil
}

// hideRefusal turns any error but the server's own into a request to sign in.
func hideRefusal(err error) error {
	if status, _ := explain(err); status < http.StatusInternalServerError {
		return accounts.ErrNoSession
	}
	return err
}
