package accounts

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"database/sql"
	"encoding/hex"
	"errors"
	"fmt"
	"time"
)

// SessionLifetime is how long a sign-in lasts.
const SessionLifetime = 14 * 24 * time.Hour

const (
	// lastSeenPrecision keeps most requests from writing.
	lastSeenPrecision = 5 * time.Minute
	// maxSessions bounds one user's list; a new sign-in ends the least used.
	maxSessions = 50
)

// Session is one browser's sign-in. Its ID names it but cannot resume it.
type Session struct {
	ID         string    `db:"id"`
	Address    string    `db:"address"`
	UserAgent  string    `db:"user_agent"`
	CreatedAt  time.Time `db:"created_at"`
	LastSeenAt time.Time `db:"last_seen_at"`
}

// SignIn is the user behind a live session.
type SignIn struct {
	User      User
	SessionID string
}

// StartSession returns the secret token that resumes the new session.
func (s *Service) StartSession(ctx context.Context, userID, address, userAgent string) (string, error) {
	token, now := rand.Text(), s.now()
	_, err := s.db.ExecContext(ctx, `
		WITH surplus AS (
			DELETE FROM sessions WHERE id IN (
				SELECT id FROM sessions WHERE user_id = $2 ORDER BY last_seen_at DESC OFFSET $7))
		INSERT INTO sessions (id, user_id, address, user_agent, created_at, last_seen_at, expires_at)
		VALUES ($1, $2, $3, left($4, 400), $5, $5, $6)`,
		digestOf(token), userID, storable(address), storable(userAgent), now, now.Add(SessionLifetime), maxSessions-1)
	if err != nil {
		return "", fmt.Errorf("start session: %w", err)
	}
	return token, nil
}

// ResumeSession asks the database each time, so that revoking takes effect at once.
func (s *Service) ResumeSession(ctx context.Context, token string) (SignIn, error) {
	id, now := digestOf(token), s.now()
	var user User
	err := s.db.GetContext(ctx, &user, `
		WITH seen AS (UPDATE sessions SET last_seen_at = $2 WHERE id = $1 AND last_seen_at < $3)
		SELECT `+userColumns+` FROM sessions JOIN users ON users.id = sessions.user_id
		WHERE sessions.id = $1 AND expires_at > $2 AND NOT disabled`, id, now, now.Add(-lastSeenPrecision))
	if errors.Is(err, sql.ErrNoRows) {
		return SignIn{}, ErrNoSession
	}
	if err != nil {
		return SignIn{}, fmt.Errorf("resume session: %w", err)
	}
	return SignIn{User: user, SessionID: id}, nil
}

// Sessions lists a user's live sessions, the most recently used first.
func (s *Service) Sessions(ctx context.Context, userID string) ([]Session, error) {
	var sessions []Session
	err := s.db.SelectContext(ctx, &sessions, `
		SELECT id, address, user_agent, created_at, last_seen_at FROM sessions
		WHERE user_id = $1 AND expires_at > $2 ORDER BY last_seen_at DESC`, userID, s.now())
	if err != nil {
		return nil, fmt.Errorf("list sessions: %w", err)
	}
	return sessions, nil
}

// EndSession revokes one of the user's own sessions. Any other id changes nothing.
func (s *Service) EndSession(ctx context.Context, userID, sessionID string) error {
	_, err := s.db.ExecContext(ctx, `DELETE FROM sessions WHERE user_id = $1 AND id = $2`, userID, storable(sessionID))
	if err != nil {
		return fmt.Errorf("end session: %w", err)
	}
	return nil
}

func (s *Service) dropExpiredSessions(ctx context.Context) error {
	if _, err := s.db.ExecContext(ctx, `DELETE FROM sessions WHERE expires_at <= $1`, s.now()); err != nil {
		return fmt.Errorf("drop expired sessions: %w", err)
	}
	return nil
}

func digestOf(text string) string {
	sum := sha256.Sum256([]byte(text))
	return hex.EncodeToString(sum[:])
}
