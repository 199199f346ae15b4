package openid

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/coreos/go-oidc/v3/oidc"
	"golang.org/x/oauth2"
)

// maxQuoted is how many bytes of a provider's message are logged.
const maxQuoted = 500

var styleNames = map[oauth2.AuthStyle]string{oauth2.AuthStyleInHeader: "client_secret_basic", oauth2.AuthStyleInParams: "client_secret_post"}

// exchange trades a code for tokens. A provider may accept the client's secret only in the header or only in the
// form, without saying which, so exchange tries both. Its error quotes both refusals, since either may give the
// true cause.
func (p *Provider) exchange(ctx context.Context, remote *oidc.Provider, attempt Attempt, code string) (*oauth2.Token, error) {
	var refusals []string
	styles := p.authStyles(remote)
	for i, style := range styles {
		config := p.oauth(remote, attempt)
		config.Endpoint.AuthStyle = style
		tokens, err := config.Exchange(ctx, code, oauth2.VerifierOption(attempt.Verifier))
		if err == nil {
			p.authStyle.Store(int32(style))
			return tokens, nil
		}
		refusal, refused := errors.AsType[*oauth2.RetrieveError](err)
		if !refused {
			return nil, fmt.Errorf("exchange the code: %w", err)
		}
		// Some providers spend the code even when they refuse the client, so the next sign-in starts the other way.
		if i == 0 && (refusal.ErrorCode == "invalid_client" || refusal.Response.StatusCode == http.StatusUnauthorized) {
			p.authStyle.Store(int32(styles[1]))
		}
		words := quote(refusal.ErrorCode+": "+refusal.ErrorDescription, p.ClientSecret, code, attempt.Verifier)
		refusals = append(refusals, fmt.Sprintf("status %d with %s (%s)", refusal.Response.StatusCode, styleNames[style], words))
	}
	return nil, errors.New("the provider refused the code: " + strings.Join(refusals, "; then "))
}

// authStyles returns both ways to send the client's id and secret, the likelier one first.
func (p *Provider) authStyles(remote *oidc.Provider) []oauth2.AuthStyle {
	var offered struct {
		Methods []string `json:"token_endpoint_auth_methods_supported"`
	}
	_ = remote.Claims(&offered) // Without the list, the standard's default comes first.
	inForm := p.ClientSecret == "" || len(offered.Methods) > 0 && !slices.Contains(offered.Methods, styleNames[oauth2.AuthStyleInHeader])
	if known := oauth2.AuthStyle(p.authStyle.Load()); known != oauth2.AuthStyleAutoDetect {
		inForm = known == oauth2.AuthStyleInParams
	}
	if inForm {
		return []oauth2.AuthStyle{oauth2.AuthStyleInParams, oauth2.AuthStyleInHeader}
	}
	return []oauth2.AuthStyle{oauth2.AuthStyleInHeader, oauth2.AuthStyleInParams}
}

// Refusal returns the provider's own words from a callback that brought no code.
func Refusal(callback url.Values) string {
	return quote(callback.Get("error") + ": " + callback.Get("error_description"))
}

// quote makes a provider's words fit for the log. They may repeat a secret that it was sent.
func quote(words string, secrets ...string) string {
	for _, secret := range secrets {
		if secret != "" {
			words = strings.NewReplacer(secret, "[hidden]", url.QueryEscape(secret), "[hidden]").Replace(words)
		}
	}
	words = strings.Join(strings.Fields(strings.Trim(words, ": ")), " ")
	return strings.ToValidUTF8(words[:min(len(words), maxQuoted)], "")
}
