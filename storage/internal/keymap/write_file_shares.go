package keymap

import (
	"slices"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// The methods in this file change file shares at once, so an op must have passed all of its checks. They log nothing.

// FileShares returns all the file shares of one of the op's Keys.
func (t *Turn) FileShares(key Key) ([]FileShare, error) {
	shares, err := pg.All(t.ctx, t.round.db, (*FileShare).fields,
		`SELECT id, acl, changed FROM file_shares WHERE bucket = $1 AND key = $2`, t.round.bucketID(key), key.Name)
	return shares, t.readFailed(err)
}

// fileShare returns one of them, which has only its ID if it is not stored.
func (t *Turn) fileShare(key Key, id history.Seq) (FileShare, error) {
	shares, err := t.FileShares(key)
	if at := slices.IndexFunc(shares, func(share FileShare) bool { return share.ID == id }); at >= 0 {
		return shares[at], err
	}
	return FileShare{ID: id}, err
}

// SetFileACL replaces the grants of a file share of one of the op's Keys.
func (t *Turn) SetFileACL(key Key, id history.Seq, acl access.ACL) error {
	share, err := t.fileShare(key, id)
	if err != nil {
		return err
	}
	_, err = t.MergeFileShare(key, FileShare{ID: id, ACL: acl, Changed: t.round.clock.Next(share.Changed)})
	if err != nil || t.Head(key).Content == nil {
		return err
	}
	// Reconciliation compares only records, so one of the key's must show that something changed.
	_, err = t.update(key, t.Head(key).Content.Seq, "acl_seq", "acl = acl")
	return err
}

// MergeFileShare stores a file share of one of the op's Keys if it is newer than the one here, and reports whether it was.
func (t *Turn) MergeFileShare(key Key, share FileShare) (isNewer bool, err error) {
	stored := storedKey{t.round.bucketID(key), key.Name}
	changed, err := t.sql().db.Exec(t.ctx, `
		INSERT INTO file_shares (bucket, key, id, acl, changed) VALUES ($1, $2, $3, $4, $5)
		ON CONFLICT (bucket, key, id) DO UPDATE SET acl = excluded.acl, changed = excluded.changed
		WHERE excluded.changed > file_shares.changed`, stored.bucket, stored.name, share.ID, pg.ToJSONOrNull(share.ACL), share.Changed)
	if changed > 0 {
		t.round.replicateChange(stored, share.Changed) // The file shares travel with any position of their key.
	}
	return changed > 0, err
}

// JoinFileShare stores the FileShare and Unpublished of a version of one of the op's Keys, in place.
// If the version has no file share, it gets a new one.
func (t *Turn) JoinFileShare(key Key, version *Version) error {
	if version.FileShare.IsZero() {
		version.FileShare = t.Next(key)
	}
	_, err := t.update(key, version.Seq, "acl_seq", "file_share = $5, unpublished = $6", version.FileShare, version.Unpublished)
	return err
}

// MoveFileShare takes a file share's grants and links from one of the op's Keys to another.
func (t *Turn) MoveFileShare(from, to Key, id history.Seq) error {
	share, err := t.fileShare(from, id)
	if err != nil {
		return err
	}
	if err := t.SetFileACL(from, id, nil); err != nil {
		return err
	}
	if err := t.SetFileACL(to, id, share.ACL); err != nil {
		return err
	}
	_, err = t.sql().db.Exec(t.ctx, `UPDATE shares SET bucket = $4, key = $5 WHERE bucket = $1 AND key = $2 AND file_share = $3`,
		t.round.bucketID(from), from.Name, id, t.round.bucketID(to), to.Name)
	return err
}
