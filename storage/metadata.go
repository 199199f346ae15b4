package storage

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"cairn/storage/access"
	"cairn/storage/errs"

	"golang.org/x/net/http/httpguts"
)

// Limits on what a request may store.
const (
	// MaxUserMetadataBytes counts the names and values of a version's user metadata.
	MaxUserMetadataBytes = 2 << 10
	maxHeaderBytes       = 8 << 10
	// MaxObjectBytes is the size of the largest object, however it was made.
	MaxObjectBytes = 5 << 40
)

// checkDescription checks what a request says about a new version, and returns the metadata as it is to be stored.
func checkDescription(metadata Metadata, tags map[string]string, acl access.ACL) (Metadata, error) {
	metadata, err := cleanMetadata(metadata)
	if err != nil {
		return Metadata{}, err
	}
	if err := checkTags(tags, maxObjectTags); err != nil {
		return Metadata{}, err
	}
	return metadata, checkACL(acl)
}

// cleanMetadata lower-cases the names, and accepts only what can be sent back in a header.
func cleanMetadata(m Metadata) (Metadata, error) {
	values := []string{m.ContentType, m.ContentEncoding, m.ContentDisposition, m.ContentLanguage, m.CacheControl, m.Expires}
	var userBytes, allBytes int
	given := m.User
	if len(given) > 0 {
		m.User = make(map[string]string, len(given))
	}
	for name, value := range given {
		lower := strings.ToLower(name)
		if !httpguts.ValidHeaderFieldName(name) {
			return m, errs.Invalid("the metadata name %q may hold only letters, digits and marks such as - and _", name)
		}
		if _, twice := m.User[lower]; twice {
			return m, errs.Invalid("the metadata name %q is given twice", lower)
		}
		m.User[lower] = value
		values = append(values, value)
		userBytes += len(name) + len(value)
	}
	for _, value := range values {
		allBytes += len(value)
		if !utf8.ValidString(value) || !httpguts.ValidHeaderFieldValue(value) {
			return m, errs.Invalid("the metadata value %q must be one line of UTF-8", value)
		}
	}
	if userBytes > MaxUserMetadataBytes || allBytes > maxHeaderBytes {
		return m, fmt.Errorf("%w: the limit is 2 KiB for your own names and values, and 8 KiB in all", errs.MetadataTooLarge)
	}
	return m, nil
}
