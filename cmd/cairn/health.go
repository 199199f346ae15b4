package main

import (
	"context"
	"fmt"
	"net/http"
	"time"

	"cairn/storage/postgres"
)

const readinessTimeout = 2 * time.Second

// probes returns the health checks. They are served in front of the console, so that they never wait in its queue.
func probes(db *postgres.Database) map[string]http.Handler {
	return map[string]http.Handler{"GET /healthz": http.HandlerFunc(serveHealth), "GET /readyz": readiness{db}}
}

// serveHealth says only that the process answers. It ignores the database, which restarting Cairn would not
// repair.
func serveHealth(w http.ResponseWriter, _ *http.Request) {
	fmt.Fprintln(w, "ok")
}

// readiness says whether requests can be served now.
type readiness struct{ db *postgres.Database }

func (h readiness) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	ctx, cancel := context.WithTimeout(r.Context(), readinessTimeout)
	defer cancel()
	if err := h.db.Pool.Ready(ctx); err != nil {
		http.Error(w, "the database is unavailable, or takes no writes", http.StatusServiceUnavailable)
		return
	}
	if h.db.Pool.IsStuck() {
		// Every node is affected alike, so to take this one out of service would only stop its reads too.
		fmt.Fprintln(w, "reads work, but commits are stuck in the database")
		return
	}
	fmt.Fprintln(w, "ok")
}
