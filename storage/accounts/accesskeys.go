package accounts

import (
	"context"
	"crypto/rand"
	"encoding/base32"
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"cairn/storage/access"
	"cairn/storage/history"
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
	// LastUsedAt is when a request last named the key while it worked, to within a few minutes. It is nil if none has.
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
		return c.apply(ctx, history.AccessKeyRevoked, key.describe(), `DELETE FROM access_keys WHERE id = $1`, keyID)
	})
}

// SetKeyDisabled stops a key, or lets it work again. Only its user or an admin may.
func (s *Service) SetKeyDisabled(ctx context.Context, actor access.Actor, keyID string, disabled bool) error {
	state := "enabled"
	if disabled {
		state = "disabled"
	}
	return s.changeKey(ctx, actor, keyID, func(c *change, key AccessKey) error {
		return c.apply(ctx, history.AccessKeyChanged, key.describe()+": "+state,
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

const (
	// maxAccessKeys is how many keys one user may have. Concurrent requests may exceed it by a few.
	maxAccessKeys = 100
	maxKeyBuckets = 100
	maxKeyYears   = 100
)

var (
	// Ids and secrets are as long as Amazon's, which some clients insist on,
	// and contain nothing that would need quoting in a shell or a URL.
	keyIDPattern = regexp.MustCompile(`^CK[A-Z2-7]{18}$`)
	labelPattern = regexp.MustCompile(`^\P{Cc}{0,64}$`)
	// A key may name a bucket that does not exist yet, so only the shape is checked.
	bucketPattern = regexp.MustCompile(`^[a-z0-9][a-z0-9.-]{1,61}[a-z0-9]$`)
)

func newKeyID() string  { return "CK" + rand.Text()[:18] }
func newSecret() string { return strings.ToLower(base32.StdEncoding.EncodeToString(randomBytes(25))) }

// NewAccessKey describes a key to create.
type NewAccessKey struct {
	Label  string
	Limits access.Limits
	// ExpiresAt is zero for a key that works until it is revoked.
	ExpiresAt time.Time
}

func (n NewAccessKey) checked(now time.Time) (AccessKey, error) {
	key := AccessKey{ID: newKeyID(), Label: tidy(n.Label), Limits: n.Limits, CreatedAt: now}
	key.Limits.Buckets = slices.Compact(slices.Sorted(slices.Values(n.Limits.Buckets)))
	if !n.ExpiresAt.IsZero() {
		key.ExpiresAt = &n.ExpiresAt
	}
	malformed := func(bucket string) bool { return !bucketPattern.MatchString(bucket) }
	switch {
	case !labelPattern.MatchString(key.Label) || key.Label != storable(key.Label):
		return key, ErrInvalidLabel
	case len(key.Limits.Buckets) > maxKeyBuckets || slices.ContainsFunc(key.Limits.Buckets, malformed):
		return key, ErrInvalidBuckets
	case key.Expired(now) || n.ExpiresAt.After(now.AddDate(maxKeyYears, 0, 0)):
		return key, ErrInvalidExpiry
	}
	return key, nil
}

// CreateAccessKey returns the new key with its secret, which no list shows again. An admin cannot make one
// for someone else, since it would give the admin that user's files.
func (s *Service) CreateAccessKey(ctx context.Context, actor access.Actor, userID string, request NewAccessKey) (Credential, error) {
	if !actor.Operator && !isSelf(actor, userID) {
		return Credential{}, ErrNotYours
	}
	key, err := request.checked(s.now())
	if err != nil {
		return Credential{}, err
	}
	user, err := s.UserByID(ctx, userID)
	if err != nil {
		return Credential{}, err
	}
	key.UserID, key.UserName = user.ID, user.Name
	secret := newSecret()
	err = s.change(ctx, actor, func(c *change) error { return c.insertKey(ctx, key, s.secrets.seal(key.ID, secret)) })
	if err != nil {
		return Credential{}, err
	}
	return Credential{KeyID: key.ID, Secret: secret, User: user}, nil
}

func (c *change) insertKey(ctx context.Context, key AccessKey, sealed []byte) error {
	limits, err := json.Marshal(key.Limits)
	if err != nil {
		return err
	}
	_, err = one[string](ctx, c, ErrTooManyKeys, `
		INSERT INTO access_keys (id, user_id, label, sealed_secret, limits, created_at, expires_at)
		SELECT $1, $2, $3, $4, $5, $6, $7 WHERE (SELECT count(*) FROM access_keys WHERE user_id = $2) < $8 RETURNING id`,
		key.ID, key.UserID, key.Label, sealed, string(limits), key.CreatedAt, key.ExpiresAt, maxAccessKeys)
	if err != nil {
		return err
	}
	detail := key.describe() + ": " + key.Scope()
	if key.ExpiresAt != nil {
		detail += ", until " + key.ExpiresAt.UTC().Format(time.RFC3339)
	}
	return c.log(ctx, history.AccessKeyAdded, detail)
}
