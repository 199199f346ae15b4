package console

import (
	"errors"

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

// reauthenticatedIfNeeded makes a change that needs a fresh sign-in only in some cases, which the store decides.
// If the store refuses for lack of one, the error is that of reauthenticated, and so says what is missing.
func reauthenticatedIfNeeded(c echo.Context, change func(access.Actor) error) error {
	actor, missing := reauthenticated(c)
	err := change(actor)
	if errors.Is(err, errs.SignInRequired) {
		return missing
	}
	return err
}
