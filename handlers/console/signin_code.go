package console

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"cairn/storage/accounts"
	"cairn/web"
)

const (
	challengeCookie = "cairn_challenge"
	// longestNext keeps the page to return to within what a cookie holds.
	longestNext = 1500
)

// holdSignIn keeps the secret of a sign-in that is half done, and where it is to lead.
func (h *console) holdSignIn(c echo.Context, name, secret, next string) error {
	if len(next) > longestNext {
		next = ""
	}
	cookie := h.cookie(c, name)
	cookie.Options.MaxAge = int(accounts.ChallengeLifetime.Seconds())
	cookie.Values = map[any]any{"secret": secret, "next": next}
	return h.saveCookie(c, cookie)
}

func (h *console) heldSignIn(c echo.Context, name string) (secret, next string) {
	values := h.cookie(c, name).Values
	secret, _ = values["secret"].(string)
	next, _ = values["next"].(string)
	return secret, next
}

func (h *console) askForSignInCode(c echo.Context, user accounts.User) error {
	challenge, err := h.accounts.Challenge(c.Request().Context(), user.ID)
	if err != nil {
		return err
	}
	if err := h.holdSignIn(c, challengeCookie, challenge, c.FormValue("next")); err != nil {
		return err
	}
	return c.Redirect(http.StatusSeeOther, "/login/code")
}

func (h *console) showSignInCode(c echo.Context) error {
	if challenge, _ := h.heldSignIn(c, challengeCookie); challenge == "" {
		return c.Redirect(http.StatusSeeOther, "/login")
	}
	return h.render(c, http.StatusOK, web.SignInCodePage(web.Form{}))
}

func (h *console) signInWithCode(c echo.Context) error {
	challenge, next := h.heldSignIn(c, challengeCookie)
	token, err := h.accounts.AnswerChallenge(c.Request().Context(), challenge, c.Request().PostForm.Get("code"), c.RealIP(), c.Request().UserAgent())
	if form, status, ok := blame(c, err, codeRefusals); ok {
		return h.render(c, status, web.SignInCodePage(form))
	}
	if errors.Is(err, accounts.ErrNoSession) || errors.Is(err, accounts.ErrNoSecondFactor) {
		return h.refuseSignIn(c, errStaleAttempt)
	}
	if err != nil {
		return err
	}
	if err := h.dropCookie(c, challengeCookie); err != nil {
		return err
	}
	return h.enter(c, token, next)
}
