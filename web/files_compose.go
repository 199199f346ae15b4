package web

import (
	"encoding/base64"
	"slices"
	"strings"

	"cairn/storage"
)

// Compose is a list of sources that still needs its order and a name.
type Compose struct {
	Bucket    storage.BucketUsage
	Sources   []Source
	Form      Form
	CancelURL string
	// Pressed names the button that has just moved a row, and Moved is that row's new index. The button keeps the
	// focus.
	Pressed string
	Moved   int
}

// Source is a key's current version, or with a VersionID a named one.
type Source struct {
	Key, VersionID string
	// ShownETag is the ETag that the source had on the previous page, if there was one.
	ShownETag string
	// Found is nil if there is no such content now.
	Found *storage.Version
}

// field packs a source into one form value. exactField would not do: it sends a key with a line break under
// another name, which loses its place in the order.
func (s Source) field() string {
	if s.Found != nil {
		s.ShownETag = s.Found.ETag
	}
	return base64.RawURLEncoding.EncodeToString([]byte(s.Key)) + "." + s.ShownETag + "." + s.VersionID
}

// ParseSource reads a source from the Compose page's form.
func ParseSource(field string) (source Source, ok bool) {
	encoded, rest, _ := strings.Cut(field, ".")
	source.ShownETag, source.VersionID, ok = strings.Cut(rest, ".")
	key, err := base64.RawURLEncoding.DecodeString(encoded)
	source.Key = string(key)
	return source, ok && err == nil
}

func (c Compose) folder() string { return c.Form.Values.Get("prefix") }

func (c Compose) namesVersions() bool {
	return slices.ContainsFunc(c.Sources, func(source Source) bool { return source.VersionID != "" })
}

func (c Compose) total() (bytes int64) {
	for _, source := range c.Sources {
		if source.Found != nil {
			bytes += source.Found.Size
		}
	}
	return bytes
}

// nameWithin shortens a key that lies in the folder.
func nameWithin(folder, key string) string {
	if key == folder {
		return key
	}
	return strings.TrimPrefix(key, folder)
}
