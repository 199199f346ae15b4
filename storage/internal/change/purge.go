package change

import (
	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
)

// PermitPurge refuses to remove an entry by its id. Removing a marker needs only the right to undelete.
// The version is nil if it does not exist. Guard has the last word on content.
func PermitPurge(actor access.Actor, bucket *keymap.Bucket, key string, version *keymap.Version) error {
	if version != nil && version.Marker {
		return permit.OnKey(actor, access.Undelete, bucket, key)
	}
	return permit.OnKey(actor, access.DeleteObjectVersion, bucket, key)
}

// Purge removes versions and markers that a request has named. The caller has asked PermitPurge about each.
func Purge(turn *keymap.Turn, key keymap.Key, entries []history.Entry, detail string) {
	turn.Apply(key, keymap.Edit{Change: history.Remove(entries, turn.Next(key)), Cause: keymap.Purge, Detail: detail})
}

// PurgeToEmpty is Purge for the job that empties a bucket.
func PurgeToEmpty(turn *keymap.Turn, key keymap.Key, entries []history.Entry) {
	turn.Apply(key, keymap.Edit{Change: history.Remove(entries, turn.Next(key)), Cause: keymap.EmptyBucket})
}
