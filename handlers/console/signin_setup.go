package console

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"cairn/storage/accounts"
	"cairn/web"
)

var newUserFields = fieldsByError{
	accounts.ErrInvalidName:     "name",
	accounts.ErrNameTaken:       "name",
	accounts.ErrInvalidEmail:    "email",
	accounts.ErrEmailTaken:      "email",
	accounts.ErrInvalidPassword: "password",
}

// SetupPath returns the path of the link that creates the first admin.
func SetupPath(token string) string { return "/setup?token=" + token }

func (h *console) showSetup(c echo.Context) error {
	if err := h.accounts.CheckSetupToken(c.Request().Context(), c.FormValue("token")); err != nil {
		return err
	}
	return h.render(c, http.StatusOK, web.SetupPage(typedForm(c)))
}

func (h *console) completeSetup(c echo.Context) error {
	admin, err := h.accounts.CompleteSetup(c.Request().Context(), c.FormValue("token"), c.RealIP(), accounts.NewUser{
		Name: c.FormValue("name"), Email: c.FormValue("email"), Password: c.FormValue("password"),
	})
	if form, status, ok := formWithError(c, err, newUserFields); ok {
		return h.render(c, status, web.SetupPage(form))
	}
	if err != nil {
		return err
	}
	return h.startSession(c, admin)
}
