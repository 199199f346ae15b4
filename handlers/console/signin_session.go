package console

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"cairn/storage/accounts"
)

const (
	sessionCookie = "cairn_session"
	signInKey     = "sign-in"
	actorKey      = "actor"
)

func (h *console) finishSignIn(c echo.Context, token, next string) error {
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

// signedIn returns the request's user and session. On a public route it returns the zero value.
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
