package console

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"cairn/storage/accounts"
	"cairn/web"
)

var passwordFields = fields{
	accounts.ErrWrongPassword:   "current",
	accounts.ErrThrottled:       "current",
	accounts.ErrInvalidPassword: "password",
}

func (h *console) showAccount(c echo.Context) error {
	return h.renderAccount(c, http.StatusOK, web.Form{})
}

func (h *console) renderAccount(c echo.Context, status int, form web.Form) error {
	sessions, err := h.accounts.Sessions(c.Request().Context(), signedIn(c).User.ID)
	if err != nil {
		return err
	}
	keys, err := h.accounts.AccessKeys(c.Request().Context(), signedIn(c).User.ID)
	if err != nil {
		return err
	}
	return h.render(c, status, web.AccountPage(signedIn(c), sessions, keys, h.s3Endpoint(c), form))
}

func (h *console) changePassword(c echo.Context) error {
	err := h.accounts.ChangePassword(c.Request().Context(), signedIn(c), accounts.PasswordChange{
		Current: c.FormValue("current"), New: c.FormValue("password"), Address: c.RealIP(),
	})
	if form, status, ok := blame(c, err, passwordFields); ok {
		return h.renderAccount(c, status, form)
	}
	if err != nil {
		return err
	}
	return h.redirect(c, "/account", done("Your password is changed, and you are signed out everywhere else."))
}

func (h *console) endOtherSession(c echo.Context) error {
	if err := h.accounts.EndSession(c.Request().Context(), actorOf(c), c.FormValue("session")); err != nil {
		return err
	}
	return h.redirect(c, "/account", done("That browser is signed out."))
}
