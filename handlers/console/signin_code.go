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
	// longestNext limits the address to return to after signing in, so that it fits in a cookie.
	longestNext = 1500
)

// savePendingSignIn stores in a cookie the secret of an unfinished sign-in, and the address to go to afterwards.
func (h *console) savePendingSignIn(c echo.Context, name, secret, next string) error {
	if len(next) > longestNext {
		next = ""
	}
	cookie := h.cookie(c, name)
	cookie.Options.MaxAge = int(accounts.ChallengeLifetime.Seconds())
	cookie.Values = map[any]any{"secret": secret, "next": next}
	return h.saveCookie(c, cookie)
}

func (h *console) pendingSignIn(c echo.Context, name string) (secret, next string) {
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
	if err := h.savePendingSignIn(c, challengeCookie, challenge, c.FormValue("next")); err != nil {
		return err
	}
	return c.Redirect(http.StatusSeeOther, "/login/code")
}

func (h *console) showSignInCode(c echo.Context) error {
	if challenge, _ := h.pendingSignIn(c, challengeCookie); challenge == "" {
		return c.Redirect(http.StatusSeeOther, "/login")
	}
	return h.render(c, http.StatusOK, web.SignInCodePage(web.Form{}))
}

func (h *console) signInWithCode(c echo.Context) error {
	challenge, next := h.pendingSignIn(c, challengeCookie)
	token, err := h.accounts.AnswerChallenge(c.Request().Context(), challenge, c.Request().PostForm.Get("code"), c.RealIP(), c.Request().UserAgent())
	if form, status, ok := formWithError(c, err, codeRefusals); ok {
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
	return h.finishSignIn(c, token, next)
}
