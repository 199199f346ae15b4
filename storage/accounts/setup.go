package accounts

import (
	"context"
	"crypto/hmac"
	"encoding/hex"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/jmoiron/sqlx"
)

// SetupLifetime is how long a set-up token works.
const SetupLifetime = time.Hour

// NeedsSetup reports whether the server still lacks an admin.
func (s *Service) NeedsSetup(ctx context.Context) (bool, error) { return lacksAdmin(ctx, s.db) }

// SetupToken returns a token for the link that creates the first admin. It is
// signed, not stored, and stops working when it expires or an admin exists.
func (s *Service) SetupToken() string {
	return s.signSetup(strconv.FormatInt(s.now().Add(SetupLifetime).Unix(), 10))
}

func (s *Service) signSetup(expiry string) string {
	return expiry + "-" + hex.EncodeToString(s.deriveKey("set-up until " + expiry)[:16])
}

// CheckSetupToken returns ErrAlreadySetUp or ErrSetupLink unless token still works.
func (s *Service) CheckSetupToken(ctx context.Context, token string) error {
	return s.checkSetupToken(ctx, s.db, token)
}

func (s *Service) checkSetupToken(ctx context.Context, db sqlx.QueryerContext, token string) error {
	needed, err := lacksAdmin(ctx, db)
	if err != nil {
		return err
	}
	if !needed {
		return ErrAlreadySetUp
	}
	expiry, _, _ := strings.Cut(token, "-")
	seconds, err := strconv.ParseInt(expiry, 10, 64)
	if err != nil || !hmac.Equal([]byte(token), []byte(s.signSetup(expiry))) || s.now().Unix() >= seconds {
		return ErrSetupLink
	}
	return nil
}

// CompleteSetup creates the first admin. If several calls race, only one succeeds.
func (s *Service) CompleteSetup(ctx context.Context, token, address string, admin NewUser) (User, error) {
	// Check the token before taking the lock too, so that strangers cannot lock the users table.
	if err := s.CheckSetupToken(ctx, token); err != nil {
		return User{}, err
	}
	if admin.Password == "" {
		return User{}, ErrInvalidPassword
	}
	admin.Admin = true
	user, err := admin.checked(ctx)
	if err != nil {
		return User{}, err
	}
	err = s.change(ctx, user.actorAt(address), func(c *change) error {
		if err := c.lockUsers(ctx); err != nil {
			return err
		}
		if err := s.checkSetupToken(ctx, c, token); err != nil {
			return err
		}
		user.User, err = c.insertUser(ctx, user)
		return err
	})
	return user.User, err
}

func lacksAdmin(ctx context.Context, db sqlx.QueryerContext) (bool, error) {
	var lacking bool
	if err := sqlx.GetContext(ctx, db, &lacking, `SELECT NOT EXISTS (SELECT FROM users WHERE is_admin)`); err != nil {
		return false, fmt.Errorf("look for an admin: %w", err)
	}
	return lacking, nil
}
