package accounts

import (
	"context"
	"crypto/hmac"
	"crypto/rand"
	"encoding/hex"
	"strconv"
	"strings"
	"time"

	"cairn/storage/history"
)

// ChallengeLifetime is how long someone who has given their password has to give a code.
const ChallengeLifetime = 10 * time.Minute

// StartSession signs in a user who has proved who they are, and returns the secret
// token that resumes the session. If the user has a second factor, it returns ErrCodeNeeded instead.
func (s *Service) StartSession(ctx context.Context, userID, address, userAgent string) (token string, err error) {
	user, err := loadUser(ctx, s.db, userID)
	if err != nil {
		return "", err
	}
	if user.HasSecondFactor {
		return "", ErrCodeNeeded
	}
	token = rand.Text()
	if err := s.changeToSignIn(ctx, user.actorAt(address), func(c *change) error { return c.insertSession(ctx, token, userAgent) }); err != nil {
		return "", err
	}
	return token, nil
}

// Challenge returns a token which says that only the user's code is still missing.
// It is signed, not stored, and stops working when it expires or the password changes.
func (s *Service) Challenge(ctx context.Context, userID string) (string, error) {
	return s.signChallenge(ctx, userID, strconv.FormatInt(s.now().Add(ChallengeLifetime).Unix(), 10))
}

func (s *Service) signChallenge(ctx context.Context, userID, expiry string) (string, error) {
	hash, err := one[string](ctx, s.db, ErrNoSession, `SELECT password_hash FROM users WHERE id = $1 AND NOT disabled`, storable(userID))
	claim := userID + "-" + expiry
	return claim + "-" + hex.EncodeToString(s.deriveKey("challenge "+claim+" "+hash)), err
}

// AnswerChallenge is StartSession for a user with a second factor. It takes a recovery code too.
func (s *Service) AnswerChallenge(ctx context.Context, challenge, code, address, userAgent string) (token string, err error) {
	user, err := s.challenged(ctx, challenge)
	if err != nil {
		return "", err
	}
	token = rand.Text()
	err = s.withCode(ctx, user.actorAt(address), proof{code: code, orRecovery: true, signsIn: true}, func(c *change) error {
		return c.insertSession(ctx, token, userAgent)
	})
	if err != nil {
		return "", err
	}
	return token, nil
}

func (s *Service) challenged(ctx context.Context, challenge string) (User, error) {
	userID, rest, _ := strings.Cut(challenge, "-")
	expiry, _, _ := strings.Cut(rest, "-")
	want, err := s.signChallenge(ctx, userID, expiry)
	if err != nil {
		return User{}, err
	}
	seconds, err := strconv.ParseInt(expiry, 10, 64)
	if err != nil || !hmac.Equal([]byte(challenge), []byte(want)) || s.now().Unix() >= seconds {
		return User{}, ErrNoSession
	}
	return loadUser(ctx, s.db, userID)
}

func (c *change) insertSession(ctx context.Context, token, userAgent string) error {
	// The row lock keeps this from racing with the user being disabled, which ends every session.
	if _, err := one[string](ctx, c, ErrUserDisabled, `SELECT id FROM users WHERE id = $1 AND NOT disabled FOR SHARE`, c.actor.UserID); err != nil {
		return err
	}
	now := c.clock.Now()
	return c.apply(ctx, history.SessionStarted, c.actor.Name, `
		WITH surplus AS (
			DELETE FROM sessions WHERE id IN (
				SELECT id FROM sessions WHERE user_id = $2 ORDER BY last_seen_at DESC OFFSET $7))
		INSERT INTO sessions (id, user_id, address, user_agent, created_at, last_seen_at, expires_at)
		VALUES ($1, $2, $3, left($4, 400), $5, $5, $6)`,
		digestOf(token), c.actor.UserID, storable(c.actor.Address), storable(userAgent), now, now.Add(SessionLifetime), maxSessions-1)
}
