package console

import (
	"github.com/labstack/echo/v4"

	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/storage/errs"
)

// reauthenticated returns the actor for a change that cannot be undone. It fails with errs.SignInRequired unless
// they have only just signed in, and then with accounts.ErrCodeNeeded if they have a second factor and gave no code.
func reauthenticated(c echo.Context) (access.Actor, error) {
	actor, who := actorOf(c), signedIn(c)
	switch {
	case !who.IsFresh:
		return actor, errs.SignInRequired
	case who.User.HasSecondFactor && !actor.SecondFactor:
		return actor, accounts.ErrCodeNeeded
	}
	actor.Reauthenticated = true
	return actor, nil
}
