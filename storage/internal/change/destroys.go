package change

import (
	"context"

	"cairn/storage/history"
	"cairn/storage/internal/keymap"
)

// Destroys returns the content that a write or a delete of a key would destroy, or nil.
// That is the key's null version, unless versioning is enabled.
func Destroys(turn *keymap.Turn, key keymap.Key) *history.Entry {
	return turn.Head(key).Destroys(turn.Bucket(key.Bucket).Versioning)
}

// DestroysOtherThan is Destroys for a change that may take one version: one that it copies, or that its plan showed.
func DestroysOtherThan(turn *keymap.Turn, key keymap.Key, allowed history.Seq) *history.Entry {
	destroyed := Destroys(turn, key)
	if destroyed != nil && destroyed.Seq == allowed {
		return nil
	}
	return destroyed
}

// WouldDestroy is Destroys for a preview. It reads many keys without a lock, and leaves out those that would lose nothing.
func WouldDestroy(ctx context.Context, keys *keymap.Keymap, bucket *keymap.Bucket, names []string) (map[string]keymap.Item, error) {
	if bucket.Versioning == history.Enabled {
		return nil, nil
	}
	return keys.NullContent(ctx, bucket.ID, names)
}
