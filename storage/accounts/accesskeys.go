package accounts

import (
	"context"
	"crypto/rand"
	"encoding/base32"
	"fmt"
	"regexp"
	"strings"
	"time"
)

// maxAccessKeys bounds one user's list. Racing requests may pass it by a few.
const maxAccessKeys = 100

var (
	// Ids and secrets are as long as Amazon's, which some clients insist on,
	// and hold nothing that a shell or a URL would need quoted.
	keyIDPattern = regexp.MustCompile(`^CK[A-Z2-7]{18}$`)
	labelPattern = regexp.MustCompile(`^\P{Cc}{0,64}$`)
)

func newKeyID() string  { return "CK" + rand.Text()[:18] }
func newSecret() string { return strings.ToLower(base32.StdEncoding.EncodeToString(randomBytes(25))) }

// AccessKey describes a key that signs S3 requests, without its secret.
type AccessKey struct {
	ID        string    `db:"id"`
	Label     string    `db:"label"`
	CreatedAt time.Time `db:"created_at"`
	// LastUsedAt is when a request last named the key, to a few minutes; nil if none has.
	LastUsedAt *time.Time `db:"last_used_at"`
	// Unreadable means that the key was made under another key file, and cannot work.
	Unreadable bool `db:"-"`
}

// NewAccessKey describes a key to create.
type NewAccessKey struct {
	Label string
}

// CreateAccessKey returns the new key with its secret, which no list shows again.
func (s *Service) CreateAccessKey(ctx context.Context, userID string, wanted NewAccessKey) (Credential, error) {
	label := tidy(wanted.Label)
	if !labelPattern.MatchString(label) || label != storable(label) {
		return Credential{}, ErrInvalidLabel
	}
	user, err := s.UserByID(ctx, userID)
	if err != nil {
		return Credential{}, err
	}
	key := Credential{KeyID: newKeyID(), Secret: newSecret(), User: user}
	added, err := s.changeRows(ctx, `
		INSERT INTO access_keys (id, user_id, label, sealed_secret, created_at)
		SELECT $1, $2, $3, $4, $5 WHERE (SELECT count(*) FROM access_keys WHERE user_id = $2) < $6`,
		key.KeyID, userID, label, s.secrets.seal(key.KeyID, key.Secret), s.now(), maxAccessKeys)
	if err != nil {
		return Credential{}, fmt.Errorf("create access key: %w", err)
	}
	if added == 0 {
		return Credential{}, ErrTooManyKeys
	}
	return key, nil
}

// AccessKeys lists a user's keys, the newest first.
func (s *Service) AccessKeys(ctx context.Context, userID string) ([]AccessKey, error) {
	return s.selectAccessKeys(ctx, `WHERE user_id = $1 ORDER BY created_at DESC, id`, userID)
}

// UnreadableAccessKeys counts everyone's keys that were made under another key file.
func (s *Service) UnreadableAccessKeys(ctx context.Context) (count int, err error) {
	keys, err := s.selectAccessKeys(ctx, "")
	for _, key := range keys {
		if key.Unreadable {
			count++
		}
	}
	return count, err
}

func (s *Service) selectAccessKeys(ctx context.Context, clauses string, args ...any) ([]AccessKey, error) {
	var rows []struct {
		AccessKey
		Sealed []byte `db:"sealed_secret"`
	}
	err := s.db.SelectContext(ctx, &rows, `SELECT id, label, created_at, last_used_at, sealed_secret FROM access_keys `+clauses, args...)
	if err != nil {
		return nil, fmt.Errorf("list access keys: %w", err)
	}
	keys := make([]AccessKey, len(rows))
	for i, row := range rows {
		keys[i] = row.AccessKey
		keys[i].Unreadable = !s.secrets.opens(row.ID, row.Sealed)
	}
	return keys, nil
}

// RevokeAccessKey removes one of the user's own keys. It stops working at once
// in this process, and within a second in others.
func (s *Service) RevokeAccessKey(ctx context.Context, userID, keyID string) error {
	defer s.keyCache.forget()
	removed, err := s.changeRows(ctx, `DELETE FROM access_keys WHERE user_id = $1 AND id = $2`, userID, storable(keyID))
	if err != nil {
		return fmt.Errorf("revoke access key: %w", err)
	}
	if removed == 0 {
		return ErrNoSuchAccessKey
	}
	return nil
}

func (s *Service) changeRows(ctx context.Context, statement string, args ...any) (int64, error) {
	result, err := s.db.ExecContext(ctx, statement, args...)
	if err != nil {
		return 0, err
	}
	return result.RowsAffected()
}
