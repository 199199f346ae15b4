package change

import (
	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
)

// Deleted says what a delete did.
type Deleted struct {
	// Marker is the marker that it added. There is none while versioning is off.
	Marker *history.Entry
	// Destroyed is true if the key's null content has left its history.
	Destroyed bool
}

// Delete deletes a key without naming a version. The caller has checked permission.
func Delete(turn *keymap.Turn, actor access.Actor, key keymap.Key, detail string) Deleted {
	bucket := turn.Bucket(key.Bucket)
	deletion := history.Delete(turn.Head(key), bucket.Versioning, turn.Next(key), keymap.Remembered(actor), OwnerFor(actor, bucket))
	turn.Apply(key, keymap.Edit{Change: deletion, Cause: keymap.Delete, Detail: detail})
	return Deleted{Marker: deletion.Add, Destroyed: Destroys(turn, key) != nil}
}

// Undelete removes every marker above a key's newest content. The caller has checked permission.
func Undelete(turn *keymap.Turn, key keymap.Key, detail string) {
	turn.Apply(key, keymap.Edit{Change: history.Undelete(turn.Head(key), turn.Next(key)), Detail: detail})
}
