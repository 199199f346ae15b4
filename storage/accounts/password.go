package accounts

import (
	"context"
	"errors"

	"cairn/storage/access"
	"cairn/storage/history"
)

// Authenticate checks a name or e-mail address and its password. Wrong guesses
// are throttled by account and by the address they come from.
func (s *Service) Authenticate(ctx context.Context, login, password, address string) (User, error) {
	found, err := s.findCredentials(ctx, login)
	if err != nil && !errors.Is(err, ErrNoSuchUser) {
		return User{}, err
	}
	account := found.ID
	if account == "" {
		account = digestOf(fold(login))
	}
	who := guessers(account, address)
	if !s.guesses.charge(s.now(), who) {
		return User{}, ErrThrottled
	}
	matches, err := passwordMatches(ctx, found.PasswordHash, password)
	if err != nil {
		return User{}, err
	}
	if !matches || found.Disabled {
		return User{}, ErrBadCredentials
	}
	s.guesses.refund(who)
	return found.User, nil
}

// PasswordChange is a signed-in user's request for a new password.
type PasswordChange struct {
	Current, New string
	Address      string
}

// ChangePassword sets a user's own password, and ends all their sign-ins except the given one.
func (s *Service) ChangePassword(ctx context.Context, signedIn SignIn, request PasswordChange) error {
	user := signedIn.User
	// Someone who signs in only through the identity provider cannot add a password. Otherwise a stolen sign-in
	// could keep the account after the provider had shut it.
	if !user.HasPassword {
		return ErrWrongPassword
	}
	if err := s.confirmPassword(ctx, user, request.Current, request.Address); err != nil {
		return err
	}
	hash, err := hashPassword(ctx, request.New)
	if err != nil {
		return err
	}
	return s.change(ctx, user.actorAt(request.Address), func(c *change) error { return c.setPassword(ctx, user, hash, signedIn.SessionID) })
}

// confirmPassword asks a signed-in user for their password again, if they have one.
func (s *Service) confirmPassword(ctx context.Context, user User, password, address string) error {
	if !user.HasPassword {
		return nil
	}
	_, err := s.Authenticate(ctx, user.Name, password, address)
	if errors.Is(err, ErrBadCredentials) {
		return ErrWrongPassword
	}
	return err
}

// ResetPassword lets an admin set someone else's password, and signs that user out everywhere.
func (s *Service) ResetPassword(ctx context.Context, actor access.Actor, userID, password string) error {
	if !access.Administers(actor) {
		return ErrNotAdmin
	}
	hash, err := hashPassword(ctx, password)
	if err != nil {
		return err
	}
	return s.administerSignIn(ctx, actor, userID, func(c *change, user User) error { return c.setPassword(ctx, user, hash, "") })
}

// setPasswordSQL also ends the user's link, and their sign-ins except the one with the id $2.
const setPasswordSQL = `
	WITH ended AS (DELETE FROM sessions WHERE user_id = $1 AND id <> $2), spent AS (DELETE FROM password_links WHERE user_id = $1)
	UPDATE users SET password_hash = $3 WHERE id = $1`

func (c *change) setPassword(ctx context.Context, user User, hash, keptSession string) error {
	return c.apply(ctx, history.PasswordChanged, user.Name, setPasswordSQL, user.ID, keptSession, hash)
}
