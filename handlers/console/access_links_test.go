package console

import (
	"bytes"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
)

const sharedLinks = `<pre class="snippet whole">http://[^/]*(/shared[^<]*)`

func TestAShareLinkOpensOneVersionUntilItIsRevoked(t *testing.T) {
	s := newSite(t)
	var log bytes.Buffer
	logged := httptest.NewServer(New(Config{
		Store: s.store, Accounts: s.accounts, Logger: slog.New(slog.NewTextHandler(&log, &slog.HandlerOptions{Level: slog.LevelDebug})),
	}))
	defer logged.Close()
	s.url = logged.URL
	owner, visitor := s.owner(true), s.anonymous()
	const page = "<script>alert(1)</script>first"
	owner.upload("page.html", page)
	owner.post(at("share", "key", "page.html"), "lifetime", "for ever").expect(http.StatusBadRequest)
	link := owner.post(at("share", "key", "page.html"), "lifetime", "1 hour").expect(http.StatusOK, "can open this version").first(sharedLinks)
	owner.upload("page.html", "second")

	opened := visitor.get(link).expect(http.StatusOK)
	if header := opened.header; opened.body != page || header.Get("Content-Type") != unknownType ||
		!strings.HasPrefix(header.Get("Content-Disposition"), "attachment") || !strings.HasSuffix(header.Get("Content-Security-Policy"), "sandbox") {
		t.Errorf("the link gives %q with %v", opened.body, header)
	}
	list := owner.get(at("access")).expect(http.StatusOK, "page.html", "Made by ada")
	owner.get(at("version-access", "key", "page.html")).expect(http.StatusOK, "Only the version of")
	owner.post(at("share/revoke"), "id", list.first(`name="id" value="([^"]*)"`), "back", at("access")).expect(http.StatusOK, "No link leads")
	refused := visitor.get(link).expect(http.StatusNotFound)

	for _, r := range []reply{opened, refused} {
		if policy := r.header.Get("Referrer-Policy"); policy != "no-referrer" {
			t.Errorf("status %d comes with the referrer policy %q", r.status, policy)
		}
	}
	logged.Close() // waits for the last line
	_, token, _ := strings.Cut(link, "=")
	if !strings.Contains(log.String(), "path=/shared") || strings.Contains(log.String()+list.body+refused.body, token) {
		t.Errorf("the log lacks the requests, or the token has leaked:\n%s", &log)
	}
}
