// Package change makes each kind of change to a key: write, delete, purge and undelete. It also has
// the rules that go with them: what a write destroys, which ACL carries over, and what a quota is charged.
// Requests, jobs and expiry all use it. Its functions run inside the write path, under the key's lock.
package change

import (
	"cmp"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
)

// Write adds a version on top of a key's history, and returns it as it will be stored.
// The version needs only its content and description filled in. The caller has checked permission.
// Unless it names a file share of its own, it takes that of the version that it replaces.
func Write(turn *keymap.Turn, actor access.Actor, key keymap.Key, version keymap.Version, detail string) *keymap.Version {
	return WriteFor(turn, actor, "", key, version, detail)
}

// WriteFor is Write for a version that keeps an earlier owner. If owner is empty, the actor owns it.
func WriteFor(turn *keymap.Turn, actor access.Actor, owner string, key keymap.Key, version keymap.Version, detail string) *keymap.Version {
	bucket := turn.Bucket(key.Bucket)
	entry := history.Entry{Seq: turn.Next(key), Size: version.Size, ETag: version.ETag, Owner: cmp.Or(owner, OwnerFor(actor, bucket))}
	entry.FileShare = cmp.Or(version.FileShare, liveFileShare(turn, key))
	version.Unpublished = !entry.FileShare.IsZero() && (version.Unpublished || !mayPublish(actor, bucket, key))
	version.FileACL = nil
	put := history.Put(turn.Head(key), bucket.Versioning, entry)
	version.Entry = *put.Add
	version.Key = key.Name
	version.Actor = keymap.Remembered(actor)
	version.Latest = true
	version.Withdrawn = false
	version.SoftDeletion = nil
	turn.Apply(key, keymap.Edit{Change: put, Added: &version, Cause: keymap.Overwrite, Detail: detail})
	return &version
}

// OwnerFor returns who owns what an actor writes. What an anonymous visitor or a command writes goes to the bucket's owner.
func OwnerFor(actor access.Actor, bucket *keymap.Bucket) string {
	return cmp.Or(actor.UserID, bucket.Owner)
}
