package storage

import (
	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/change"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
)

// destination is the key that a request's new version goes to, with what the request asks of it.
type destination struct {
	key        keymap.Key
	conditions Conditions
	acl        access.ACL
	// source is set when the new version is a copy.
	source history.Seq
}

// permit checks the actor's rights and then the request's conditions.
func (d destination) permit(turn *keymap.Turn, actor access.Actor) error {
	bucket := turn.Bucket(d.key.Bucket)
	if err := permit.Sharing(actor, bucket, d.key.Name, d.acl); err != nil {
		return err
	}
	if err := permit.Put(turn, actor, d.key); err != nil {
		return err
	}
	// The source of a copy is no loss, since its content lives on in the copy.
	lost := change.DestroysOtherThan(turn, d.key, d.source)
	return permit.HideExistence(actor, bucket, d.key.Name, d.conditions.check(turn.Head(d.key).Live(), lost))
}

// write adds the version, which needs only its content and description filled in.
func (d destination) write(turn *keymap.Turn, actor access.Actor, version Version, detail string) *Written {
	bucket := turn.Bucket(d.key.Bucket)
	return &Written{Version: *change.Write(turn, actor, d.key, version, detail), Versioning: bucket.Versioning, rules: bucket.Expiry}
}
