// Package openidtest runs an OpenID Connect provider on loopback, for tests.
package openidtest

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"encoding/json"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/url"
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

// Claims describe a person.
type Claims map[string]any

// Provider signs in whoever it was last told to, without asking. It insists on PKCE.
type Provider struct {
	URL string

	key             *ecdsa.PrivateKey
	mu              sync.Mutex
	token, userInfo Claims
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
	mux.HandleFunc("/userinfo", p.locked(func(w http.ResponseWriter, _ *http.Request) { reply(w, p.userInfo) }))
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

func (p *Provider) locked(handle http.HandlerFunc) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		p.mu.Lock()
		defer p.mu.Unlock()
		handle(w, r)
	}
}

func (p *Provider) describe(w http.ResponseWriter, _ *http.Request) {
	reply(w, Claims{
		"issuer": p.URL, "authorization_endpoint": p.URL + "/authorize", "token_endpoint": p.URL + "/token",
		"userinfo_endpoint": p.URL + "/userinfo", "jwks_uri": p.URL + "/keys", "id_token_signing_alg_values_supported": []string{oidc.ES256},
	})
}

func (p *Provider) authorize(w http.ResponseWriter, r *http.Request) {
	code, request := rand.Text(), r.URL.Query()
	p.requests[code] = request
	http.Redirect(w, r, request.Get("redirect_uri")+"?"+url.Values{"code": {code}, "state": request["state"]}.Encode(), http.StatusFound)
}

func (p *Provider) issue(w http.ResponseWriter, r *http.Request) {
	request := p.requests[r.FormValue("code")]
	delete(p.requests, r.FormValue("code"))
	id, secret, _ := r.BasicAuth()
	if id != ClientID || secret != ClientSecret || request.Get("redirect_uri") != r.FormValue("redirect_uri") ||
		request.Get("code_challenge") != oauth2.S256ChallengeFromVerifier(r.FormValue("code_verifier")) {
		http.Error(w, "invalid_grant", http.StatusBadRequest)
		return
	}
	claims := Claims{"iss": p.URL, "aud": ClientID, "exp": time.Now().Add(time.Hour).Unix(), "nonce": request.Get("nonce")}
	maps.Copy(claims, p.token)
	payload, _ := json.Marshal(claims) // plain values
	reply(w, Claims{"access_token": rand.Text(), "token_type": "Bearer", "id_token": oidctest.SignIDToken(p.key, "key", oidc.ES256, string(payload))})
}

func reply(w http.ResponseWriter, body Claims) {
	w.Header().Set("Content-Type", "application/json")
	_ = json.NewEncoder(w).Encode(body) // The client's test fails if this does.
}
