package storage

import (
	"strings"

	"cairn/storage/history"
)

// Conditions make a write depend on the key's current version. Each is "*" or a
// comma-separated list of ETags, and they are judged under the key's lock.
type Conditions struct {
	IfMatch, IfNoneMatch string
}

func (c Conditions) check(current *history.Entry) error {
	switch {
	case c.IfMatch != "" && current == nil:
		return ErrNoSuchKey
	case c.IfMatch != "" && !MatchesETag(c.IfMatch, current.ETag):
		return ErrPreconditionFailed
	case c.IfNoneMatch != "" && current != nil && MatchesETag(c.IfNoneMatch, current.ETag):
		return ErrPreconditionFailed
	}
	return nil
}

// MatchesETag reports whether an If-Match style list, quoted or not, names an ETag.
func MatchesETag(list, etag string) bool {
	for candidate := range strings.SplitSeq(list, ",") {
		candidate = strings.TrimSpace(candidate)
		if candidate == "*" || etag != "" && strings.Trim(candidate, `"`) == etag {
			return true
		}
	}
	return false
}
