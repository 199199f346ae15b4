package console

import (
	"log/slog"
	"net/http"
	"net/http/httptest"
	"testing"
	"time"

	"cairn/handlers/ratelimit"
)

func TestOnlyRequestsWithoutASignInAreRateLimited(t *testing.T) {
	s, stopped := newSite(t), time.Now()
	member := s.user("ada")
	limited := httptest.NewServer(New(Config{
		Store: s.store, Accounts: s.accounts, Logger: slog.New(slog.DiscardHandler),
		Limiter: ratelimit.New(ratelimit.Rates{PerAddress: 1}, func() time.Time { return stopped }),
	}))
	defer limited.Close()
	visitor := newVisitor(t, limited.URL)
	visitor.get("/login").expect(http.StatusOK)
	visitor.get("/login").expect(http.StatusTooManyRequests, "Too many requests")
	visitor.get("/account").expect(http.StatusTooManyRequests)
	member.base = limited.URL // Cookies do not depend on the port.
	member.get("/account").expect(http.StatusOK)
}
