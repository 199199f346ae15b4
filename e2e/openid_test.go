package e2e_test

import (
	"io"
	"net/http"
	"net/http/cookiejar"
	"strings"
	"testing"

	"cairn/e2e/browser"
	"cairn/e2e/harness"
	"cairn/handlers/openid/openidtest"
)

func providerFlags(provider *openidtest.Provider) []string {
	return []string{"--oidc-issuer", provider.URL, "--oidc-client-id", openidtest.ClientID, "--oidc-client-secret", openidtest.ClientSecret}
}

// wantSignIn signs in through the provider, and requires a text on the page where that ends.
func wantSignIn(t *testing.T, server *harness.Server, text string) {
	t.Helper()
	jar, err := cookiejar.New(nil)
	harness.Must(t, err)
	request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, server.URL+"/login/oidc?next=/account", nil)
	harness.Must(t, err)
	response, err := (&http.Client{Jar: jar}).Do(request)
	harness.Must(t, err)
	defer response.Body.Close()
	page, err := io.ReadAll(response.Body)
	harness.Must(t, err)
	if !strings.Contains(string(page), text) {
		t.Errorf("the sign-in ended with status %d, on a page without %q", response.StatusCode, text)
	}
}

func TestPeopleSignInThroughProvidersThatVerifyLateOrNever(t *testing.T) {
	t.Parallel()
	provider := openidtest.Start(t)
	server := harness.Start(t, providerFlags(provider)...)
	for _, name := range []string{"ada", "bob", "cyd"} {
		server.MustRun("user", "add", name, "--email", name+"@example.com")
	}
	provider.SignsIn(openidtest.Claims{"sub": "1", "email": "ada@example.com"}, openidtest.Claims{"sub": "1", "email": "ada@example.com", "email_verified": true})
	wantSignIn(t, server, "<h1>ada</h1>")

	provider.SignsIn(openidtest.Claims{"sub": "2", "email": "bob@example.com", "email_verified": false}, nil)
	wantSignIn(t, server, "does not say that your e-mail address is verified")
	if !strings.Contains(server.Log(), "subject=2") {
		t.Error("the log does not say who was turned away")
	}
	wantFailure(t, server.Run("user", "link", "bob", "--oidc-issuer", "id.example.com", "--subject", "2"), 1, "an issuer is an address")
	server.MustRun("user", "link", "bob", "--oidc-issuer", provider.URL+"/", "--subject", "2")
	wantSignIn(t, server, "<h1>bob</h1>")
	listed := reportOf[struct{ Identities []struct{ Subject string } }](t, server, "user", "identities", "bob")
	if len(listed.Identities) != 1 || listed.Identities[0].Subject != "2" {
		t.Errorf("bob has %+v", listed)
	}
	server.MustRun("user", "unlink", "bob")
	wantSignIn(t, server, "No account here is linked")

	server.Env = []string{"CAIRN_OIDC_EMAIL_CLAIM=preferred_username"}
	wantFailure(t, server.Run(append([]string{"serve"}, providerFlags(provider)...)...), 2, "needs --oidc-trust-email")
	server.Env = append(server.Env, "CAIRN_OIDC_TRUST_EMAIL=true")
	server.Restart()
	provider.SignsIn(openidtest.Claims{"sub": "3", "preferred_username": "cyd@example.com"}, nil)
	wantSignIn(t, server, "<h1>cyd</h1>")
}

func TestAnAdminLinksSomeoneWhomTheSignInPageTurnedAway(t *testing.T) {
	t.Parallel()
	const subject = "AAAAAAAAAAAAAAAAAAAAAIkzqFVrSaSaFHy782bbtaQ0123456789abcdef0123456"
	provider := openidtest.Start(t)
	provider.SignsIn(openidtest.Claims{"sub": subject, "email": "ada@example.com"}, openidtest.Claims{"sub": subject})
	c := openConsole(t, providerFlags(provider)...)
	c.server.MustRun("user", "add", "ada", "--email", "ada@example.com")
	c.AllowError("403")
	c.Visit(c.server.URL + "/login/oidc")
	c.Expect(subject)
	c.Inspect("sign-in-turned-away")

	c.Visit(c.server.URL + "/admin/users")
	c.Follow(browser.Control("ada"))
	c.Fill("subject", subject)
	c.Inspect("user-unlinked")
	c.Open("Link")
	c.Inspect("user-linked")
	wantSignIn(t, c.server, "<h1>ada</h1>")
	c.Open("Unlink")
	wantSignIn(t, c.server, "No account here is linked")
}
