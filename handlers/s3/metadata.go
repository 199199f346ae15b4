package s3

import (
	"cmp"
	"mime"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/history"
)

const userMetadataPrefix = "x-amz-meta-"

// description is what a request's headers say about a new version.
type description struct {
	acl      access.ACL
	tags     map[string]string
	metadata storage.Metadata
}

func (c *call) readDescription() (description, error) {
	acl, err := c.newVersionACL(c.r.Header)
	if err != nil {
		return description{}, err
	}
	tags, err := parseTagQuery(c.header("X-Amz-Tagging"))
	if err != nil {
		return description{}, err
	}
	metadata, err := metadataIn(c.r.Header)
	if err != nil {
		return description{}, err
	}
	return description{acl: acl, tags: tags, metadata: metadata}, nil
}

// metadataIn reads headers or form fields.
func metadataIn(header http.Header) (storage.Metadata, error) {
	class, err := storageClassIn(header)
	if err != nil {
		return storage.Metadata{}, err
	}
	value := func(name string) string { return asUTF8(strings.Join(header.Values(name), ",")) }
	metadata := storage.Metadata{
		ContentType: value("Content-Type"), ContentEncoding: withoutChunking(value("Content-Encoding")),
		ContentDisposition: value("Content-Disposition"), ContentLanguage: value("Content-Language"),
		CacheControl: value("Cache-Control"), Expires: value("Expires"), StorageClass: class, User: map[string]string{},
	}
	for name := range header {
		if own, isUser := strings.CutPrefix(strings.ToLower(name), userMetadataPrefix); isUser {
			metadata.User[own] = value(name)
		}
	}
	return metadata, nil
}

// asUTF8 reads what is not UTF-8 as Latin-1, which HTTP headers once were.
func asUTF8(value string) string {
	if !utf8.ValidString(value) {
		value, _ = charmap.ISO8859_1.NewDecoder().String(value) // Every byte is a character there.
	}
	return value
}

// withoutChunking drops aws-chunked, which describes the request and not the object.
func withoutChunking(encodings string) string {
	kept := slices.DeleteFunc(strings.Split(encodings, ","), func(encoding string) bool {
		return strings.EqualFold(strings.TrimSpace(encoding), "aws-chunked")
	})
	return strings.TrimSpace(strings.Join(kept, ","))
}

// describe sets the headers that a download carries, with the request's overrides.
func (c *call) describe(object *storage.Object) {
	m := object.Metadata
	for _, field := range []struct{ header, override, value string }{
		{"Content-Type", "response-content-type", cmp.Or(m.ContentType, "binary/octet-stream")},
		{"Content-Encoding", "response-content-encoding", m.ContentEncoding},
		{"Content-Disposition", "response-content-disposition", m.ContentDisposition},
		{"Content-Language", "response-content-language", m.ContentLanguage},
		{"Cache-Control", "response-cache-control", m.CacheControl},
		{"Expires", "response-expires", m.Expires},
	} {
		c.set(field.header, cmp.Or(c.query.Get(field.override), field.value))
	}
	for name, value := range m.User {
		// Like S3, this leaves ASCII as it is and sends anything else as RFC 2047 words.
		c.w.Header()[userMetadataPrefix+name] = []string{mime.BEncoding.Encode("UTF-8", value)}
	}
	if len(object.Tags) > 0 {
		c.set("x-amz-tagging-count", strconv.Itoa(len(object.Tags)))
	}
	c.set("x-amz-storage-class", m.StorageClass)
	c.set("X-Content-Type-Options", "nosniff")
	c.set("Accept-Ranges", "bytes")
}

// setVersion names a version, except in a bucket that has never had versioning.
func (c *call) setVersion(header string, entry history.Entry, state history.Versioning) {
	if state != history.Off {
		c.set(header, entry.VersionID())
	}
}

// setWritten sets the reply's headers for a new version. As in S3, a null version's id is left out.
func (c *call) setWritten(written *storage.Written) {
	c.setExpiration(c.store.WrittenExpiry(written))
	if !written.Null {
		c.set("x-amz-version-id", written.VersionID())
	}
}
