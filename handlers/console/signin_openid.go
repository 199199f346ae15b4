package console

import (
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"net/http"

	"github.com/labstack/echo/v4"

	"cairn/handlers/openid"
	"cairn/storage/accounts"
)

const (
	attemptCookie = "cairn_openid"
	callbackPath  = "/login/oidc/callback"
	refusedSignIn = "a sign-in through the identity provider was refused"
)

var (
	errNoProvider     = refusal{http.StatusNotFound, "this server has no identity provider; sign in with a password"}
	errStaleAttempt   = refusal{http.StatusBadRequest, "that sign-in took too long or began in another browser; try again"}
	errTurnedAway     = refusal{http.StatusForbidden, "the identity provider did not sign you in; the server’s log has its reason"}
	errProviderFailed = refusal{http.StatusBadGateway, "signing in through the identity provider failed; the server’s log has the cause"}
)

func (h *console) beginOpenID(c echo.Context) error {
	if h.provider == nil {
		return errNoProvider
	}
	// The callback is built from the Host header. That is safe, because the provider accepts only the addresses
	// registered with it.
	attempt, target, err := h.provider.Begin(c.Request().Context(), consoleAddress(c, callbackPath))
	if err != nil {
		return h.providerFailed(c, err)
	}
	encoded, err := json.Marshal(attempt)
	if err != nil {
		return fmt.Errorf("keep the sign-in: %w", err)
	}
	if err := h.savePendingSignIn(c, attemptCookie, string(encoded), c.FormValue("next")); err != nil {
		return err
	}
	return c.Redirect(http.StatusSeeOther, target)
}

func (h *console) finishOpenID(c echo.Context) error {
	if h.provider == nil {
		return errNoProvider
	}
	var attempt openid.Attempt
	encoded, next := h.pendingSignIn(c, attemptCookie)
	if json.Unmarshal([]byte(encoded), &attempt) != nil || attempt.State != c.FormValue("state") {
		h.log(c).Info(refusedSignIn, "error", errStaleAttempt, "provider_error", openid.Refusal(c.Request().Form))
		return h.refuseSignIn(c, errStaleAttempt)
	}
	if err := h.dropCookie(c, attemptCookie); err != nil {
		return err
	}
	c.Request().Form.Set("next", next)
	if c.FormValue("code") == "" {
		h.log(c).Warn("the identity provider did not sign someone in", "error", openid.Refusal(c.Request().Form))
		return h.refuseSignIn(c, errTurnedAway)
	}
	signIn, err := h.provider.Finish(c.Request().Context(), attempt, c.FormValue("code"))
	if err != nil {
		return h.providerFailed(c, err)
	}
	// Someone who is linked needs no address, and so gets in even while UserInfo fails.
	user, err := h.accounts.LinkedUser(c.Request().Context(), signIn.Identity)
	if errors.Is(err, accounts.ErrUnknownIdentity) {
		return h.firstSignIn(c, signIn)
	}
	if err != nil {
		h.logOf(c, signIn).Warn(refusedSignIn, "error", err)
		return h.refuseSignIn(c, err)
	}
	return h.startSession(c, user)
}

// firstSignIn finds or adds the user for an identity that is not linked yet.
func (h *console) firstSignIn(c echo.Context, signIn openid.SignIn) error {
	log := h.logOf(c, signIn)
	person, err := h.provider.Describe(c.Request().Context(), signIn)
	if err != nil {
		log.Warn(refusedSignIn, "error", err)
		return h.refuseSignIn(c, errProviderFailed)
	}
	log = log.With("email", person.Email, "email_verified", person.EmailVerified)
	if person.Email == "" {
		log = log.With("hint", "have the provider send an address, or see --oidc-email-claim and cairn user link")
	} else if !person.EmailVerified {
		log = log.With("hint", "see --oidc-trust-email and cairn user link")
	}
	user, err := h.accounts.UserOf(c.Request().Context(), person, h.provider.AddsUsers, c.RealIP())
	if err != nil {
		log.Warn(refusedSignIn, "error", err)
		return h.refuseSignIn(c, err)
	}
	if user.Email == "" {
		log.Warn("a user was added without an e-mail address, since the identity provider gave no verified one", "added", user.Name)
	}
	return h.startSession(c, user)
}

func (h *console) logOf(c echo.Context, signIn openid.SignIn) *slog.Logger {
	return h.log(c).With("issuer", signIn.Issuer, "subject", signIn.Subject)
}

func (h *console) providerFailed(c echo.Context, cause error) error {
	h.log(c).Warn("sign-in through the identity provider failed", "error", cause)
	return h.refuseSignIn(c, errProviderFailed)
}
