package console

import (
	"net/http"
	"strings"
	"testing"

	"cairn/static"
)

func examplePath(route Route) string { return strings.Replace(route.Path, ":bucket", bucket, 1) }

func TestEveryPrivateRouteSendsStrangersToSignIn(t *testing.T) {
	stranger := newSite(t).anonymous()
	for _, route := range Routes() {
		if !route.Public {
			if at := stranger.do(route.Method, examplePath(route), "", "Accept", "application/json"); at.status != http.StatusUnauthorized {
				t.Errorf("%s %s answers %d", route.Method, route.Path, at.status)
			}
		}
	}
	if at := stranger.get("/account").url.RequestURI(); at != "/login?next=%2Faccount" {
		t.Errorf("a stranger ends up at %s", at)
	}
}

func TestEveryChangeFromAnotherSiteIsRefused(t *testing.T) {
	owner := newSite(t).owner(true)
	for _, route := range Routes() {
		if route.Method != get {
			owner.do(route.Method, examplePath(route), "", "Sec-Fetch-Site", "same-site").expect(http.StatusForbidden, "another site")
			owner.do(route.Method, examplePath(route), "", "Origin", "https://example.com").expect(http.StatusForbidden, "another site")
		}
	}
}

func TestSetupLinkWorksOnceAndKeepsInput(t *testing.T) {
	s := newSite(t)
	v, token := s.anonymous(), s.accounts.SetupToken()
	v.get("/login").expect(http.StatusOK, "no admin yet")
	v.get(SetupPath("wrong")).expect(http.StatusForbidden, "expired")
	refused := v.post("/setup", "token", token, "name", "ada", "email", "ada@example.com", "password", "tiny")
	refused.expect(http.StatusBadRequest, "10 to 256 characters").first(`value="(ada@example.com)"`)
	if strings.Contains(refused.body, "tiny") {
		t.Error("the password was sent back")
	}
	v.post("/setup", "token", token, "name", "ada", "email", "ada@example.com", "password", password).
		expect(http.StatusOK, "Make your first bucket")
	s.anonymous().get(SetupPath(token)).expect(http.StatusForbidden, "already has an admin")
}

func TestSignOutRevokesACopiedCookie(t *testing.T) {
	s := newSite(t)
	ada, copied := s.user("ada"), s.anonymous()
	home := ada.get("/").url
	copied.client.Jar.SetCookies(home, ada.client.Jar.Cookies(home))
	copied.get("/account").expect(http.StatusOK, "Sign-ins")
	ada.post("/logout").expect(http.StatusOK, "Sign in")
	if at := copied.get("/account").url.Path; at != "/login" {
		t.Errorf("the copy reaches %s", at)
	}
}

func TestGuessesAreThrottledWhateverAddressTheyClaim(t *testing.T) {
	v := newSite(t).anonymous()
	guess := func(claimed string) reply {
		return v.do(post, "/login", "login=ada&password=x", "Content-Type", "application/x-www-form-urlencoded", "X-Forwarded-For", claimed)
	}
	for _, host := range "12345" {
		guess("192.0.2."+string(host)).expect(http.StatusUnauthorized, "is wrong")
	}
	guess("192.0.2.6").expect(http.StatusTooManyRequests, "wait a minute")
}

func TestRedirectsStayOnThisHost(t *testing.T) {
	for target, want := range map[string]string{
		"/account?x=1": "/account?x=1", "": "/", "//example.com": "/", `/\example.com`: "/", "/\t/example.com": "/", "https://example.com": "/",
	} {
		if got := localAddress(target, "/"); got != want {
			t.Errorf("%q leads to %q", target, got)
		}
	}
}

func TestPagesAndErrorsCarryTheStrictPolicy(t *testing.T) {
	owner := newSite(t).owner(true)
	for _, path := range []string{"/", "/login", "/missing", at("download", "key", "missing"), static.URL("js/times.js")} {
		header := owner.get(path).header
		policy := header.Get("Content-Security-Policy")
		if !strings.HasPrefix(policy, "default-src 'none'") || strings.Contains(policy, "unsafe") ||
			header.Get("X-Content-Type-Options") != "nosniff" || header.Get("X-Request-Id") == "" {
			t.Errorf("%s has %v", path, header)
		}
	}
}

func TestOtherOriginsMayLoadOnlyTheAssets(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.upload("a.txt", "text")
	for path, want := range map[string]string{"/": "same-origin", at("content", "key", "a.txt"): "same-origin", static.URL("icon.svg"): "cross-origin"} {
		if got := owner.get(path).expect(http.StatusOK).header.Get("Cross-Origin-Resource-Policy"); got != want {
			t.Errorf("%s is for %q, want %s", path, got, want)
		}
	}
}
