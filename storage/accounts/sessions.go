package accounts

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"time"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/postgres"
)

// SessionLifetime is how long a sign-in lasts.
const SessionLifetime = 14 * 24 * time.Hour

// FreshSignIn is how long after signing in a user may do what cannot be undone.
const FreshSignIn = 5 * time.Minute

const (
	// lastSeenPrecision is how stale a time of last use may be. It keeps most requests from writing.
	lastSeenPrecision = 5 * time.Minute
	// maxSessions is how many sessions one user may have. A further sign-in ends the least recently used.
	maxSessions = 50
)

// Session is one browser's sign-in. Its ID is a digest of the secret token, so the ID cannot be used to
// resume it.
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
	// IsFresh is true if the user signed in within FreshSignIn.
	IsFresh bool
}

// ResumeSession returns the sign-in that a token belongs to. It asks the database each time, so that
// revoking a session takes effect at once.
func (s *Service) ResumeSession(ctx context.Context, token string) (SignIn, error) {
	id := digestOf(token)
	now := s.now()
	row, err := one[struct {
		User
		SignedInAt time.Time `db:"signed_in_at"`
		LastSeenAt time.Time `db:"last_seen_at"`
	}](ctx, s.db, ErrNoSession, `
		SELECT `+userColumns+`, sessions.created_at AS signed_in_at, last_seen_at FROM sessions JOIN users ON users.id = sessions.user_id
		WHERE sessions.id = $1 AND expires_at > $2 AND NOT disabled`, id, now)
	if err != nil {
		return SignIn{}, err
	}
	if now.Sub(row.LastSeenAt).Abs() > lastSeenPrecision {
		// As in noteKeyUse, this must not keep anyone from reading.
		_, _ = s.db.ExecContext(ctx, `UPDATE sessions SET last_seen_at = $2
			WHERE id = (SELECT id FROM sessions WHERE id = $1 FOR NO KEY UPDATE SKIP LOCKED) AND `+postgres.CommitLocally, id, now)
	}
	return SignIn{User: row.User, SessionID: id, IsFresh: now.Sub(row.SignedInAt).Abs() <= FreshSignIn}, nil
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

// EndSession revokes one of the actor's own sessions. Any other id changes nothing.
func (s *Service) EndSession(ctx context.Context, actor access.Actor, sessionID string) error {
	return s.change(ctx, actor, func(c *change) error {
		return c.apply(ctx, history.SessionEnded, actor.Name, `DELETE FROM sessions WHERE user_id = $1 AND id = $2`, actor.UserID, storable(sessionID))
	})
}

// dropExpiredSessions deletes expired sessions. It does not wait for a standby, so that a node can start
// while the standby is down.
func (s *Service) dropExpiredSessions(ctx context.Context) error {
	_, err := s.db.ExecContext(ctx, `DELETE FROM sessions
		WHERE id = ANY(ARRAY(SELECT id FROM sessions WHERE expires_at <= $1 FOR UPDATE SKIP LOCKED)) AND `+postgres.CommitLocally, s.now())
	if err != nil {
		return fmt.Errorf("drop expired sessions: %w", err)
	}
	return nil
}

func digestOf(text string) string {
	sum := sha256.Sum256([]byte(text))
	return hex.EncodeToString(sum[:])
}
