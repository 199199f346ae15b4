package auth

import (
	"crypto/hmac"
	"crypto/sha256"
	"crypto/subtle"
	"encoding/hex"
	"strings"
	"time"

	lru "github.com/hashicorp/golang-lru/v2"

	"cairn/handlers/s3/s3err"
)

const (
	algorithmV4   = "AWS4-HMAC-SHA256"
	algorithmV4A  = "AWS4-ECDSA-P256-SHA256"
	stampLayout   = "20060102T150405Z"
	dayLayout     = "20060102"
	maxCredential = 256
	cachedKeys    = 4096
)

// credential is "KEY/DAY/REGION/s3/aws4_request". Its scope is all that follows the key.
type credential struct{ keyID, scope, day, region string }

// parseCredential refuses with the code malformed, which depends on where the text came from.
func parseCredential(text string, malformed s3err.Code) (credential, error) {
	if len(text) > maxCredential {
		return credential{}, malformed.New("The credential is longer than %d bytes.", maxCredential)
	}
	keyID, scope, _ := strings.Cut(text, "/")
	day, rest, _ := strings.Cut(scope, "/")
	region, service, _ := strings.Cut(rest, "/")
	if keyID == "" || service != "s3/aws4_request" {
		return credential{}, malformed.New("The credential must be ACCESS-KEY/YYYYMMDD/REGION/s3/aws4_request.")
	}
	return credential{keyID, scope, day, region}, nil
}

// checkDay keeps a signing key to the day for which it was derived.
func (c credential) checkDay(signedAt time.Time, malformed s3err.Code) error {
	if c.day != signedAt.UTC().Format(dayLayout) {
		return malformed.New("The credential's date %q is not the day on which the request was signed.", c.day)
	}
	return nil
}

func checkAlgorithm(name string, malformed s3err.Code) error {
	switch name {
	case algorithmV4:
		return nil
	case algorithmV4A:
		return s3err.NotImplemented.New("Signature version 4A is not supported. Use %s.", algorithmV4)
	}
	return malformed.New("The signing algorithm must be %s.", algorithmV4)
}

// derivation includes the secret, so a cached key cannot outlive a change of it.
type derivation struct{ secret, day, region string }

var signingKeys, _ = lru.New[derivation, []byte](cachedKeys) // Only a size below 1 fails.

func (c credential) signingKey(secret string) []byte {
	if key, ok := signingKeys.Get(derivation{secret, c.day, c.region}); ok {
		return key
	}
	key := []byte("AWS4" + secret)
	for _, step := range []string{c.day, c.region, "s3", "aws4_request"} {
		key = hmacSHA256(key, []byte(step))
	}
	// The clones let go of the request that the strings were cut from.
	signingKeys.Add(derivation{secret, strings.Clone(c.day), strings.Clone(c.region)}, key)
	return key
}

func hmacSHA256(key, text []byte) []byte {
	mac := hmac.New(sha256.New, key)
	mac.Write(text)
	return mac.Sum(nil)
}

// equalHex compares a SHA-256 sum with lower-case hexadecimal, in constant time.
func equalHex(sum, provided []byte) bool {
	var want [2 * sha256.Size]byte
	hex.Encode(want[:], sum)
	return subtle.ConstantTimeCompare(want[:], provided) == 1
}
