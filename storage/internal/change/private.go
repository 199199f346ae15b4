package change

import (
	"slices"

	"cairn/storage/access"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
)

// MakePrivate takes the grants to everyone from all versions and file shares of some keys. An undelete revives all of
// those, so this is what keeps a file private that comes back.
func MakePrivate(turn *keymap.Turn, actor access.Actor, bucket *keymap.Bucket, keys []string) error {
	public, err := turn.PublicVersions(bucket, keys)
	if err != nil {
		return err
	}
	shared, err := turn.InPublicFiles(bucket, keys)
	if err != nil {
		return err
	}
	for _, version := range slices.Concat(public, shared) {
		if err := permit.Check(actor, access.PutObjectVersionACL, bucket, &version.Version); err != nil {
			return err
		}
	}
	if err := turn.MakePrivate(bucket, public); err != nil {
		return err
	}
	for _, version := range slices.CompactFunc(shared, func(a, b keymap.Granted) bool { return a.Key == b.Key }) {
		if err := RevokeFileShares(turn, keymap.Key{Bucket: bucket.Name, Name: version.Key}, access.Everyone); err != nil {
			return err
		}
	}
	return nil
}
