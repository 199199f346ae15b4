// Package openid signs people in through an OpenID Connect provider.
package openid

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"sync/atomic"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"
	"golang.org/x/oauth2"

	"cairn/storage/accounts"
)

var client = &http.Client{Timeout: 15 * time.Second}

// Provider is an identity provider, with Cairn's credentials as its client.
type Provider struct {
	Issuer, ClientID, ClientSecret string
	// Label is what the sign-in page calls it.
	Label string
	// AddsUsers lets in people for whom no admin has made an account.
	AddsUsers bool
	// TrustsEmail takes every address from the provider as verified.
	TrustsEmail bool
	// EmailClaim names the claim that holds the address. If it is empty, that is StandardEmailClaim.
	EmailClaim string

	discovered atomic.Pointer[oidc.Provider]
	// authStyle is the oauth2.AuthStyle to try first, once a sign-in has shown which.
	authStyle atomic.Int32
}

// Attempt is a sign-in that one browser has begun. It must be given to no one but that browser.
type Attempt struct {
	State, Nonce, Verifier, RedirectURL string
}

// discover fetches the provider's configuration. It does so at first use, so that a provider that is down does
// not keep Cairn from starting.
func (p *Provider) discover(ctx context.Context) (*oidc.Provider, error) {
	if known := p.discovered.Load(); known != nil {
		return known, nil
	}
	ctx = oidc.ClientContext(ctx, client)
	found, err := oidc.NewProvider(ctx, p.Issuer)
	// Some issuers end in a slash and some do not, and people type either.
	if mismatch, ok := errors.AsType[*oidc.IssuerMismatchError](err); ok && strings.TrimSuffix(mismatch.Discovered, "/") == strings.TrimSuffix(p.Issuer, "/") {
		found, err = oidc.NewProvider(ctx, mismatch.Discovered)
	}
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

// SignIn is a person whom the provider has just signed in.
type SignIn struct {
	accounts.Identity

	claims claims
	tokens *oauth2.Token
}

// Finish trades the code that the browser brought back for who the person is.
func (p *Provider) Finish(ctx context.Context, attempt Attempt, code string) (SignIn, error) {
	remote, err := p.discover(ctx)
	if err != nil {
		return SignIn{}, err
	}
	ctx = oidc.ClientContext(ctx, client)
	tokens, err := p.exchange(ctx, remote, attempt, code)
	if err != nil {
		return SignIn{}, err
	}
	signed, _ := tokens.Extra("id_token").(string)
	if signed == "" {
		return SignIn{}, errors.New("the provider gave no ID token; allow Cairn the scope openid there")
	}
	token, err := remote.Verifier(&oidc.Config{ClientID: p.ClientID}).Verify(ctx, signed)
	if err != nil {
		return SignIn{}, fmt.Errorf("verify the ID token: %w", err)
	}
	if token.Nonce != attempt.Nonce {
		return SignIn{}, errors.New("the ID token belongs to another sign-in")
	}
	signIn := SignIn{Identity: accounts.Identity{Issuer: p.Issuer, Subject: token.Subject}, tokens: tokens}
	if err := token.Claims(&signIn.claims); err != nil {
		return SignIn{}, fmt.Errorf("read the ID token: %w", err)
	}
	return signIn, nil
}
