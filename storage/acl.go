package storage

import (
	"context"
	"slices"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/change"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
)

// ACLEdit returns the ACL to store in place of the current one. It runs under
// the lock, perhaps more than once, so it must be quick and have no other effect.
type ACLEdit func(current access.ACL, owner, bucketOwner string) (access.ACL, error)

func (edit ACLEdit) apply(current access.ACL, owner, bucketOwner string) (access.ACL, error) {
	acl, err := edit(slices.Clone(current), owner, bucketOwner)
	if err != nil {
		return nil, err
	}
	return acl, checkACL(acl)
}

func checkACL(acl access.ACL) error {
	if err := acl.Check(); err != nil {
		return errs.Invalid("%v", err)
	}
	return nil
}

// SetBucketACL edits a bucket's ACL.
func (s *Store) SetBucketACL(ctx context.Context, actor access.Actor, name string, edit ACLEdit) error {
	return s.changeBucket(ctx, actor, access.PutBucketACL, name, func(bucket *Bucket) (keymap.BucketEvent, error) {
		acl, err := edit.apply(bucket.ACL, bucket.Owner, bucket.Owner)
		if err != nil {
			return keymap.BucketEvent{}, err
		}
		// Under MFA Delete, giving someone full control needs a code. Otherwise a thief could appoint an
		// accomplice, whose own codes would then be accepted.
		if bucket.MFADelete && appointsManager(bucket, acl) {
			if err := permit.InBucket(actor, access.PutBucketVersioning, bucket); err != nil {
				return keymap.BucketEvent{}, err
			}
		}
		event := keymap.BucketEvent{Action: history.BucketACLSet, Detail: acl.Changes(bucket.ACL)}
		bucket.ACL = acl
		return event, nil
	})
}

// appointsManager reports whether acl gives full control to someone who does not have it yet.
func appointsManager(bucket *Bucket, acl access.ACL) bool {
	return slices.ContainsFunc(acl.Beyond(bucket.Owner), func(grant access.Grant) bool {
		same := func(old access.Grant) bool { return old.Grantee == grant.Grantee && old.Permission == grant.Permission }
		return grant.Permission == access.FullControl && !slices.ContainsFunc(bucket.ACL, same)
	})
}

// VersionACL describes a version to someone who may read its ACL.
func (s *Store) VersionACL(ctx context.Context, actor access.Actor, name Ref) (*Object, error) {
	return s.find(ctx, actor, access.GetObjectACL, name)
}

// SetVersionACL edits one version's ACL in place, and returns that version.
func (s *Store) SetVersionACL(ctx context.Context, actor access.Actor, name Ref, edit ACLEdit) (*Written, error) {
	return s.amend(ctx, actor, access.PutObjectACL, name, func(turn *keymap.Turn, key keymap.Key, version *Version) error {
		acl, err := edit.apply(version.ACL, version.Owner, turn.Bucket(key.Bucket).Owner)
		if err != nil {
			return err
		}
		detail := acl.Changes(version.ACL)
		version.ACL = acl
		return turn.SetACL(key, version, acl, detail)
	})
}

// ReplaceVersionACL is SetVersionACL for S3, which knows only one ACL for a version: WholeACL. A grant on the file
// that the result repeats stays a grant on the file, and one that it leaves out is revoked.
func (s *Store) ReplaceVersionACL(ctx context.Context, actor access.Actor, name Ref, edit ACLEdit) (*Written, error) {
	return s.amend(ctx, actor, access.PutObjectACL, name, func(turn *keymap.Turn, key keymap.Key, version *Version) error {
		whole := WholeACL(version)
		acl, err := edit.apply(whole, version.Owner, turn.Bucket(key.Bucket).Owner)
		if err != nil {
			return err
		}
		detail := acl.Changes(whole)
		var revoked []access.Grantee
		for _, grant := range version.FileACL {
			if version.Latest && !acl.LetsRead(grant.Grantee) {
				revoked = append(revoked, grant.Grantee)
			}
		}
		if err := change.RevokeFileShares(turn, key, revoked...); err != nil {
			return err
		}
		onFile := fileGrants(version)
		version.ACL = slices.DeleteFunc(acl, func(grant access.Grant) bool { return slices.Contains(onFile, grant) })
		return turn.SetACL(key, version, version.ACL, detail)
	})
}

// WholeACL returns a version's own grants, and then those on its file that open it now.
func WholeACL(version *Version) access.ACL {
	onFile := fileGrants(version)
	if len(onFile) == 0 {
		return version.ACL
	}
	return slices.Concat(version.ACL.Spelled(version.Owner), onFile)
}

// fileGrants returns the grants on a version's file that open the version now, unless its own ACL has them too.
func fileGrants(version *Version) access.ACL {
	if !version.Latest {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(version.FileACL), func(grant access.Grant) bool {
		return slices.Contains(version.ACL, grant) || version.Unpublished && grant.Grantee == access.Everyone
	})
}

// amend changes one content version in place, such as its tags or its ACL, and adds no new version.
func (s *Store) amend(ctx context.Context, actor access.Actor, action access.Action, name Ref,
	change func(*keymap.Turn, keymap.Key, *Version) error,
) (*Written, error) {
	ref, err := name.parse()
	if err != nil {
		return nil, err
	}
	if err := s.precheckVersion(ctx, actor, action, ref); err != nil {
		return nil, err
	}
	var amended Written
	err = s.submitPrechecked(ctx, &keymap.Op{Actor: actor, Keys: []keymap.Key{ref.Key}, Reads: []keymap.Ref{ref}, Decide: func(turn *keymap.Turn) error {
		bucket, version := turn.Bucket(ref.Bucket), turn.Version(ref)
		if err := permit.OnVersion(actor, action, bucket, ref, version); err != nil {
			return err
		}
		amended = Written{Version: *version, Versioning: bucket.Versioning}
		return change(turn, ref.Key, &amended.Version)
	}})
	if err != nil {
		return nil, s.core.Explain(ctx, err)
	}
	return &amended, nil
}

// ExplainAccess tells someone who may read a version's ACL whether another person can open it, and why.
func (s *Store) ExplainAccess(ctx context.Context, actor, subject access.Actor, name Ref) (access.Verdict, error) {
	object, err := s.VersionACL(ctx, actor, name)
	if err != nil {
		return access.Verdict{}, err
	}
	verdict := permit.Decide(subject, access.GetObject, object.Bucket, &object.Version)
	if verdict.Reason == access.GrantedOnBucket && !May(actor, access.GetBucketACL, object.Bucket, nil) {
		verdict.Grant = nil
	}
	return verdict, nil
}

// IsShared reports whether a version's ACL includes anyone but its owner and the bucket's.
func IsShared(bucket *Bucket, version *Version) bool { return change.IsShared(bucket, version) }

// MayKeepACL reports whether a copy of a version within its bucket would honour CopyRequest.KeepACL.
func MayKeepACL(actor access.Actor, bucket *Bucket, source *Version) bool {
	return change.MayKeepACL(actor, bucket, source, bucket)
}
