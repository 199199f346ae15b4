package accounts

import (
	"context"
	"fmt"

	"cairn/storage/postgres"
)

// Credential is what is needed to check a request's signature, and whose it is.
type Credential struct {
	KeyID, Secret string
	User          User
}

// Credential returns an access key's secret and user, or an error that says why the key does not work. A
// malformed id or a disabled user gives ErrNoSuchAccessKey. The answer is cached for less than a second.
func (s *Service) Credential(ctx context.Context, keyID string) (Credential, error) {
	key, err := s.workingKey(ctx, keyID)
	if err != nil {
		return Credential{}, err
	}
	return s.secretCache.get(s.now(), keyID, func() (Credential, error) { return s.loadCredential(ctx, key) })
}

func (s *Service) workingKey(ctx context.Context, keyID string) (AccessKey, error) {
	key, err := s.KeyByID(ctx, keyID)
	switch {
	case err != nil:
		return AccessKey{}, err
	case key.Disabled:
		return AccessKey{}, ErrKeyDisabled
	case key.Expired(s.now()):
		return AccessKey{}, ErrKeyExpired
	}
	return key, nil
}

func (s *Service) loadCredential(ctx context.Context, key AccessKey) (Credential, error) {
	row, err := one[struct {
		User
		Sealed []byte `db:"sealed_secret"`
	}](ctx, s.db, ErrNoSuchAccessKey, `
		SELECT `+userColumns+`, sealed_secret FROM access_keys JOIN users ON users.id = user_id
		WHERE access_keys.id = $1 AND NOT users.disabled`, key.ID)
	if err != nil {
		return Credential{}, err
	}
	secret, err := s.secrets.open(key.ID, row.Sealed)
	if err != nil {
		return Credential{}, fmt.Errorf("access key %s: %w", key.ID, err)
	}
	s.noteKeyUse(ctx, key)
	return Credential{KeyID: key.ID, Secret: secret, User: row.User}, nil
}

// noteKeyUse records when a key was last used. It waits for no lock and no standby, and ignores a failure,
// because a database that cannot be written must not keep anyone from reading.
func (s *Service) noteKeyUse(ctx context.Context, key AccessKey) {
	now := s.now()
	if key.LastUsedAt != nil && now.Sub(*key.LastUsedAt).Abs() < lastSeenPrecision {
		return
	}
	_, _ = s.db.ExecContext(ctx, `UPDATE access_keys SET last_used_at = $2
		WHERE id = (SELECT id FROM access_keys WHERE id = $1 FOR NO KEY UPDATE SKIP LOCKED) AND `+postgres.CommitLocally, key.ID, now)
}
