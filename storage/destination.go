package storage

import (
	"cmp"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
)

// destination is the key that a put, a copy or any other new version goes to.
type destination struct {
	key        keymap.Key
	conditions Conditions
	acl        access.ACL
	// source is set when the new version is a copy.
	source history.Seq
	// owner, unless empty, owns the new version in place of the actor.
	owner string
}

func (d destination) permit(turn *keymap.Turn, actor access.Actor) error {
	bucket := turn.Bucket(d.key.Bucket)
	if err := cmp.Or(permit.Sharing(actor, bucket, d.acl), permit.Write(turn, actor, d.key)); err != nil {
		return err
	}
	return permit.HideExistence(actor, bucket, d.conditions.check(turn.Head(d.key).Live(), doomedAt(turn, d.key, d.source)))
}

// charge takes room in the quota for a new version, less what it replaces.
func (d destination) charge(turn *keymap.Turn, size int64) error {
	return d.chargeLess(turn, size, nil)
}

// chargeLess is charge for a change that also destroys other versions in the same bucket.
func (d destination) chargeLess(turn *keymap.Turn, size int64, destroyed []*history.Entry) error {
	more := keymap.Amount{Bytes: size, Objects: 1}
	if replaced := d.replaces(turn); replaced != nil {
		more = keymap.Amount{Bytes: size - replaced.Size}
	}
	for _, entry := range destroyed {
		more.Bytes -= entry.Size
		more.Objects--
	}
	return charge(turn, d.key.Bucket, more)
}

// replaces returns the content that the new version destroys, or nil.
func (d destination) replaces(turn *keymap.Turn) *history.Entry {
	return doomedAt(turn, d.key, history.Seq{})
}

// write adds the version, which needs only its content and description filled in.
func (d destination) write(turn *keymap.Turn, actor access.Actor, version Version, detail string) *Written {
	bucket := turn.Bucket(d.key.Bucket)
	change := history.Put(turn.Head(d.key), bucket.Versioning, history.Entry{
		Seq: turn.Next(d.key), Size: version.Size, ETag: version.ETag, Owner: cmp.Or(d.owner, ownerFor(actor, bucket)),
	})
	version.Entry, version.Key, version.Actor = *change.Add, d.key.Name, keymap.Remembered(actor)
	version.Latest, version.Withdrawn = true, false
	written := &Written{Version: version, Versioning: bucket.Versioning, rules: bucket.Expiry}
	turn.Apply(d.key, change, &written.Version, detail)
	return written
}

// ownerFor gives what nobody in particular wrote to the bucket's owner.
func ownerFor(actor access.Actor, bucket *Bucket) string { return cmp.Or(actor.UserID, bucket.Owner) }
