package accounts

import (
	"context"
	"errors"
	"fmt"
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

// ChangePassword also ends every sign-in of that user but the given one.
func (s *Service) ChangePassword(ctx context.Context, signedIn SignIn, change PasswordChange) error {
	_, err := s.Authenticate(ctx, signedIn.User.Name, change.Current, change.Address)
	if errors.Is(err, ErrBadCredentials) {
		return ErrWrongPassword
	}
	if err != nil {
		return err
	}
	hash, err := hashPassword(ctx, change.New)
	if err != nil {
		return err
	}
	_, err = s.db.ExecContext(ctx, `
		WITH ended AS (DELETE FROM sessions WHERE user_id = $1 AND id <> $2)
		UPDATE users SET password_hash = $3 WHERE id = $1`, signedIn.User.ID, signedIn.SessionID, hash)
	if err != nil {
		return fmt.Errorf("change password: %w", err)
	}
	return nil
}
