package storage

import (
	"fmt"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/internal/change"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
)

// extend carries out an append. On entry, version holds the newly received bytes. On return it holds the key's
// current content followed by those bytes, with the current version's metadata, tags and ACL.
func (d destination) extend(turn *keymap.Turn, actor access.Actor, offset int64, version *Version) error {
	latest := keymap.Ref{Key: d.key}
	current := turn.Version(latest)
	if current == nil || current.Marker {
		if offset != 0 {
			return permit.HideExistence(actor, turn.Bucket(d.key.Bucket), d.key.Name, fmt.Errorf("%w: the object does not exist, so it must be 0", errs.InvalidWriteOffset))
		}
		return change.ChargeWrite(turn, d.key, version.Size)
	}
	if err := permit.Read(actor, turn.Bucket(d.key.Bucket), latest, current); err != nil {
		return err
	}
	// The new bytes get the current version's grants, so the actor must be able to give those.
	acl := change.InheritedACL(actor, current)
	if err := permit.Sharing(actor, turn.Bucket(d.key.Bucket), d.key.Name, acl); err != nil {
		return err
	}
	if offset != current.Size {
		return fmt.Errorf("%w, which is %d", errs.InvalidWriteOffset, current.Size)
	}
	if len(version.Metadata.User) > 0 || len(version.Tags) > 0 || len(version.ACL.Beyond(actor.UserID)) > 0 {
		return errs.Invalid("an append keeps the object's metadata, tags and ACL, and cannot set any")
	}
	if err := change.ChargeWrite(turn, d.key, current.Size+version.Size); err != nil {
		return err
	}
	var joined composite
	joined.add(d.key.Bucket, current)
	joined.add("", version)
	*version = Version{Metadata: current.Metadata, Tags: current.Tags, ACL: acl}
	return joined.into(turn, version)
}
