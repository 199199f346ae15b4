package storage

import (
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/valid"
)

// Ref names a key, or with a VersionID one of its entries.
type Ref struct{ Bucket, Key, VersionID string }

func (r Ref) parse() (keymap.Ref, error) {
	ref := keymap.Ref{Key: keymap.Key{Bucket: r.Bucket, Name: r.Key}, Null: r.VersionID == history.NullID}
	if err := valid.KeyIn(r.Bucket, r.Key); err != nil {
		return ref, err
	}
	if r.VersionID == "" || ref.Null {
		return ref, nil
	}
	var err error
	if ref.Seq, err = history.ParseSeq(r.VersionID); err != nil {
		return ref, errs.InvalidVersionID
	}
	return ref, nil
}
