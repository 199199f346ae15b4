// Package openidtest runs an OpenID Connect provider on loopback, for tests.
package openidtest

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"encoding/json"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"
	"github.com/coreos/go-oidc/v3/oidc/oidctest"
	"golang.org/x/oauth2"
)

// The one client that the provider knows.
const (
	ClientID     = "cairn"
	ClientSecret = "the-client-secret"
)

// AccessTokenPrefix starts every access token, so that a test can look for one in a log.
const AccessTokenPrefix = "access-token-"

// Claims describe a person.
type Claims map[string]any

// Quirks are the ways in which real providers differ from the usual one.
type Quirks struct {
	// IssuerSuffix follows the URL in the issuer.
	IssuerSuffix string
	// SecretInForm takes the client's id and secret only in the form, and not in a header.
	SecretInForm bool
	// Public has the client send no secret. It implies SecretInForm.
	Public bool
	// AuthMethods is what discovery offers for the token endpoint.
	AuthMethods []string
	// Refusal, unless nil, is sent to the callback in place of a code.
	Refusal url.Values
	// UserInfoDown has UserInfo answer with an error that quotes the access token.
	UserInfoDown bool
	// SignsUserInfo has UserInfo answer with a signed token.
	SignsUserInfo bool
}

// Provider signs in whoever it was last told to, without asking. It insists on PKCE, and
// any request for a token spends its code.
type Provider struct {
	URL string

	key             *ecdsa.PrivateKey
	mu              sync.Mutex
	token, userInfo Claims
	quirks          Quirks
	requests        map[string]url.Values
}

// Start returns a provider that stops when the test ends.
func Start(t testing.TB) *Provider {
	t.Helper()
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	if err != nil {
		t.Fatal(err)
	}
	p, mux := &Provider{key: key, requests: map[string]url.Values{}}, http.NewServeMux()
	mux.Handle("/keys", &oidctest.Server{PublicKeys: []oidctest.PublicKey{{PublicKey: key.Public(), KeyID: "key", Algorithm: oidc.ES256}}})
	mux.HandleFunc("/.well-known/openid-configuration", p.locked(p.describe))
	mux.HandleFunc("/authorize", p.locked(p.authorize))
	mux.HandleFunc("/token", p.locked(p.issue))
	mux.HandleFunc("/userinfo", p.locked(p.describePerson))
	server := httptest.NewServer(mux)
	t.Cleanup(server.Close)
	p.URL = server.URL
	return p
}

// SignsIn sets the claims of the next ID tokens, over the standard ones, and UserInfo's answer.
func (p *Provider) SignsIn(token, userInfo Claims) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.token, p.userInfo = token, userInfo
}

// Behave sets the provider's quirks.
func (p *Provider) Behave(quirks Quirks) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.quirks = quirks
}

func (p *Provider) locked(handle http.HandlerFunc) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		p.mu.Lock()
		defer p.mu.Unlock()
		handle(w, r)
	}
}

func (p *Provider) describe(w http.ResponseWriter, _ *http.Request) {
	reply(w, Claims{
		"issuer": p.URL + p.quirks.IssuerSuffix, "token_endpoint_auth_methods_supported": p.quirks.AuthMethods,
		"authorization_endpoint": p.URL + "/authorize", "token_endpoint": p.URL + "/token",
		"userinfo_endpoint": p.URL + "/userinfo", "jwks_uri": p.URL + "/keys", "id_token_signing_alg_values_supported": []string{oidc.ES256},
	})
}

func (p *Provider) authorize(w http.ResponseWriter, r *http.Request) {
	code, request := rand.Text(), r.URL.Query()
	p.requests[code] = request
	answer := url.Values{"code": {code}}
	if p.quirks.Refusal != nil {
		answer = maps.Clone(p.quirks.Refusal)
	}
	answer["state"] = request["state"]
	http.Redirect(w, r, request.Get("redirect_uri")+"?"+answer.Encode(), http.StatusFound)
}

func (p *Provider) issue(w http.ResponseWriter, r *http.Request) {
	request := p.requests[r.FormValue("code")]
	delete(p.requests, r.FormValue("code"))
	id, secret, _ := r.BasicAuth()
	if p.quirks.SecretInForm || p.quirks.Public {
		id, secret = r.PostFormValue("client_id"), r.PostFormValue("client_secret")
	}
	if id != ClientID || secret != ClientSecret && !p.quirks.Public {
		refuse(w, http.StatusUnauthorized, "invalid_client", "no client has the secret "+secret)
		return
	}
	if request.Get("redirect_uri") != r.FormValue("redirect_uri") ||
		request.Get("code_challenge") != oauth2.S256ChallengeFromVerifier(r.FormValue("code_verifier")) {
		refuse(w, http.StatusBadRequest, "invalid_grant", "the code is spent, or not yours")
		return
	}
	claims := Claims{"iss": p.URL + p.quirks.IssuerSuffix, "aud": ClientID, "exp": time.Now().Add(time.Hour).Unix(), "nonce": request.Get("nonce")}
	maps.Copy(claims, p.token)
	payload, _ := json.Marshal(claims) // plain values
	reply(w, Claims{"access_token": AccessTokenPrefix + rand.Text(), "token_type": "Bearer", "id_token": oidctest.SignIDToken(p.key, "key", oidc.ES256, string(payload))})
}

func (p *Provider) describePerson(w http.ResponseWriter, r *http.Request) {
	bearer := r.Header.Get("Authorization")
	if p.quirks.UserInfoDown || !strings.HasPrefix(bearer, "Bearer "+AccessTokenPrefix) {
		w.Header().Set("WWW-Authenticate", `Bearer error="insufficient_scope"`)
		refuse(w, http.StatusForbidden, "forbidden", "nothing is open to "+bearer)
		return
	}
	if !p.quirks.SignsUserInfo {
		reply(w, p.userInfo)
		return
	}
	payload, _ := json.Marshal(p.userInfo) // plain values
	w.Header().Set("Content-Type", "application/jwt")
	_, _ = io.WriteString(w, oidctest.SignIDToken(p.key, "key", oidc.ES256, string(payload)))
}

func refuse(w http.ResponseWriter, status int, code, description string) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	reply(w, Claims{"error": code, "error_description": description})
}

func reply(w http.ResponseWriter, body Claims) {
	w.Header().Set("Content-Type", "application/json")
	_ = json.NewEncoder(w).Encode(body) // The client's test fails if this does.
}
