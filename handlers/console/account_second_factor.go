package console

import (
	"maps"
	"net/http"

	"github.com/labstack/echo/v4"

	"cairn/storage/accounts"
	"cairn/web"
)

var codeRefusals = fieldsByError{
	accounts.ErrCodeNeeded:       "code",
	accounts.ErrWrongCode:        "code",
	accounts.ErrCodeUsed:         "code",
	accounts.ErrCodesThrottled:   "code",
	accounts.ErrFactorUnreadable: "code",
}

func (h *console) showEnrolment(c echo.Context) error {
	return h.renderEnrolment(c, http.StatusOK, web.Form{})
}

// renderEnrolment keeps the secret that a refused form carried, since the user's authenticator app has stored it
// already.
func (h *console) renderEnrolment(c echo.Context, status int, form web.Form) error {
	seed, err := h.accounts.SeedFor(c.Request().Context(), signedIn(c).User.Name, c.Request().PostForm.Get("secret"))
	if err != nil {
		return err
	}
	image, err := web.NewQRCode(seed.URL)
	if err != nil {
		return err
	}
	return h.render(c, status, web.EnrolmentPage(signedIn(c).User, seed, image, form))
}

// enrolSecondFactor answers with the page itself: a redirect would have to keep the recovery codes somewhere.
func (h *console) enrolSecondFactor(c echo.Context) error {
	typed := c.Request().PostForm
	enrolled, err := h.accounts.EnrolSecondFactor(c.Request().Context(), actorOf(c), accounts.Enrolment{
		Secret: typed.Get("secret"), NewCode: typed.Get("new-code"), CurrentCode: typed.Get("code"), Password: typed.Get("current"),
	})
	where := fieldsByError{accounts.ErrWrongNewCode: "new-code"}
	maps.Copy(where, codeRefusals)
	maps.Copy(where, passwordFields)
	if form, status, ok := formWithError(c, err, where); ok {
		return h.renderEnrolment(c, status, form)
	}
	if err != nil {
		return err
	}
	return h.render(c, http.StatusOK, web.RecoveryCodesPage(enrolled.RecoveryCodes))
}

func (h *console) removeSecondFactor(c echo.Context) error {
	err := h.accounts.RemoveSecondFactor(c.Request().Context(), actorOf(c), c.Request().PostForm.Get("code"))
	if form, status, ok := formWithError(c, err, codeRefusals); ok {
		return h.renderAccount(c, status, form)
	}
	if err != nil {
		return err
	}
	return h.redirect(c, "/account", done("Two-factor sign-in is off."))
}
