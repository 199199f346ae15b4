package change

import (
	"fmt"

	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
)

// Charge takes room in a bucket's quota, or refuses.
func Charge(turn *keymap.Turn, bucket string, more keymap.Amount) error {
	return charge(turn, bucket, more, more.Bytes > 0)
}

// charge also refuses to add bytes while soft-deleted versions alone exceed the quota, even bytes that replace as
// many. The write path then erases early, and tries again.
func charge(turn *keymap.Turn, bucket string, more keymap.Amount, addsBytes bool) error {
	if !turn.Charge(bucket, more) {
		return fmt.Errorf("%w: old and deleted versions count too, so purge some, or raise it", errs.QuotaExceeded)
	}
	if addsBytes && turn.SoftDeletedExcess(bucket) > 0 {
		return &errs.SoftDeletedOverQuota{Bucket: bucket}
	}
	return nil
}

// ChargeWrite takes room for a new version of a key, less what that version replaces.
// It also gives credit for other versions in the same bucket that the same change destroys.
func ChargeWrite(turn *keymap.Turn, key keymap.Key, size int64, alsoDestroyed ...*history.Entry) error {
	more := keymap.Amount{Bytes: size, Objects: 1}
	if replaced := Destroys(turn, key); replaced != nil {
		more = keymap.Amount{Bytes: size - replaced.Size}
	}
	for _, entry := range alsoDestroyed {
		more.Bytes -= entry.Size
		more.Objects--
	}
	return charge(turn, key.Bucket, more, size > 0)
}
