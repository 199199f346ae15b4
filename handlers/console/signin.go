package console

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"cairn/storage/accounts"
	"cairn/web"
)

const (
	sessionCookie = "cairn_session"
	signInKey     = "sign-in"
	actorKey      = "actor"
)

var signInRefusals = fields{
	accounts.ErrBadCredentials: "", accounts.ErrThrottled: "", accounts.ErrUnknownIdentity: "", accounts.ErrUserDisabled: "",
	errStaleAttempt: "", errTurnedAway: "", errProviderFailed: "",
}

func (h *console) showSignIn(c echo.Context) error {
	needsSetup, err := h.accounts.NeedsSetup(c.Request().Context())
	if err != nil {
		return err
	}
	return h.render(c, http.StatusOK, web.SignInPage(typedForm(c), needsSetup, h.providerLabel()))
}

func (h *console) providerLabel() string {
	if h.provider == nil {
		return ""
	}
	return h.provider.Label
}

// refuseSignIn shows the sign-in page again, if err is a reason that the visitor can act on.
func (h *console) refuseSignIn(c echo.Context, err error) error {
	if form, status, ok := blame(c, err, signInRefusals); ok {
		return h.render(c, status, web.SignInPage(form, false, h.providerLabel()))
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
	return h.enter(c, token, c.FormValue("next"))
}

func (h *console) enter(c echo.Context, token, next string) error {
	cookie := h.cookie(c, sessionCookie)
	cookie.Values["token"] = token
	if err := h.saveCookie(c, cookie); err != nil {
		return err
	}
	return c.Redirect(http.StatusSeeOther, localAddress(next, "/"))
}

func (h *console) resumeSession(c echo.Context) error {
	token, ok := h.cookie(c, sessionCookie).Values["token"].(string)
	if !ok {
		return accounts.ErrNoSession
	}
	who, err := h.accounts.ResumeSession(c.Request().Context(), token)
	if err != nil {
		return err
	}
	actor, err := h.accounts.Actor(c.Request().Context(), who.User.ID, "")
	if err != nil {
		return err
	}
	c.Set(signInKey, who)
	c.Set(actorKey, actor)
	return nil
}

// signedIn is the zero value on a public route.
func signedIn(c echo.Context) accounts.SignIn {
	who, _ := c.Get(signInKey).(accounts.SignIn)
	return who
}

func (h *console) signOut(c echo.Context) error {
	if err := h.accounts.EndSession(c.Request().Context(), actorOf(c), signedIn(c).SessionID); err != nil {
		return err
	}
	if err := h.dropCookie(c, sessionCookie); err != nil {
		return err
	}
	return c.Redirect(http.StatusSeeOther, "/login")
}
