package accounts

import (
	"context"
	"crypto/rand"
	"encoding/base32"
	"encoding/json"
	"regexp"
	"slices"
	"strings"
	"time"

	"cairn/storage/access"
)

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
	return c.log(ctx, accessKeyAdded, detail)
}
