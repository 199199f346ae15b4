package console

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"cairn/storage/accounts"
	"cairn/web"
)

// The database has only a digest of a link's token. So that the page which shows a new link can be reloaded, the
// admin's browser keeps the token for a few minutes, in an encrypted cookie.
const (
	newLinkCookie  = "cairn_password_link"
	newLinkSeconds = 10 * 60
)

func (h *console) makePasswordLink(c echo.Context) error {
	token, err := h.accounts.MakePasswordLink(c.Request().Context(), actorOf(c), c.Param("id"))
	if err != nil {
		return err
	}
	return h.showNewPasswordLink(c, c.Param("id"), token, "The link is ready to send. Any earlier link has stopped working.")
}

func (h *console) showNewPasswordLink(c echo.Context, userID, token, notice string) error {
	cookie := h.cookie(c, newLinkCookie)
	cookie.Options.MaxAge = newLinkSeconds
	cookie.Values = map[any]any{"token": token, "session": signedIn(c).SessionID}
	if err := h.saveCookie(c, cookie); err != nil {
		return err
	}
	return h.redirect(c, web.UserURL(userID, ""), done(notice))
}

// fillPasswordLink adds the user's link to their page, with its address if this sign-in has just made it.
func (h *console) fillPasswordLink(c echo.Context, page *web.ManagedUser) error {
	links, err := h.accounts.PasswordLinks(c.Request().Context(), actorOf(c), page.User)
	if err != nil {
		return err
	}
	page.Link = links[page.ID]
	kept := h.cookie(c, newLinkCookie).Values
	if token, ok := kept["token"].(string); ok && kept["session"] == signedIn(c).SessionID && page.Link.HasToken(token) {
		page.LinkAddress = consoleAddress(c, web.SetPasswordURL(token))
	}
	return nil
}

func (h *console) revokePasswordLink(c echo.Context) error {
	err := h.accounts.RevokePasswordLink(c.Request().Context(), actorOf(c), c.Param("id"))
	return h.userChanged(c, err, web.UserURL(c.Param("id"), ""), "The link no longer works.")
}

// showSetPassword changes nothing, because mail and chat programs open the links in a message.
func (h *console) showSetPassword(c echo.Context) error {
	return h.renderSetPassword(c, http.StatusOK, typedForm(c))
}

func (h *console) renderSetPassword(c echo.Context, status int, form web.Form) error {
	user, err := h.accounts.UserOfPasswordLink(c.Request().Context(), c.FormValue("token"))
	if errors.Is(err, accounts.ErrPasswordLink) {
		return h.render(c, http.StatusForbidden, web.DeadPasswordLinkPage())
	}
	if err != nil {
		return err
	}
	return h.render(c, status, web.SetPasswordPage(user, form))
}

func (h *console) setPasswordByLink(c echo.Context) error {
	user, err := h.accounts.SetPasswordByLink(c.Request().Context(), c.FormValue("token"), c.Request().PostForm.Get("password"), c.RealIP())
	if form, status, ok := formWithError(c, err, fieldsByError{accounts.ErrInvalidPassword: "password", accounts.ErrPasswordLink: ""}); ok {
		return h.renderSetPassword(c, status, form)
	}
	if err != nil {
		return err
	}
	return h.startSession(c, user)
}
