// Package permit asks access.Decide about stored buckets and versions, and turns a refusal into an error.
package permit

import (
	"cmp"
	"fmt"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/internal/keymap"
)

// May tells whether to offer an action. It is true also when only a code is missing.
// Version is nil for an action on the bucket.
func May(actor access.Actor, action access.Action, bucket *keymap.Bucket, version *keymap.Version) bool {
	verdict := Decide(actor, action, bucket, version)
	return verdict.Allowed || verdict.Reason == access.NeedsCode
}

// Decide returns the verdict with its grounds.
func Decide(actor access.Actor, action access.Action, bucket *keymap.Bucket, version *keymap.Version) access.Verdict {
	if version == nil {
		return access.Decide(actor, action, bucket.Resource(), nil)
	}
	return access.Decide(actor, action, bucket.Resource(), version.Resource())
}

// Check returns the error for a refused action, or nil. Version is nil for an action on the bucket.
func Check(actor access.Actor, action access.Action, bucket *keymap.Bucket, version *keymap.Version) error {
	switch verdict := Decide(actor, action, bucket, version); {
	case verdict.Allowed:
		return nil
	case verdict.Reason == access.NeedsCode:
		return errs.CodeRequired
	case verdict.Reason == access.IsSecondary:
		return errs.AtSecondary(bucket.Replication.PrimaryName())
	case verdict.Reason == access.NotGranted:
		return errs.AccessDenied
	default:
		return fmt.Errorf("%w: %s", errs.AccessDenied, verdict.Reason)
	}
}

// InBucket refuses unless the bucket exists and the actor may do this in it.
func InBucket(actor access.Actor, action access.Action, bucket *keymap.Bucket) error {
	if bucket == nil {
		return errs.NoSuchBucket
	}
	return Check(actor, action, bucket, nil)
}

// Admin refuses anyone who does not administer the site.
func Admin(actor access.Actor) error {
	if !access.Administers(actor) {
		return errs.AccessDenied
	}
	return nil
}

// HideExistence hides an error that tells whether a key exists from someone who may not list.
func HideExistence(actor access.Actor, bucket *keymap.Bucket, err error) error {
	if err == nil {
		return nil
	}
	return cmp.Or(InBucket(actor, access.List, bucket), err)
}

// Write refuses a put or a delete of a key, minding what it would replace.
func Write(turn *keymap.Turn, actor access.Actor, key keymap.Key) error {
	bucket := turn.Bucket(key.Bucket)
	if err := InBucket(actor, access.Write, bucket); err != nil {
		return err
	}
	switch replaced := turn.Head(key).Replaces(bucket.Versioning); {
	case replaced == nil:
		return nil
	case replaced.Marker:
		return InBucket(actor, access.ReplaceMarker, bucket)
	default:
		return InBucket(actor, access.ReplaceContent, bucket)
	}
}

// Sharing refuses to write a version with this ACL.
func Sharing(actor access.Actor, bucket *keymap.Bucket, acl access.ACL) error {
	if bucket != nil && len(acl.Beyond(actor.UserID, bucket.Owner)) > 0 {
		return InBucket(actor, access.WriteShared, bucket)
	}
	return InBucket(actor, access.Write, bucket)
}

// Read refuses unless ref found content that the actor may open.
func Read(actor access.Actor, bucket *keymap.Bucket, ref keymap.Ref, version *keymap.Version) error {
	return OnVersion(actor, access.Read, bucket, ref, version)
}

// OnVersion refuses unless ref found content on which the actor may take an action.
func OnVersion(actor access.Actor, action access.Action, bucket *keymap.Bucket, ref keymap.Ref, version *keymap.Version) error {
	if version != nil && !version.Marker {
		return HideExistence(actor, bucket, Check(actor, action, bucket, version))
	}
	return HideExistence(actor, bucket, Absence(ref, version))
}

// Absence says why ref found no content.
func Absence(ref keymap.Ref, version *keymap.Version) error {
	switch {
	case version == nil && ref.ByID():
		return errs.NoSuchVersion
	case version == nil:
		return errs.NoSuchKey
	case ref.ByID():
		return &errs.MarkerError{Marker: version.Entry, Kind: errs.IsMarker}
	default:
		return &errs.MarkerError{Marker: version.Entry, Kind: errs.NoSuchKey}
	}
}
