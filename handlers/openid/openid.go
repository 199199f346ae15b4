// Package openid signs people in through an OpenID Connect provider.
package openid

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"net/http"
	"sync/atomic"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"
	"golang.org/x/oauth2"

	"cairn/storage/accounts"
)

var client = &http.Client{Timeout: 15 * time.Second}

// Provider is an identity provider, and what it knows Cairn as.
type Provider struct {
	Issuer, ClientID, ClientSecret string
	// Label is what the sign-in page calls it.
	Label string
	// AddsUsers lets in people for whom no admin has made an account.
	AddsUsers bool

	discovered atomic.Pointer[oidc.Provider]
}

// Attempt is one browser's sign-in under way. Only that browser may hold it.
type Attempt struct {
	State, Nonce, Verifier, RedirectURL string
}

// discover runs at first use, so that a provider that is down does not keep Cairn from starting.
func (p *Provider) discover(ctx context.Context) (*oidc.Provider, error) {
	if known := p.discovered.Load(); known != nil {
		return known, nil
	}
	found, err := oidc.NewProvider(oidc.ClientContext(ctx, client), p.Issuer)
	if err != nil {
		return nil, fmt.Errorf("discover the provider: %w", err)
	}
	p.discovered.Store(found)
	return found, nil
}

func (p *Provider) oauth(remote *oidc.Provider, attempt Attempt) *oauth2.Config {
	return &oauth2.Config{
		ClientID: p.ClientID, ClientSecret: p.ClientSecret, Endpoint: remote.Endpoint(),
		RedirectURL: attempt.RedirectURL, Scopes: []string{oidc.ScopeOpenID, "profile", "email"},
	}
}

// Begin returns a new attempt, and the provider's page to send the browser to.
func (p *Provider) Begin(ctx context.Context, redirectURL string) (Attempt, string, error) {
	remote, err := p.discover(ctx)
	if err != nil {
		return Attempt{}, "", err
	}
	attempt := Attempt{State: rand.Text(), Nonce: rand.Text(), Verifier: oauth2.GenerateVerifier(), RedirectURL: redirectURL}
	return attempt, p.oauth(remote, attempt).AuthCodeURL(attempt.State, oidc.Nonce(attempt.Nonce), oauth2.S256ChallengeOption(attempt.Verifier)), nil
}

// Finish trades the code that the browser brought back for who the person is.
func (p *Provider) Finish(ctx context.Context, attempt Attempt, code string) (accounts.External, error) {
	remote, err := p.discover(ctx)
	if err != nil {
		return accounts.External{}, err
	}
	ctx = oidc.ClientContext(ctx, client)
	tokens, err := p.oauth(remote, attempt).Exchange(ctx, code, oauth2.VerifierOption(attempt.Verifier))
	if refusal, ok := errors.AsType[*oauth2.RetrieveError](err); ok { // Its text may quote the code or the secret.
		return accounts.External{}, fmt.Errorf("the provider refused the code: status %d, %q", refusal.Response.StatusCode, refusal.ErrorCode)
	}
	if err != nil {
		return accounts.External{}, fmt.Errorf("exchange the code: %w", err)
	}
	signed, _ := tokens.Extra("id_token").(string)
	token, err := remote.Verifier(&oidc.Config{ClientID: p.ClientID}).Verify(ctx, signed)
	if err != nil {
		return accounts.External{}, fmt.Errorf("verify the ID token: %w", err)
	}
	if token.Nonce != attempt.Nonce {
		return accounts.External{}, errors.New("the ID token belongs to another sign-in")
	}
	person, err := profileOf(ctx, remote, token, tokens)
	return accounts.External{
		Issuer: p.Issuer, Subject: token.Subject, Name: cmp.Or(person.Username, person.Name, person.Email),
		Email: person.Email, EmailVerified: person.Verified == true || person.Verified == "true",
	}, err
}

type profile struct {
	Username string `json:"preferred_username"`
	Name     string `json:"name"`
	Email    string `json:"email"`
	// Verified is a string with some providers.
	Verified any `json:"email_verified"`
}

// profileOf asks the UserInfo endpoint only if the ID token has no address.
func profileOf(ctx context.Context, remote *oidc.Provider, token *oidc.IDToken, tokens *oauth2.Token) (person profile, err error) {
	if err := token.Claims(&person); err != nil || person.Email != "" || remote.UserInfoEndpoint() == "" {
		return person, err
	}
	info, err := remote.UserInfo(ctx, oauth2.StaticTokenSource(tokens))
	if err != nil || info.Subject != token.Subject {
		return person, errors.New("the provider’s UserInfo endpoint did not describe this person") // Its reply may quote the token.
	}
	person.Verified = nil // It must come from where the address does.
	err = info.Claims(&person)
	return person, err
}
