package console

import (
	"log/slog"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"cairn/handlers/openid"
	"cairn/handlers/openid/openidtest"
	"cairn/storage/accounts"
)

type claims = openidtest.Claims

// federatedSite is a second console on a site, which offers a provider.
type federatedSite struct {
	*site
	provider *openidtest.Provider
	url      string
}

func newFederatedSite(t *testing.T, addsUsers bool) federatedSite {
	t.Helper()
	s, provider := newSite(t), openidtest.Start(t)
	server := httptest.NewServer(New(Config{Store: s.store, Accounts: s.accounts, Logger: slog.New(slog.DiscardHandler), Provider: &openid.Provider{
		Issuer: provider.URL, ClientID: openidtest.ClientID, ClientSecret: openidtest.ClientSecret, Label: "Example ID", AddsUsers: addsUsers,
	}}))
	t.Cleanup(server.Close)
	return federatedSite{site: s, provider: provider, url: server.URL}
}

func (s federatedSite) signIn(person claims) reply {
	s.t.Helper()
	s.provider.SignsIn(person, claims{"sub": person["sub"]})
	return newVisitor(s.t, s.url).get("/login/oidc?next=/account")
}

func verified(subject, email string) claims {
	return claims{"sub": subject, "email": email, "email_verified": true}
}

func TestOnlyAVerifiedAddressLinksAUserAndFromThenOnTheSubjectCounts(t *testing.T) {
	s := newFederatedSite(t, false)
	s.user("kim")
	for _, stranger := range []claims{
		{"sub": "1", "email": "kim@example.com", "email_verified": false},
		{"sub": "1", "email": "kim@example.com"},
		{"sub": "1", "preferred_username": "kim"},
		verified("1", "\u212Aim@example.com"), // The Kelvin sign folds to k.
		verified("1", "nobody@example.com"),
		verified("", "kim@example.com"),
	} {
		s.signIn(stranger).expect(http.StatusForbidden, "No account here", "Sign in with Example ID")
	}
	s.signIn(verified("1", "KIM@example.com")).expect(http.StatusOK, "kim@example.com", "Sign-ins")
	s.signIn(verified("1", "moved@example.org")).expect(http.StatusOK, "kim@example.com")
	s.signIn(verified("2", "kim@example.com")).expect(http.StatusForbidden, "No account here")
	_, err := s.accounts.EditUser(t.Context(), accounts.Operator, s.account("kim").ID, accounts.UserEdit{Disabled: new(true)})
	must(t, err)
	s.signIn(verified("1", "kim@example.com")).expect(http.StatusForbidden, "disabled")
}

func TestAnAddedUserHasAnAddressOnlyIfItIsVerified(t *testing.T) {
	s := newFederatedSite(t, true)
	s.user("ada")
	name := s.signIn(claims{"sub": "1", "preferred_username": "ada", "email": "ada@example.com"}).expect(http.StatusOK, "no password here").first(`<h1>(.*?)</h1>`)
	actor, err := s.accounts.Actor(t.Context(), s.account(name).ID, "")
	if err != nil || !strings.HasPrefix(name, "ada-") || actor.Email != "" || actor.Admin {
		t.Errorf("%s acts as %+v, %v", name, actor, err)
	}
	s.signIn(claims{"sub": "2", "name": "<b>"}).expect(http.StatusOK, "Sign-ins")
	s.provider.SignsIn(claims{"sub": "3"}, verified("3", "bob@example.com"))
	newVisitor(t, s.url).get("/login/oidc").expect(http.StatusOK, "Buckets")
	if got := s.account("bob").Email; got != "bob@example.com" {
		t.Errorf("bob's address is %q", got)
	}
}

func TestATokenMeantForAnotherSignInIsRefused(t *testing.T) {
	s := newFederatedSite(t, true)
	for claim, value := range (claims{"nonce": "another", "aud": "another", "iss": s.provider.URL + "/another", "exp": 1}) {
		s.signIn(claims{"sub": "1", claim: value}).expect(http.StatusBadGateway, "identity provider failed")
	}
	s.provider.SignsIn(claims{"sub": "1"}, verified("2", "ada@example.com"))
	newVisitor(t, s.url).get("/login/oidc").expect(http.StatusBadGateway)
}

func TestTheProvidersAnswerWorksOnlyInTheBrowserThatAskedAndOnce(t *testing.T) {
	s := newFederatedSite(t, true)
	s.provider.SignsIn(verified("1", "ada@example.com"), nil)
	begin := func() (v *visitor, callback string) {
		v = newVisitor(t, s.url)
		v.client.CheckRedirect = func(next *http.Request, _ []*http.Request) error {
			if next.URL.Path == callbackPath {
				return http.ErrUseLastResponse
			}
			return nil
		}
		return v, strings.TrimPrefix(v.get("/login/oidc").header.Get("Location"), s.url)
	}
	ada, callback := begin()
	other, _ := begin()
	newVisitor(t, s.url).get(callback).expect(http.StatusBadRequest, "another browser")
	other.get(callback).expect(http.StatusBadRequest, "another browser")
	ada.get(callback).expect(http.StatusOK, "Buckets")
	ada.get(callback).expect(http.StatusBadRequest)
}

func TestASecondFactorAppliesAfterTheProviderToo(t *testing.T) {
	s := newFederatedSite(t, false)
	s.user("ada")
	secret, ada := s.app("ada"), newVisitor(t, s.url)
	s.provider.SignsIn(verified("1", "ada@example.com"), nil)
	ada.get("/login/oidc?next=/account").expect(http.StatusOK, "Two-factor sign-in")
	ada.get("/").expect(http.StatusOK, "Name or e-mail address")
	ada.post("/login/code", "code", appCode(t, secret, 0)).expect(http.StatusOK, "Sign-ins")
}
