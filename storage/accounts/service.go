// Package accounts keeps the people who use Cairn: who they are, how they
// prove it, and where they are signed in.
package accounts

import (
	"context"
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"time"

	"github.com/jmoiron/sqlx"
)

// Service is safe for concurrent use.
type Service struct {
	db          *sqlx.DB
	masterKey   []byte
	secrets     sealer
	guesses     *throttle
	userCache   *cache[User]
	keyCache    *cache[AccessKey]
	secretCache *cache[Credential]
	now         func() time.Time
	// site is this database's tag in the positions of the activity log.
	site uint32
}

// Open returns the accounts in db, which must be migrated. It creates keyFile
// if it is missing. That file holds the one secret kept outside the database.
func Open(ctx context.Context, db *sqlx.DB, keyFile string) (*Service, error) {
	key, err := loadOrCreateKey(keyFile)
	if err != nil {
		return nil, fmt.Errorf("key file %s: %w", keyFile, err)
	}
	service := &Service{
		db: db, masterKey: key, guesses: newThrottle(), now: time.Now,
		userCache: newCache[User](), keyCache: newCache[AccessKey](), secretCache: newCache[Credential](),
	}
	if err := db.GetContext(ctx, &service.site, `SELECT ('x' || left(id, 8))::bit(32)::bigint FROM site`); err != nil {
		return nil, fmt.Errorf("read the site id: %w", err)
	}
	if service.secrets, err = newSealer(key); err != nil {
		return nil, err
	}
	if err := service.dropExpiredSessions(ctx); err != nil {
		return nil, err
	}
	return service, nil
}

// SetClock replaces the source of the time. Call it before any other method.
func (s *Service) SetClock(now func() time.Time) { s.now = now }

// CookieKeys returns the keys that sign and encrypt the console's cookies.
func (s *Service) CookieKeys() (signing, encryption []byte) {
	return s.deriveKey("cookie signing"), s.deriveKey("cookie encryption")
}

// deriveKey gives each purpose its own 32-byte key.
func (s *Service) deriveKey(purpose string) []byte {
	mac := hmac.New(sha256.New, s.masterKey)
	mac.Write([]byte(purpose))
	return mac.Sum(nil)
}

func randomBytes(n int) []byte {
	b := make([]byte, n)
	_, _ = rand.Read(b) // documented never to fail
	return b
}

func newID() string { return hex.EncodeToString(randomBytes(16)) }
