package storage

import (
	"context"
	"errors"
	"slices"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/change"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/valid"
)

// ShareFile lets a grantee open a file's latest version, whichever that is. Sharing it with everyone also publishes
// the version that is the latest now.
func (s *Store) ShareFile(ctx context.Context, actor access.Actor, bucket, key string, to access.Grantee) error {
	grant := access.Grant{Grantee: to, Permission: access.CanRead}
	return s.amendFile(ctx, actor, bucket, key, func(turn *keymap.Turn, key keymap.Key, version *Version) error {
		acl := version.FileACL
		if !slices.Contains(acl, grant) {
			acl = append(slices.Clone(acl), grant)
		}
		if err := checkACL(acl); err != nil {
			return err
		}
		version.Unpublished = version.Unpublished && to != access.Everyone
		if err := turn.JoinFileShare(key, version); err != nil {
			return err
		}
		logFileACL(turn, key, "granted "+grant.String())
		return turn.SetFileACL(key, version.FileShare, acl)
	})
}

// PublishFile opens a version to its file's public grant and links, if it was closed to them.
func (s *Store) PublishFile(ctx context.Context, actor access.Actor, name Ref) error {
	_, err := s.amend(ctx, actor, access.ShareFile, name, func(turn *keymap.Turn, key keymap.Key, version *Version) error {
		if !version.Unpublished {
			return nil
		}
		version.Unpublished = false
		logFileACL(turn, key, "published version "+version.VersionID())
		return turn.JoinFileShare(key, version)
	})
	return err
}

// amendFile is amend for a change to the share of a file that is not deleted.
func (s *Store) amendFile(ctx context.Context, actor access.Actor, bucket, key string, change func(*keymap.Turn, keymap.Key, *Version) error) error {
	_, err := s.amend(ctx, actor, access.ShareFile, Ref{Bucket: bucket, Key: key}, change)
	return err
}

func logFileACL(turn *keymap.Turn, key keymap.Key, detail string) {
	turn.Log(key, turn.Next(key), history.Event{Action: history.ACLSet}, detail+" (always the latest version)")
}

// UnshareFile takes back ShareFile, for someone who may change the ACL of the latest version or of the bucket.
// The latter can do so while the file is deleted.
func (s *Store) UnshareFile(ctx context.Context, actor access.Actor, bucketName, keyName string, from access.Grantee) error {
	if err := valid.KeyIn(bucketName, keyName); err != nil {
		return err
	}
	latest := keymap.Ref{Key: keymap.Key{Bucket: bucketName, Name: keyName}}
	permitted := func(bucket *Bucket, version *Version) error {
		err := permit.InBucket(actor, access.PutBucketACL, bucket)
		if errors.Is(err, errs.AccessDenied) {
			return permit.OnVersion(actor, access.PutObjectACL, bucket, latest, version)
		}
		return err
	}
	// This is asked first, so that a stranger takes no lock.
	found, err := s.keymap.Lookup(ctx, latest)
	if err != nil {
		return s.core.Explain(ctx, err)
	}
	if err := permitted(found.Bucket, found.Version); err != nil {
		return err
	}
	op := &keymap.Op{Actor: actor, Keys: []keymap.Key{latest.Key}, Reads: []keymap.Ref{latest}}
	op.Decide = func(turn *keymap.Turn) error {
		if err := permitted(turn.Bucket(bucketName), turn.Version(latest)); err != nil {
			return err
		}
		logFileACL(turn, latest.Key, "revoked "+access.Grant{Grantee: from, Permission: access.CanRead}.String())
		return change.RevokeFileShares(turn, latest.Key, from)
	}
	return s.core.Explain(ctx, s.keymap.Submit(ctx, op))
}
