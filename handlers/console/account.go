package console

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"cairn/storage/accounts"
	"cairn/web"
)

var passwordFields = fieldsByError{
	accounts.ErrWrongPassword:   "current",
	accounts.ErrThrottled:       "current",
	accounts.ErrInvalidPassword: "password",
}

func (h *console) showAccount(c echo.Context) error {
	return h.renderAccount(c, http.StatusOK, web.Form{})
}

func (h *console) renderAccount(c echo.Context, status int, form web.Form) (err error) {
	ctx := c.Request().Context()
	page := web.Account{SignIn: signedIn(c), S3Endpoint: h.s3Endpoint(c)}
	if page.Sessions, err = h.accounts.Sessions(ctx, page.User.ID); err != nil {
		return err
	}
	if page.Keys, err = h.accounts.AccessKeys(ctx, page.User.ID); err != nil {
		return err
	}
	if factor, err := h.accounts.SecondFactorOf(ctx, page.User.ID); err == nil {
		page.SecondFactor = &factor
	} else if !errors.Is(err, accounts.ErrNoSecondFactor) {
		return err
	}
	return h.render(c, status, web.AccountPage(page, form))
}

func (h *console) changePassword(c echo.Context) error {
	err := h.accounts.ChangePassword(c.Request().Context(), signedIn(c), accounts.PasswordChange{
		Current: c.FormValue("current"), New: c.FormValue("password"), Address: c.RealIP(),
	})
	if form, status, ok := formWithError(c, err, passwordFields); ok {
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
