package storage

import (
	"strings"
	"time"

	"cairn/storage/errs"
	"cairn/storage/history"
)

// Conditions make a write depend on what the key holds. They are judged under the key's lock.
type Conditions struct {
	// IfMatch and IfNoneMatch are each "*" or a comma-separated list of ETags.
	IfMatch, IfNoneMatch string
	// KeepContent refuses, with errs.WouldDestroy, to destroy content that Consent does not cover.
	KeepContent bool
	Consent     Consent
}

func (c Conditions) check(current, doomed *history.Entry) error {
	switch {
	case c.IfMatch != "" && current == nil:
		return errs.NoSuchKey
	case c.IfMatch != "" && !matchesETag(c.IfMatch, current.ETag):
		return errs.PreconditionFailed
	case c.IfNoneMatch != "" && current != nil && matchesETag(c.IfNoneMatch, current.ETag):
		return errs.PreconditionFailed
	case c.KeepContent && !c.Consent.covers(doomed):
		return errs.WouldDestroy
	}
	return nil
}

// matchesETag reports whether an If-Match style list, quoted or not, names an ETag.
func matchesETag(list, etag string) bool {
	for candidate := range strings.SplitSeq(list, ",") {
		candidate = strings.TrimSpace(candidate)
		if candidate == "*" || etag != "" && strings.Trim(candidate, `"`) == etag {
			return true
		}
	}
	return false
}

// ReadConditions make a read, or the source of a copy, depend on the version found.
type ReadConditions struct {
	IfMatch, IfNoneMatch               string
	IfModifiedSince, IfUnmodifiedSince time.Time
}

// Judge follows RFC 9110: a date counts only when no ETag is given for the same purpose.
func (c ReadConditions) Judge(version *Version) (failed, notModified bool) {
	modified := version.Modified().Truncate(time.Second)
	if c.IfMatch != "" {
		failed = !matchesETag(c.IfMatch, version.ETag)
	} else {
		failed = !c.IfUnmodifiedSince.IsZero() && modified.After(c.IfUnmodifiedSince)
	}
	if c.IfNoneMatch != "" {
		return failed, matchesETag(strings.ReplaceAll(c.IfNoneMatch, "W/", ""), version.ETag)
	}
	return failed, !c.IfModifiedSince.IsZero() && !modified.After(c.IfModifiedSince)
}

func (c ReadConditions) check(version *Version) error {
	if failed, notModified := c.Judge(version); failed || notModified {
		return errs.PreconditionFailed
	}
	return nil
}

// Consent is someone's agreement to lose content. Its zero value agrees to nothing.
type Consent struct {
	// Shown is when the person was shown what would be lost. A version that was written later is not covered.
	Shown time.Time
}

func (c Consent) covers(doomed *history.Entry) bool {
	return doomed == nil || !doomed.Seq.Time().After(c.Shown)
}
