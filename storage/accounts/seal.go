package accounts

import (
	"crypto/aes"
	"crypto/cipher"
)

// sealer encrypts secrets for the database. Each is bound to the id of its
// row, so that it opens nowhere else.
type sealer struct{ aead cipher.AEAD }

func newSealer(key []byte) (sealer, error) {
	block, err := aes.NewCipher(key)
	if err != nil {
		return sealer{}, err
	}
	aead, err := cipher.NewGCMWithRandomNonce(block)
	return sealer{aead}, err
}

func (s sealer) seal(id, secret string) []byte {
	return s.aead.Seal(nil, nil, []byte(secret), []byte(id))
}

func (s sealer) open(id string, sealed []byte) (string, error) {
	secret, err := s.aead.Open(nil, nil, sealed, []byte(id))
	if err != nil {
		return "", ErrKeyFileChanged
	}
	return string(secret), nil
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
