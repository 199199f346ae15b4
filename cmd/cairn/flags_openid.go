package main

import (
	"errors"
	"fmt"
	"net"
	"net/url"

	"cairn/handlers/openid"
)

// OpenIDFlags offer sign-in through an identity provider.
type OpenIDFlags struct {
	OIDCIssuer       string `placeholder:"URL" help:"OpenID Connect provider to offer on the sign-in page."`
	OIDCClientID     string `placeholder:"ID" help:"What the provider knows Cairn as."`
	OIDCClientSecret string `placeholder:"SECRET" help:"The client's secret. Prefer the variable, which other users cannot see."`
	OIDCLabel        string `default:"single sign-on" placeholder:"TEXT" help:"What the sign-in page calls the provider."`
	OIDCAddUsers     bool   `help:"Add a user for anyone whom the provider signs in. Without it, an admin adds them first."`
	OIDCTrustEmail   bool   `help:"Take the provider's e-mail addresses as verified. Use it only if people cannot choose their own address there."`
	OIDCEmailClaim   string `default:"email" placeholder:"NAME" type:"name" help:"The claim that holds the address. Any other than email needs --oidc-trust-email."`
}

func (f OpenIDFlags) validate() error {
	if (f.OIDCIssuer == "") != (f.OIDCClientID == "") || f.OIDCIssuer == "" && (f.OIDCAddUsers || f.OIDCTrustEmail || f.OIDCClientSecret != "") {
		return errors.New("signing in through a provider needs both --oidc-issuer and --oidc-client-id")
	}
	if f.OIDCIssuer != "" && !isPrivateChannel(f.OIDCIssuer) {
		return fmt.Errorf("--oidc-issuer %q is not an https address, such as https://id.example.com", f.OIDCIssuer)
	}
	if f.OIDCEmailClaim != openid.StandardEmailClaim && !f.OIDCTrustEmail {
		return fmt.Errorf("--oidc-email-claim %s needs --oidc-trust-email, since providers verify only the claim email", f.OIDCEmailClaim)
	}
	return nil
}

// isPrivateChannel reports whether an address uses HTTPS, or plain HTTP that stays within this machine.
func isPrivateChannel(address string) bool {
	parsed, err := url.Parse(address)
	if err != nil || parsed.Host == "" {
		return false
	}
	local := parsed.Hostname() == "localhost" || net.ParseIP(parsed.Hostname()).IsLoopback()
	return parsed.Scheme == "https" || parsed.Scheme == "http" && local
}

// provider returns the identity provider, or nil if none is configured.
func (f OpenIDFlags) provider() *openid.Provider {
	if f.OIDCIssuer == "" {
		return nil
	}
	return &openid.Provider{
		Issuer: f.OIDCIssuer, ClientID: f.OIDCClientID, ClientSecret: f.OIDCClientSecret, Label: f.OIDCLabel, AddsUsers: f.OIDCAddUsers,
		TrustsEmail: f.OIDCTrustEmail, EmailClaim: f.OIDCEmailClaim,
	}
}
