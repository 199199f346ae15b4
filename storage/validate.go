package storage

import (
	"fmt"
	"net/netip"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/net/http/httpguts"
)

// Limits on what a request may store.
const (
	MaxKeyBytes = 1024
	// MaxUserMetadataBytes counts the names and values of a version's user metadata.
	MaxUserMetadataBytes = 2 << 10
	maxHeaderBytes       = 8 << 10
	// MaxObjectBytes is the size of the largest object, however it was made.
	MaxObjectBytes = 5 << 40
)

var bucketNameShape = regexp.MustCompile(`^[a-z0-9][a-z0-9.-]*[a-z0-9]$`)

// checkBucketName applies S3's rules, which make a name usable as a host name.
func checkBucketName(name string) error {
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
	return fmt.Errorf("%w: %s", ErrInvalidBucketName, fault)
}

// CheckKey accepts 1 to 1,024 bytes of UTF-8 without NUL.
func CheckKey(key string) error {
	switch {
	case key == "":
		return fmt.Errorf("%w: it is empty", ErrInvalidKey)
	case len(key) > MaxKeyBytes:
		return ErrKeyTooLong
	case !isText(key):
		return fmt.Errorf("%w: it must be UTF-8 without NUL", ErrInvalidKey)
	}
	return nil
}

func checkKeyIn(bucket, key string) error {
	if !isText(bucket) {
		return ErrNoSuchBucket
	}
	return CheckKey(key)
}

// isText reports whether PostgreSQL can hold a string.
func isText(s string) bool { return utf8.ValidString(s) && !strings.Contains(s, "\x00") }

// checkText is for prefixes, cursors and the like.
func checkText(values ...string) error {
	for _, value := range values {
		if !isText(value) {
			return invalid("%q is not UTF-8 without NUL", value)
		}
	}
	return nil
}

// cleanMetadata lower-cases the names, and accepts only what can be sent back in a header.
func cleanMetadata(m Metadata) (Metadata, error) {
	values := []string{m.ContentType, m.ContentEncoding, m.ContentDisposition, m.ContentLanguage, m.CacheControl, m.Expires}
	given, userBytes, allBytes := m.User, 0, 0
	if len(given) > 0 {
		m.User = make(map[string]string, len(given))
	}
	for name, value := range given {
		lower := strings.ToLower(name)
		if !httpguts.ValidHeaderFieldName(name) {
			return m, invalid("the metadata name %q may hold only letters, digits and marks such as - and _", name)
		}
		if _, twice := m.User[lower]; twice {
			return m, invalid("the metadata name %q is given twice", lower)
		}
		m.User[lower], values, userBytes = value, append(values, value), userBytes+len(name)+len(value)
	}
	for _, value := range values {
		if allBytes += len(value); !utf8.ValidString(value) || !httpguts.ValidHeaderFieldValue(value) {
			return m, invalid("the metadata value %q must be one line of UTF-8", value)
		}
	}
	if userBytes > MaxUserMetadataBytes || allBytes > maxHeaderBytes {
		return m, fmt.Errorf("%w: the limit is 2 KiB for your own names and values, and 8 KiB in all", ErrMetadataTooLarge)
	}
	return m, nil
}
