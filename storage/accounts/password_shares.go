package accounts

import (
	"context"
	"time"
	"unicode/utf8"
)

// minSharePasswordLength is below that of an account's password, since whoever guesses needs the link as well.
const minSharePasswordLength = 6

// The refusals of a share link's password.
const (
	ErrInvalidSharePassword Error = "a link's password must have 6 to 256 characters"
	ErrWrongSharePassword   Error = "that is not this link's password"
)

// SharePasswords hashes and checks the passwords of share links, as Service does those of accounts.
// It counts guesses apart from sign-ins, so that a visitor who mistypes locks nobody at their address out.
type SharePasswords struct {
	now     func() time.Time
	guesses *throttle
}

// NewSharePasswords returns one that has counted no guesses.
func NewSharePasswords(now func() time.Time) *SharePasswords {
	return &SharePasswords{now: now, guesses: newThrottle()}
}

// Hash returns what to store in place of a password.
func (p *SharePasswords) Hash(ctx context.Context, password string) (string, error) {
	if length := utf8.RuneCountInString(password); length < minSharePasswordLength || length > maxPasswordLength {
		return "", ErrInvalidSharePassword
	}
	return saltAndHash(ctx, password)
}

// Check refuses a wrong password. Guesses are throttled by link and by the address that they come from.
func (p *SharePasswords) Check(ctx context.Context, shareID, hash, password, address string) error {
	who := guessers(shareID, address)
	if !p.guesses.charge(p.now(), who) {
		return ErrThrottled
	}
	matches, err := passwordMatches(ctx, hash, password)
	if err != nil {
		return err
	}
	if !matches {
		return ErrWrongSharePassword
	}
	p.guesses.refund(who)
	return nil
}
