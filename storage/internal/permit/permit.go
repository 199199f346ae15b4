// Package permit asks access.Decide about stored buckets and versions, and turns a refusal into an error.
package permit

import (
	"fmt"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/internal/keymap"
)

// May tells whether to offer an action. It is true also when only a code or a fresh sign-in is missing.
// Version is nil for an action on the bucket, or to ask about versions in general.
func May(actor access.Actor, action access.Action, bucket *keymap.Bucket, version *keymap.Version) bool {
	verdict := Decide(actor, action, bucket, version)
	return verdict.Allowed || verdict.Reason == access.NeedsCode || verdict.Reason == access.NeedsSignIn
}

// IsPublic reports whether a version opens without a sign-in. If version is nil, it reports whether all do.
func IsPublic(bucket *keymap.Bucket, version *keymap.Version) bool {
	var anonymous access.Actor
	return May(anonymous, access.GetObject, bucket, version)
}

// Decide returns the verdict with its grounds.
func Decide(actor access.Actor, action access.Action, bucket *keymap.Bucket, version *keymap.Version) access.Verdict {
	request := access.Request{Actor: actor, Action: action, Bucket: bucket.Resource()}
	if version != nil {
		request.Key = version.Key
		request.Version = version.Resource()
	}
	return access.Decide(request)
}

// Check is Decide with an error for a refusal.
func Check(actor access.Actor, action access.Action, bucket *keymap.Bucket, version *keymap.Version) error {
	return refusal(Decide(actor, action, bucket, version), bucket)
}

func refusal(verdict access.Verdict, bucket *keymap.Bucket) error {
	switch {
	case verdict.Allowed:
		return nil
	case verdict.Reason == access.NeedsCode:
		return errs.CodeRequired
	case verdict.Reason == access.NeedsSignIn:
		return errs.SignInRequired
	case verdict.Reason == access.IsSecondary:
		return errs.AtSecondary(bucket.Replication.PrimaryName())
	case verdict.Reason == access.NotGranted:
		return errs.AccessDenied
	default:
		return fmt.Errorf("%w: %s", errs.AccessDenied, verdict.Reason)
	}
}

// InBucket refuses unless the bucket exists and the actor may take an action on it.
func InBucket(actor access.Actor, action access.Action, bucket *keymap.Bucket) error {
	return OnKey(actor, action, bucket, "")
}

// OnKey is InBucket for an action on one key, or for a listing under a prefix.
func OnKey(actor access.Actor, action access.Action, bucket *keymap.Bucket, key string) error {
	if bucket == nil {
		return errs.NoSuchBucket
	}
	return refusal(access.Decide(access.Request{Actor: actor, Action: action, Bucket: bucket.Resource(), Key: key}), bucket)
}

// Admin refuses anyone who does not administer the site.
func Admin(actor access.Actor) error {
	if !access.Administers(actor) {
		return errs.AccessDenied
	}
	return nil
}

// HideExistence replaces an error that tells whether a key exists, if the actor may not list that key.
func HideExistence(actor access.Actor, bucket *keymap.Bucket, key string, err error) error {
	if err == nil {
		return nil
	}
	if refused := OnKey(actor, access.ListBucket, bucket, key); refused != nil {
		return refused
	}
	return err
}

// Put refuses to write a new version of a key.
func Put(turn *keymap.Turn, actor access.Actor, key keymap.Key) error {
	return onTop(turn, actor, access.PutObject, key)
}

// Delete refuses to delete a key without naming a version.
func Delete(turn *keymap.Turn, actor access.Actor, key keymap.Key) error {
	return onTop(turn, actor, access.DeleteObject, key)
}

// onTop checks an action that puts an entry on top of a key, and then the removal of the null entry that this replaces.
func onTop(turn *keymap.Turn, actor access.Actor, action access.Action, key keymap.Key) error {
	bucket := turn.Bucket(key.Bucket)
	if err := OnKey(actor, action, bucket, key.Name); err != nil {
		return err
	}
	switch replaced := turn.Head(key).Replaces(bucket.Versioning); {
	case replaced == nil:
		return nil
	case replaced.Marker:
		return OnKey(actor, access.ReplaceMarker, bucket, key.Name)
	default:
		return OnKey(actor, access.ReplaceContent, bucket, key.Name)
	}
}

// Sharing refuses to write a version with this ACL.
func Sharing(actor access.Actor, bucket *keymap.Bucket, key string, acl access.ACL) error {
	if bucket != nil && len(acl.Beyond(actor.UserID, bucket.Owner)) > 0 {
		return OnKey(actor, access.WriteShared, bucket, key)
	}
	return OnKey(actor, access.PutObject, bucket, key)
}

// Read refuses unless ref found content that the actor may open.
func Read(actor access.Actor, bucket *keymap.Bucket, ref keymap.Ref, version *keymap.Version) error {
	return OnVersion(actor, access.GetObject, bucket, ref, version)
}

// OnVersion refuses unless ref found content on which the actor may take an action.
func OnVersion(actor access.Actor, action access.Action, bucket *keymap.Bucket, ref keymap.Ref, version *keymap.Version) error {
	if version != nil && version.SoftDeletion != nil && OnKey(actor, access.ListSoftDeleted, bucket, ref.Name) != nil {
		version = nil // To anyone else, it is gone.
	}
	if version == nil || version.Marker {
		return HideExistence(actor, bucket, ref.Name, Absence(ref, version))
	}
	if ref.ByID() {
		action = action.ByID()
	}
	return HideExistence(actor, bucket, ref.Name, Check(actor, action, bucket, version))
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
