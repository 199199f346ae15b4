// Package valid says what a bucket name, a key and other stored text may be.
package valid

import (
	"fmt"
	"net/netip"
	"regexp"
	"strings"
	"unicode/utf8"

	"cairn/storage/errs"
)

// MaxKeyBytes is the length of the longest key.
const MaxKeyBytes = 1024

var bucketNameShape = regexp.MustCompile(`^[a-z0-9][a-z0-9.-]*[a-z0-9]$`)

// BucketName applies S3's rules, which make a name usable as a host name.
func BucketName(name string) error {
	var fault string
	_, notAddress := netip.ParseAddr(name)
	switch {
	case len(name) < 3 || len(name) > 63:
		fault = "it must be 3 to 63 characters long"
	case !bucketNameShape.MatchString(name):
		fault = "use lower-case letters, digits, hyphens and dots, with a letter or digit at each end"
	case strings.Contains(name, "..") || strings.Contains(name, ".-") || strings.Contains(name, "-."):
		fault = "a dot needs a letter or digit on each side"
	case notAddress == nil:
		fault = "it must not look like an IP address"
	default:
		return nil
	}
	return fmt.Errorf("%w: %s", errs.InvalidBucketName, fault)
}

// Key accepts 1 to 1,024 bytes of UTF-8 without NUL.
func Key(key string) error {
	switch {
	case key == "":
		return fmt.Errorf("%w: it is empty", errs.InvalidKey)
	case len(key) > MaxKeyBytes:
		return errs.KeyTooLong
	case !IsText(key):
		return fmt.Errorf("%w: it must be UTF-8 without NUL", errs.InvalidKey)
	}
	return nil
}

// KeyIn checks a key, and that its bucket has a name that can be looked up.
func KeyIn(bucket, key string) error {
	if !IsText(bucket) {
		return errs.NoSuchBucket
	}
	return Key(key)
}

// IsText reports whether PostgreSQL can hold a string.
func IsText(s string) bool { return utf8.ValidString(s) && !strings.Contains(s, "\x00") }

// Text refuses values that PostgreSQL cannot hold. It is for prefixes, cursors and the like.
func Text(values ...string) error {
	for _, value := range values {
		if !IsText(value) {
			return errs.Invalid("%q is not UTF-8 without NUL", value)
		}
	}
	return nil
}
