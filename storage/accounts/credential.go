package accounts

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
)

// Credential is what is needed to check a request's signature, and whose it is.
type Credential struct {
	KeyID, Secret string
	User          User
}

// Credential returns ErrNoSuchAccessKey also for a malformed id or a disabled
// user. Its answer is less than a second old.
func (s *Service) Credential(ctx context.Context, keyID string) (Credential, error) {
	return s.keyCache.get(s.now(), keyID, func() (Credential, error) { return s.loadCredential(ctx, keyID) })
}

func (s *Service) loadCredential(ctx context.Context, keyID string) (Credential, error) {
	if !keyIDPattern.MatchString(keyID) {
		return Credential{}, ErrNoSuchAccessKey
	}
	var row struct {
		User
		Sealed     []byte       `db:"sealed_secret"`
		LastUsedAt sql.NullTime `db:"last_used_at"`
	}
	err := s.db.GetContext(ctx, &row, `
		SELECT `+userColumns+`, sealed_secret, last_used_at FROM access_keys JOIN users ON users.id = user_id
		WHERE access_keys.id = $1 AND NOT disabled`, keyID)
	if errors.Is(err, sql.ErrNoRows) {
		return Credential{}, ErrNoSuchAccessKey
	}
	if err != nil {
		return Credential{}, fmt.Errorf("find access key: %w", err)
	}
	secret, err := s.secrets.open(keyID, row.Sealed)
	if err != nil {
		return Credential{}, fmt.Errorf("access key %s: %w", keyID, err)
	}
	if now := s.now(); now.Sub(row.LastUsedAt.Time) >= lastSeenPrecision {
		// A database that cannot be written must not keep anyone from reading.
		_, _ = s.db.ExecContext(ctx, `UPDATE access_keys SET last_used_at = $2 WHERE id = $1`, keyID, now)
	}
	return Credential{KeyID: keyID, Secret: secret, User: row.User}, nil
}
