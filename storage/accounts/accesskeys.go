package accounts

import (
	"context"
	"encoding/json"
	"fmt"
	"strings"
	"time"

	"cairn/storage/access"
)

// AccessKey describes a key that signs S3 requests, without its secret.
type AccessKey struct {
	ID        string        `db:"id"`
	UserID    string        `db:"user_id"`
	UserName  string        `db:"user_name"`
	Label     string        `db:"label"`
	Limits    access.Limits `db:"-"`
	Disabled  bool          `db:"disabled"`
	CreatedAt time.Time     `db:"created_at"`
	// ExpiresAt is nil for a key that works until it is revoked.
	ExpiresAt *time.Time `db:"expires_at"`
	// LastUsedAt is when a request last named the key, to within a few minutes. It is nil if none has.
	LastUsedAt *time.Time `db:"last_used_at"`
	// Unreadable means that the key was made under another key file, and cannot work.
	Unreadable bool `db:"-"`
}

// Expired reports whether the key's time has run out.
func (k AccessKey) Expired(now time.Time) bool {
	return k.ExpiresAt != nil && !now.Before(*k.ExpiresAt)
}

// Scope says what the key may do.
func (k AccessKey) Scope() string {
	rights := "full access"
	buckets := "all buckets"
	if k.Limits.ReadOnly {
		rights = "read only"
	} else if k.Limits.CannotDestroy {
		rights = "cannot destroy"
	}
	if len(k.Limits.Buckets) > 0 {
		buckets = strings.Join(k.Limits.Buckets, ", ")
	}
	return rights + " in " + buckets
}

func (k AccessKey) describe() string {
	if k.Label == "" {
		return k.ID + " of " + k.UserName
	}
	return k.ID + " (" + k.Label + ") of " + k.UserName
}

// AccessKeys lists a user's keys, the newest first.
func (s *Service) AccessKeys(ctx context.Context, userID string) ([]AccessKey, error) {
	return s.selectAccessKeys(ctx, `WHERE user_id = $1 ORDER BY k.created_at DESC, k.id`, userID)
}

// KeyByID returns an access key, even a disabled or expired one. The answer is cached for less than a second.
func (s *Service) KeyByID(ctx context.Context, keyID string) (AccessKey, error) {
	return s.keyCache.get(s.now(), keyID, func() (AccessKey, error) {
		if !keyIDPattern.MatchString(keyID) {
			return AccessKey{}, ErrNoSuchAccessKey
		}
		keys, err := s.selectAccessKeys(ctx, `WHERE k.id = $1`, keyID)
		if err != nil {
			return AccessKey{}, err
		}
		if len(keys) == 0 {
			return AccessKey{}, ErrNoSuchAccessKey
		}
		return keys[0], nil
	})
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
		Sealed     []byte `db:"sealed_secret"`
		LimitsJSON []byte `db:"limits"`
	}
	err := s.db.SelectContext(ctx, &rows, `
		SELECT k.id, user_id, users.name AS user_name, label, limits, k.disabled, k.created_at, expires_at, last_used_at, sealed_secret
		FROM access_keys k JOIN users ON users.id = user_id `+clauses, args...)
	if err != nil {
		return nil, fmt.Errorf("list access keys: %w", err)
	}
	keys := make([]AccessKey, len(rows))
	for i, row := range rows {
		keys[i] = row.AccessKey
		keys[i].Unreadable = !s.secrets.opens(row.ID, row.Sealed)
		if err := json.Unmarshal(row.LimitsJSON, &keys[i].Limits); err != nil {
			return nil, fmt.Errorf("read the limits of access key %s: %w", row.ID, err)
		}
	}
	return keys, nil
}

// RevokeAccessKey removes a key. Only its user or an admin may.
func (s *Service) RevokeAccessKey(ctx context.Context, actor access.Actor, keyID string) error {
	return s.changeKey(ctx, actor, keyID, func(c *change, key AccessKey) error {
		if err := c.recordFormerKey(ctx, key.ID, key.UserName); err != nil {
			return err
		}
		return c.apply(ctx, accessKeyRevoked, key.describe(), `DELETE FROM access_keys WHERE id = $1`, keyID)
	})
}

// SetKeyDisabled stops a key, or lets it work again. Only its user or an admin may.
func (s *Service) SetKeyDisabled(ctx context.Context, actor access.Actor, keyID string, disabled bool) error {
	state := "enabled"
	if disabled {
		state = "disabled"
	}
	return s.changeKey(ctx, actor, keyID, func(c *change, key AccessKey) error {
		return c.apply(ctx, accessKeyChanged, key.describe()+": "+state,
			`UPDATE access_keys SET disabled = $2 WHERE id = $1 AND disabled <> $2`, keyID, disabled)
	})
}

// KeyFor is KeyByID for the key's user or an admin. Anyone else is told that the key does not exist.
func (s *Service) KeyFor(ctx context.Context, actor access.Actor, keyID string) (AccessKey, error) {
	key, err := s.KeyByID(ctx, keyID)
	if err != nil {
		return AccessKey{}, err
	}
	if !isSelfOrAdmin(actor, key.UserID) {
		return AccessKey{}, ErrNoSuchAccessKey
	}
	return key, nil
}

func (s *Service) changeKey(ctx context.Context, actor access.Actor, keyID string, work func(*change, AccessKey) error) error {
	key, err := s.KeyFor(ctx, actor, keyID)
	if err != nil {
		return err
	}
	return s.change(ctx, actor, func(c *change) error { return work(c, key) })
}
