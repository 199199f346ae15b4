package accounts

import (
	"context"
	"crypto/rand"
	"fmt"
	"time"

	"cairn/storage/postgres"
)

const (
	// KeptPageLifetime is how long a kept page can be opened.
	KeptPageLifetime = 10 * time.Minute
	// MaxKeptPageBytes is the size of the largest page that can be kept.
	MaxKeptPageBytes = 1 << 20
	// maxKeptPages is how many pages one session keeps. A further one replaces the oldest.
	maxKeptPages = 20
)

// The errors of kept pages.
const (
	ErrNoKeptPage       Error = "that page is no longer kept"
	ErrKeptPageTooLarge Error = "the page is too large to keep"
)

// KeptPage is the answer to a form, kept so that a browser can ask for it again without sending the form again.
type KeptPage struct {
	Status int
	HTML   string
}

// KeepPage stores a page for one session, and returns the token that opens it. The token is not stored, and the page
// cannot be read without it.
func (s *Service) KeepPage(ctx context.Context, sessionID string, page KeptPage) (token string, err error) {
	if len(page.HTML) > MaxKeptPageBytes {
		return "", ErrKeptPageTooLarge
	}
	token = rand.Text()
	sealer, err := newSealer([]byte(token))
	if err != nil {
		return "", err
	}
	_, err = s.db.ExecContext(ctx, `
		WITH dropped AS (
			DELETE FROM kept_pages WHERE id = ANY(
				ARRAY(SELECT id FROM kept_pages WHERE expires_at <= $5 FOR UPDATE SKIP LOCKED) ||
				ARRAY(SELECT id FROM kept_pages WHERE session_id = $2 ORDER BY expires_at DESC OFFSET $7 FOR UPDATE SKIP LOCKED)))
		INSERT INTO kept_pages (id, session_id, status, sealed, expires_at)
		SELECT $1, $2, $3, $4, $6 WHERE `+postgres.CommitLocally,
		digestOf(token), sessionID, page.Status, sealer.seal(sessionID, page.HTML), s.now(), s.now().Add(KeptPageLifetime), maxKeptPages-1)
	if err != nil {
		return "", fmt.Errorf("keep a page: %w", err)
	}
	return token, nil
}

// OpenKeptPage returns a page that was kept for this session.
func (s *Service) OpenKeptPage(ctx context.Context, sessionID, token string) (KeptPage, error) {
	row, err := one[struct {
		Status int    `db:"status"`
		Sealed []byte `db:"sealed"`
	}](ctx, s.db, ErrNoKeptPage, `SELECT status, sealed FROM kept_pages WHERE id = $1 AND session_id = $2 AND expires_at > $3`,
		digestOf(token), sessionID, s.now())
	if err != nil {
		return KeptPage{}, err
	}
	sealer, err := newSealer([]byte(token))
	if err != nil {
		return KeptPage{}, err
	}
	html, err := sealer.open(sessionID, row.Sealed)
	return KeptPage{Status: row.Status, HTML: html}, err
}
