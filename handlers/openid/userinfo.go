package openid

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"strings"

	"github.com/coreos/go-oidc/v3/oidc"
)

const maxUserInfoBytes = 1 << 20

// userInfo returns no claims if the provider has no such endpoint. It does not use go-oidc's call, which
// drops the header that holds the provider's error, and fails if email_verified is null or "True".
func (p *Provider) userInfo(ctx context.Context, signIn SignIn) (claims, error) {
	remote, err := p.discover(ctx)
	if err != nil {
		return nil, err
	}
	if remote.UserInfoEndpoint() == "" {
		return claims{}, nil
	}
	body, err := fetchUserInfo(ctx, remote, signIn.tokens.AccessToken)
	if err != nil {
		return nil, fmt.Errorf("ask UserInfo: %w", err)
	}
	var info claims
	if err := json.Unmarshal(body, &info); err != nil {
		return nil, fmt.Errorf("read UserInfo: %w", err)
	}
	if subject := info.text("sub"); subject != signIn.Subject {
		return nil, fmt.Errorf("UserInfo describes the subject %q, but the ID token is for %q", quote(subject), signIn.Subject)
	}
	return info, nil
}

// fetchUserInfo returns the claims as JSON.
func fetchUserInfo(ctx context.Context, remote *oidc.Provider, accessToken string) ([]byte, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, remote.UserInfoEndpoint(), nil)
	if err != nil {
		return nil, err
	}
	request.Header.Set("Authorization", "Bearer "+accessToken)
	response, err := client.Do(request)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	body, err := io.ReadAll(io.LimitReader(response.Body, maxUserInfoBytes))
	if err != nil {
		return nil, err
	}
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("status %d (%s)", response.StatusCode, quote(response.Header.Get("WWW-Authenticate")+" "+string(body), accessToken))
	}
	if !strings.HasPrefix(strings.ToLower(response.Header.Get("Content-Type")), "application/jwt") {
		return body, nil
	}
	var keys struct {
		URL string `json:"jwks_uri"`
	}
	if err := remote.Claims(&keys); err != nil {
		return nil, err
	}
	return oidc.NewRemoteKeySet(oidc.ClientContext(ctx, client), keys.URL).VerifySignature(ctx, string(body))
}
