package accounts

import (
	"bytes"
	"crypto/aes"
	"crypto/cipher"
	"fmt"
	"slices"
)

// A sealed secret is stored as sealedPrefix, the id of the site key, and then AES-GCM's nonce and ciphertext.
// Secrets that were sealed before keys had ids are only the nonce and the ciphertext.
const (
	sealedPrefix = "key1"
	siteKeyIDLen = 8
)

// sealer encrypts secrets for the database. Each is bound to the id of its
// row, so that it opens nowhere else.
type sealer struct {
	aead cipher.AEAD
	// keyID is the start of the site key's check value, and so reveals nothing of the key.
	keyID []byte
}

func newSealer(masterKey []byte) (sealer, error) {
	service := &Service{masterKey: masterKey}
	// Never change the strings that deriveKey gets here: stored secrets depend on them.
	block, err := aes.NewCipher(service.deriveKey("access key secrets"))
	if err != nil {
		return sealer{}, err
	}
	aead, err := cipher.NewGCMWithRandomNonce(block)
	if err != nil {
		return sealer{}, err
	}
	return sealer{aead: aead, keyID: service.deriveKey("key check")[:siteKeyIDLen]}, nil
}

func (s sealer) seal(id, secret string) []byte {
	header := slices.Concat([]byte(sealedPrefix), s.keyID)
	return s.aead.Seal(header, nil, []byte(secret), []byte(id))
}

func (s sealer) open(id string, sealed []byte) (string, error) {
	keyID, ciphertext, hasKeyID := splitSealed(sealed)
	isOurKey := bytes.Equal(keyID, s.keyID)
	if isOurKey {
		if secret, err := s.aead.Open(nil, nil, ciphertext, []byte(id)); err == nil {
			return string(secret), nil
		}
	}
	// The older form is always tried, since its random nonce may happen to begin like the prefix.
	if secret, err := s.aead.Open(nil, nil, sealed, []byte(id)); err == nil {
		return string(secret), nil
	}
	if hasKeyID && !isOurKey {
		return "", fmt.Errorf("the secret was sealed with key %x, but this site runs with key %x: %w", keyID, s.keyID, ErrKeyFileChanged)
	}
	return "", ErrKeyFileChanged
}

func splitSealed(sealed []byte) (keyID, ciphertext []byte, hasKeyID bool) {
	rest, hasPrefix := bytes.CutPrefix(sealed, []byte(sealedPrefix))
	if !hasPrefix || len(rest) < siteKeyIDLen {
		return nil, nil, false
	}
	return rest[:siteKeyIDLen], rest[siteKeyIDLen:], true
}

func (s sealer) opens(id string, sealed []byte) bool {
	_, err := s.open(id, sealed)
	return err == nil
}

// Seal encrypts a secret that another part of Cairn keeps in the database.
func (s *Service) Seal(id, secret string) []byte { return s.secrets.seal("store: "+id, secret) }

// Unseal reads what Seal made under the same id.
func (s *Service) Unseal(id string, sealed []byte) (string, error) {
	return s.secrets.open("store: "+id, sealed)
}
