package change

import (
	"cairn/storage/access"
	"cairn/storage/checksum"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
)

// CopyOf returns a version with a source's content and description, and without its ACL or its file share.
// A copy is private unless its maker gives it an ACL, or asks to keep the source's and MayKeepACL allows that.
func CopyOf(source *keymap.Version) keymap.Version {
	version := *source
	version.ACL = nil
	version.FileShare = history.Seq{}
	if version.Checksum.Composite() {
		version.Checksum = checksum.Sum{} // A copy has no parts that this checksum could be checked against.
	}
	return version
}

// MayKeepACL reports whether a source's ACL may carry over to a copy in another place.
// The actor must be able to set that ACL both on the source and at the destination.
// Nobody can change a soft-deleted version, so for that it counts whether they could once it was reinstated.
func MayKeepACL(actor access.Actor, from *keymap.Bucket, source *keymap.Version, to *keymap.Bucket) bool {
	if source.SoftDeletion != nil {
		reinstated := *source
		reinstated.SoftDeletion = nil
		return permit.May(actor, access.RecoverSoftDeleted, from, nil) && MayKeepACL(actor, from, &reinstated, to)
	}
	return permit.May(actor, access.PutObjectACL, from, source) && permit.May(actor, access.WriteShared, to, nil)
}

// InheritedACL is the part of a source's ACL that carries over to a version that the actor writes.
// Grants to the earlier writer stay behind, or they would outlast that writer's rights.
func InheritedACL(actor access.Actor, source *keymap.Version) access.ACL {
	if source.Owner == actor.UserID {
		return source.ACL
	}
	return source.ACL.Beyond(source.Owner)
}

// IsShared reports whether a version's ACL includes anyone but its owner and the bucket's.
func IsShared(bucket *keymap.Bucket, version *keymap.Version) bool {
	return len(version.ACL.Beyond(version.Owner, bucket.Owner)) > 0
}
