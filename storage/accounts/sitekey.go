package accounts

import "encoding/hex"

// SiteKey is the content of a key file, which need not be the one that the site runs with.
type SiteKey struct {
	check   []byte
	secrets sealer
}

// ParseSiteKey reads the text of a key file.
func ParseSiteKey(text []byte) (SiteKey, error) {
	key, err := decodeKey(text)
	if err != nil {
		return SiteKey{}, err
	}
	secrets, err := newSealer(key)
	if err != nil {
		return SiteKey{}, err
	}
	return SiteKey{check: (&Service{masterKey: key}).deriveKey("key check"), secrets: secrets}, nil
}

// ID names the key, in hexadecimal. Each secret that the key seals records it.
func (k SiteKey) ID() string { return hex.EncodeToString(k.secrets.keyID) }

// Check is the value by which a database knows its key. It reveals nothing of the key.
func (k SiteKey) Check() []byte { return k.check }

// Opens reports whether a secret was sealed with this key, under an id.
func (k SiteKey) Opens(id string, sealed []byte) bool { return k.secrets.opens(id, sealed) }
