package console

import (
	"fmt"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"cairn/handlers/openid"
	"cairn/handlers/openid/openidtest"
	"cairn/storage/accounts"
)

// loggedSite is a federatedSite whose log can be read.
type loggedSite struct {
	federatedSite
	logPath string
}

// withProvider starts another console on the site, for a provider with these settings.
func (s *site) withProvider(provider *openidtest.Provider, adjust func(*openid.Provider)) loggedSite {
	s.t.Helper()
	log, err := os.Create(filepath.Join(s.t.TempDir(), "log"))
	must(s.t, err)
	s.t.Cleanup(func() { must(s.t, log.Close()) })
	settings := &openid.Provider{Issuer: provider.URL, ClientID: openidtest.ClientID, ClientSecret: openidtest.ClientSecret, Label: "Example ID"}
	adjust(settings)
	server := httptest.NewServer(New(Config{Store: s.store, Accounts: s.accounts, Logger: slog.New(slog.NewTextHandler(log, nil)), Provider: settings}))
	s.t.Cleanup(server.Close)
	return loggedSite{federatedSite{site: s, provider: provider, url: server.URL}, log.Name()}
}

func asUsual(*openid.Provider) {}

func (s loggedSite) signInWith(token, userInfo claims) reply {
	s.t.Helper()
	s.provider.SignsIn(token, userInfo)
	return newVisitor(s.t, s.url).get("/login/oidc?next=/account")
}

// expectLogged also requires that the log holds no secret.
func (s loggedSite) expectLogged(texts ...string) {
	s.t.Helper()
	log, err := os.ReadFile(s.logPath)
	must(s.t, err)
	for _, text := range texts {
		if !strings.Contains(string(log), text) {
			s.t.Errorf("the log lacks %q:\n%s", text, log)
		}
	}
	if strings.Contains(string(log), openidtest.ClientSecret) || strings.Contains(string(log), openidtest.AccessTokenPrefix) {
		s.t.Errorf("the log holds a secret:\n%s", log)
	}
}

func (s *site) addUser(name string) accounts.User {
	s.t.Helper()
	user, err := s.accounts.AddUser(s.t.Context(), accounts.Operator, accounts.NewUser{Name: name, Email: name + "@example.com"})
	must(s.t, err)
	return user
}

func TestWhichClaimsLinkAUser(t *testing.T) {
	s, provider := newSite(t), openidtest.Start(t)
	kim := s.addUser("kim")
	strict := s.withProvider(provider, asUsual)
	trusting := s.withProvider(provider, func(p *openid.Provider) { p.TrustsEmail = true })
	byName := s.withProvider(provider, func(p *openid.Provider) { p.TrustsEmail, p.EmailClaim = true, "preferred_username" })
	const (
		address, other        = "kim@example.com", "eve@example.com"
		unverified, noAddress = "does not say that your e-mail address is verified", "gave no e-mail address"
	)
	for i, test := range []struct {
		site            loggedSite
		token, userInfo claims
		// refusal is empty if the sign-in is Kim's.
		refusal string
	}{
		{strict, claims{"email": address}, claims{"email": address, "email_verified": true}, ""}, // Okta
		{strict, claims{"email": address}, claims{"email_verified": true}, ""},
		{strict, claims{}, claims{"email": address, "email_verified": "true"}, ""},
		{strict, claims{}, claims{"email": address, "email_verified": "True"}, ""},
		{strict, claims{"email": address, "email_verified": "True", "name": []string{"a", "b"}}, claims{}, ""},
		{strict, claims{"email": []string{address}, "email_verified": true}, claims{}, ""},
		{strict, claims{"email": address, "xms_edov": true}, claims{}, ""},
		{trusting, claims{"email": address}, claims{}, ""},                          // Entra ID
		{trusting, claims{"email": address, "email_verified": false}, claims{}, ""}, // authentik
		{trusting, claims{}, claims{"email": address}, ""},
		{byName, claims{"preferred_username": address}, claims{}, ""},

		{strict, claims{"email": address}, claims{"email": address}, unverified},
		{strict, claims{"email": address}, claims{"email": address, "email_verified": nil}, unverified},
		{strict, claims{"email": address}, claims{"email": address, "email_verified": "false"}, unverified},
		{strict, claims{"email": address, "email_verified": "false"}, claims{}, unverified},
		{strict, claims{"email": address, "email_verified": false}, claims{"email": address, "email_verified": true}, unverified},
		{strict, claims{"email": address, "email_verified": false, "xms_edov": true}, claims{}, unverified},
		{strict, claims{"email": address, "xms_edov": false}, claims{}, unverified},
		{strict, claims{"email_verified": true}, claims{"email": address}, unverified},
		{strict, claims{"email": address}, claims{"email": other, "email_verified": true}, "no user has the address " + other},
		{strict, claims{"preferred_username": address, "email_verified": true}, claims{}, noAddress},
		{trusting, claims{"preferred_username": address, "upn": address}, claims{}, noAddress},
		{trusting, claims{"email": "\u212Aim@example.com"}, claims{}, "not ASCII"},
		{byName, claims{"preferred_username": "kim", "email": address}, claims{}, "not valid"},
	} {
		subject := fmt.Sprint("subject-", i)
		test.token["sub"], test.userInfo["sub"] = subject, subject
		answer := test.site.signInWith(test.token, test.userInfo)
		if test.refusal != "" {
			answer.expect(http.StatusForbidden, test.refusal, subject)
			test.site.expectLogged(test.refusal, "subject="+subject)
			continue
		}
		answer.expect(http.StatusOK, address, "Sign-ins")
		must(t, s.accounts.UnlinkIdentities(t.Context(), accounts.Operator, kim.ID))
	}
	strict.expectLogged("--oidc-trust-email", "email="+address)
}

func TestAFailingUserInfoAddsNobodyAndStopsNobodyWhoIsLinked(t *testing.T) {
	s := newSite(t).withProvider(openidtest.Start(t), func(p *openid.Provider) { p.AddsUsers = true })
	s.addUser("kim")
	thin := claims{"sub": "1", "email": "kim@example.com"}
	s.signInWith(thin, verified("2", "kim@example.com")).expect(http.StatusBadGateway)
	s.provider.Behave(openidtest.Quirks{UserInfoDown: true})
	s.signInWith(thin, nil).expect(http.StatusBadGateway)
	s.expectLogged("UserInfo describes the subject", "insufficient_scope")

	s.provider.Behave(openidtest.Quirks{SignsUserInfo: true})
	s.signInWith(thin, verified("1", "kim@example.com")).expect(http.StatusOK, "kim@example.com")
	s.signInWith(claims{"sub": "3", "email": "kim@example.com"}, claims{"sub": "3"}).expect(http.StatusOK, "kim-")
	s.expectLogged("added without an e-mail address")
	s.provider.Behave(openidtest.Quirks{UserInfoDown: true})
	s.signInWith(claims{"sub": "1"}, nil).expect(http.StatusOK, "kim@example.com")
}

func TestTheProvidersOwnErrorIsLogged(t *testing.T) {
	s := newSite(t).withProvider(openidtest.Start(t), func(p *openid.Provider) { p.ClientSecret = openidtest.ClientSecret + "-mistyped" })
	s.signIn(verified("1", "kim@example.com")).expect(http.StatusBadGateway)
	s.expectLogged("invalid_client: no client has the secret [hidden]")
	s.provider.Behave(openidtest.Quirks{Refusal: url.Values{"error": {"access_denied"}, "error_description": {"User is not assigned"}}})
	s.signIn(verified("1", "kim@example.com")).expect(http.StatusForbidden, "did not sign you in")
	s.expectLogged("access_denied: User is not assigned")
}

func TestAnIssuersTrailingSlashMakesNoDifference(t *testing.T) {
	s, provider := newSite(t), openidtest.Start(t)
	s.addUser("kim")
	person := verified("1", "kim@example.com")
	for _, theirs := range []string{"/", ""} {
		for _, typed := range []string{"", "/"} {
			provider.Behave(openidtest.Quirks{IssuerSuffix: theirs})
			site := s.withProvider(provider, func(p *openid.Provider) { p.Issuer += typed })
			site.signIn(person).expect(http.StatusOK, "kim@example.com")
			site.signIn(verified("2", "kim@example.com")).expect(http.StatusForbidden, "linked to another ID")
			person = claims{"sub": "1"} // From now on only the first link can let Kim in.
		}
	}
	provider.Behave(openidtest.Quirks{IssuerSuffix: "/tenant"})
	s.withProvider(provider, asUsual).signIn(person).expect(http.StatusBadGateway)
}

func TestTheSecretGoesWhereTheProviderTakesIt(t *testing.T) {
	s, provider := newSite(t), openidtest.Start(t)
	s.addUser("kim")
	kim := verified("1", "kim@example.com")
	provider.Behave(openidtest.Quirks{SecretInForm: true, AuthMethods: []string{"client_secret_post"}})
	s.withProvider(provider, asUsual).signIn(kim).expect(http.StatusOK)
	provider.Behave(openidtest.Quirks{Public: true})
	s.withProvider(provider, func(p *openid.Provider) { p.ClientSecret = "" }).signIn(kim).expect(http.StatusOK)

	// This one offers both ways, takes one, and spends the code on the wrong one.
	provider.Behave(openidtest.Quirks{SecretInForm: true, AuthMethods: []string{"client_secret_basic", "client_secret_post"}})
	site := s.withProvider(provider, asUsual)
	site.signIn(kim).expect(http.StatusBadGateway)
	site.expectLogged("client_secret_basic (invalid_client", "client_secret_post (invalid_grant")
	site.signIn(kim).expect(http.StatusOK)
}
