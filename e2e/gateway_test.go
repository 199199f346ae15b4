package e2e_test

import (
	"bytes"
	"io"
	"math"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"sync/atomic"

	"cairn/e2e/browser"
	"cairn/e2e/harness"
)

// gateway is a reverse proxy that limits bodies, and lets a test hold an upload at a known point.
type gateway struct {
	proxy *httputil.ReverseProxy
	limit int64
	// Content past allowance is held until the browser gives up, or cut is closed.
	allowance, passed, held atomic.Int64
	cut                     chan struct{}
	// Closing gate lets the held content and all that follows go on.
	gate chan struct{}
	// loseReplyTo names a path whose next reply is lost.
	loseReplyTo atomic.Pointer[string]
}

// behindGateway moves the browser, which stays signed in since cookies ignore ports.
func (c console) behindGateway(limit int64) *gateway {
	c.t.Helper()
	target, err := url.Parse(c.server.URL)
	harness.Must(c.t, err)
	g := &gateway{limit: limit, cut: make(chan struct{}), gate: make(chan struct{}), proxy: httputil.NewSingleHostReverseProxy(target)}
	g.proxy.ErrorHandler = func(w http.ResponseWriter, _ *http.Request, _ error) { w.WriteHeader(http.StatusBadGateway) }
	g.allowance.Store(math.MaxInt64)
	server := httptest.NewServer(g)
	c.t.Cleanup(func() {
		server.CloseClientConnections()
		server.Close()
	})
	c.Visit(server.URL + browser.Eval[string](c.Browser, "location.pathname"))
	return g
}

func (g *gateway) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if r.ContentLength > g.limit {
		http.Error(w, "too large", http.StatusRequestEntityTooLarge)
		return
	}
	if r.Method == http.MethodPut && g.passed.Add(r.ContentLength) > g.allowance.Load() {
		g.passed.Add(-r.ContentLength)
		if !g.hold(r) {
			return
		}
	}
	if path := g.loseReplyTo.Load(); path != nil && *path == r.URL.Path {
		g.loseReplyTo.Store(nil)
		g.proxy.ServeHTTP(httptest.NewRecorder(), r)
		w.WriteHeader(http.StatusGatewayTimeout)
		return
	}
	g.proxy.ServeHTTP(w, r)
}

// hold reports whether the request is to go on.
func (g *gateway) hold(r *http.Request) bool {
	body, _ := io.ReadAll(r.Body) // Only then does the server notice a hang-up.
	r.Body = io.NopCloser(bytes.NewReader(body))
	g.held.Add(1)
	defer g.held.Add(-1)
	select {
	case <-g.gate:
		return true
	case <-r.Context().Done():
		return false
	case <-g.cut:
		panic(http.ErrAbortHandler)
	}
}
