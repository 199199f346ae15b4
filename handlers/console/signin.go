package console

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"cairn/storage/accounts"
	"cairn/web"
)

var signInRefusals = fieldsByError{
	accounts.ErrBadCredentials: "", accounts.ErrThrottled: "", accounts.ErrUnknownIdentity: "", accounts.ErrUserDisabled: "",
	errStaleAttempt: "", errTurnedAway: "", errProviderFailed: "",
}

func (h *console) showSignIn(c echo.Context) error {
	needsSetup, err := h.accounts.NeedsSetup(c.Request().Context())
	if err != nil {
		return err
	}
	notices, err := h.takeNotices(c)
	if err != nil {
		return err
	}
	return h.render(c, http.StatusOK, web.SignInPage(web.SignIn{Form: typedForm(c), NeedsSetup: needsSetup, Provider: h.providerLabel(), Notices: notices}))
}

func (h *console) providerLabel() string {
	if h.provider == nil {
		return ""
	}
	return h.provider.Label
}

// refuseSignIn shows the sign-in page again, if err is a reason that the visitor can act on.
func (h *console) refuseSignIn(c echo.Context, err error) error {
	if form, status, ok := formWithError(c, err, signInRefusals); ok {
		return h.render(c, status, web.SignInPage(web.SignIn{Form: form, Provider: h.providerLabel()}))
	}
	return err
}

func (h *console) signIn(c echo.Context) error {
	form := c.Request().PostForm
	user, err := h.accounts.Authenticate(c.Request().Context(), form.Get("login"), form.Get("password"), c.RealIP())
	if err != nil {
		return h.refuseSignIn(c, err)
	}
	return h.startSession(c, user)
}

func (h *console) startSession(c echo.Context, user accounts.User) error {
	token, err := h.accounts.StartSession(c.Request().Context(), user.ID, c.RealIP(), c.Request().UserAgent())
	if errors.Is(err, accounts.ErrCodeNeeded) {
		return h.askForSignInCode(c, user)
	}
	if err != nil {
		return err
	}
	return h.finishSignIn(c, token, c.FormValue("next"))
}
