package change

import (
	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
)

// A file share belongs to a file, and not to its name. It passes from the live version to the next one, so a file
// that is written where there is none starts without it.

// liveFileShare returns the file share of a key's live version, or zero.
func liveFileShare(turn *keymap.Turn, key keymap.Key) history.Seq {
	if live := turn.Head(key).Live(); live != nil {
		return live.FileShare
	}
	return history.Seq{}
}

// mayPublish reports whether the actor could have made a version of their own public.
func mayPublish(actor access.Actor, bucket *keymap.Bucket, key keymap.Key) bool {
	return permit.OnKey(actor, access.WriteShared, bucket, key.Name) == nil
}

// RestoreOf is CopyOf for a copy onto the source's own key. If the key is deleted, the copy brings the source's file
// back, with its file share.
func RestoreOf(turn *keymap.Turn, key keymap.Key, source *keymap.Version) keymap.Version {
	version := CopyOf(source)
	if turn.Head(key).Live() == nil {
		version.FileShare = source.FileShare
	}
	return version
}

// MayMoveFileShare reports whether a file's share goes with it to another key. Within a bucket it does, whoever moves
// it: they could have written the same content under the shared name. To another bucket, the actor must be able to share
// it at both ends. A move onto a file that has a share of its own is just a new version of that file.
func MayMoveFileShare(turn *keymap.Turn, actor access.Actor, from keymap.Key, source *keymap.Version, to keymap.Key) bool {
	if source.FileShare.IsZero() || !source.Latest || !liveFileShare(turn, to).IsZero() {
		return false
	}
	if from.Bucket == to.Bucket {
		return true
	}
	destination := turn.Bucket(to.Bucket)
	moved := &keymap.Version{Entry: history.Entry{Owner: OwnerFor(actor, destination)}, Key: to.Name}
	return permit.May(actor, access.ShareFile, turn.Bucket(from.Bucket), source) && permit.May(actor, access.ShareFile, destination, moved)
}

// RevokeFileShares takes some grantees out of every file share of a key. That includes those of earlier files with its
// name, which a recovery could bring back. The caller has checked permission.
func RevokeFileShares(turn *keymap.Turn, key keymap.Key, grantees ...access.Grantee) error {
	if len(grantees) == 0 {
		return nil
	}
	shares, err := turn.FileShares(key)
	if err != nil {
		return err
	}
	for _, share := range shares {
		kept := share.ACL.Without(grantees...)
		if len(kept) == len(share.ACL) {
			continue
		}
		if err := turn.SetFileACL(key, share.ID, kept); err != nil {
			return err
		}
	}
	return nil
}
