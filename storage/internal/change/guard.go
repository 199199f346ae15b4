package change

import (
	"fmt"
	"time"

	"cairn/storage/access"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
)

// Guard decides on every removal of content, whoever asked for it: a request, a job, an expiry rule
// or another site. The write path calls it under the key's lock, and fails a batch that deletes
// content without it. A rule that must hold for all removals belongs here.
//
// A version that may be removed is soft-deleted for its bucket's period.
func Guard(removal keymap.Removal) (keepFor time.Duration, err error) {
	if err := permitRemoval(removal); err != nil {
		return 0, err
	}
	if removal.Cause == keymap.Reissue {
		return 0, nil // The content stays in the history, under another id.
	}
	return removal.Protection.PeriodOf(removal.Bucket), nil
}

// permitRemoval refuses a removal that has no grounds. Requests and jobs also ask for their permission earlier,
// so that they can refuse one file among many.
func permitRemoval(removal keymap.Removal) error {
	bucket := removal.Bucket
	switch removal.Cause {
	case keymap.Purge, keymap.EmptyBucket:
		return permit.OnKey(*removal.Actor, access.DeleteObjectVersion, bucket, removal.Key)
	case keymap.Overwrite, keymap.Delete:
		return permit.OnKey(*removal.Actor, access.ReplaceContent, bucket, removal.Key)
	case keymap.Expiry:
		if len(bucket.Expiry) == 0 {
			return unfounded(removal, "the bucket has no expiry rule")
		}
		return nil
	case keymap.OtherSite:
		if bucket.Replication == nil {
			return unfounded(removal, "the bucket is not linked")
		}
		return nil
	case keymap.Reissue:
		return nil
	default:
		return unfounded(removal, "the cause is unknown")
	}
}

// unfounded reports a removal that no part of Cairn should have asked for.
func unfounded(removal keymap.Removal, reason string) error {
	return fmt.Errorf("refused to remove version %s of %q for the cause %q: %s", removal.Entry.VersionID(), removal.Key, removal.Cause, reason)
}
