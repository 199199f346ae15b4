package console

import (
	"encoding/json"
	"fmt"
	"net/http"

	"github.com/labstack/echo/v4"

	"cairn/handlers/openid"
)

const (
	attemptCookie = "cairn_openid"
	callbackPath  = "/login/oidc/callback"
)

var (
	errNoProvider     = refusal{http.StatusNotFound, "this server has no identity provider; sign in with a password"}
	errStaleAttempt   = refusal{http.StatusBadRequest, "that sign-in took too long or began in another browser; try again"}
	errTurnedAway     = refusal{http.StatusForbidden, "the identity provider did not sign you in"}
	errProviderFailed = refusal{http.StatusBadGateway, "signing in through the identity provider failed; the server’s log has the cause"}
)

func (h *console) beginOpenID(c echo.Context) error {
	if h.provider == nil {
		return errNoProvider
	}
	// The provider accepts only the addresses registered with it, whatever Host says.
	attempt, target, err := h.provider.Begin(c.Request().Context(), consoleAddress(c, callbackPath))
	if err != nil {
		return h.providerFailed(c, err)
	}
	encoded, err := json.Marshal(attempt)
	if err != nil {
		return fmt.Errorf("keep the sign-in: %w", err)
	}
	if err := h.holdSignIn(c, attemptCookie, string(encoded), c.FormValue("next")); err != nil {
		return err
	}
	return c.Redirect(http.StatusSeeOther, target)
}

func (h *console) finishOpenID(c echo.Context) error {
	if h.provider == nil {
		return errNoProvider
	}
	var attempt openid.Attempt
	encoded, next := h.heldSignIn(c, attemptCookie)
	if json.Unmarshal([]byte(encoded), &attempt) != nil || attempt.State != c.FormValue("state") {
		return h.refuseSignIn(c, errStaleAttempt)
	}
	if err := h.dropCookie(c, attemptCookie); err != nil {
		return err
	}
	c.Request().Form.Set("next", next)
	if c.FormValue("code") == "" {
		return h.refuseSignIn(c, errTurnedAway)
	}
	person, err := h.provider.Finish(c.Request().Context(), attempt, c.FormValue("code"))
	if err != nil {
		return h.providerFailed(c, err)
	}
	user, err := h.accounts.UserOf(c.Request().Context(), person, h.provider.AddsUsers, c.RealIP())
	if err != nil {
		return h.refuseSignIn(c, err)
	}
	return h.startSession(c, user)
}

func (h *console) providerFailed(c echo.Context, cause error) error {
	h.log(c).Warn("sign-in through the identity provider failed", "error", cause)
	return h.refuseSignIn(c, errProviderFailed)
}
