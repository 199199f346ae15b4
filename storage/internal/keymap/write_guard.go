package keymap

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"cairn/storage/access"
	"cairn/storage/history"
)

// Cause says why content leaves a key's history. Its values are stored, and never change.
type Cause string

// The causes.
const (
	// Overwrite is a write that replaces the null version, and Delete is a delete that does.
	Overwrite Cause = "overwrite"
	Delete    Cause = "delete"
	// Purge is a request that names the version.
	Purge       Cause = "purge"
	EmptyBucket Cause = "empty-bucket"
	Expiry      Cause = "expiry"
	// OtherSite is a removal that arrives from a linked site.
	OtherSite Cause = "other-site"
	// Reissue loses nothing: the content lives on in the same key under another id.
	Reissue Cause = "reissue"
)

// Removal is a content version that is about to leave its key's history.
type Removal struct {
	Bucket *Bucket
	Key    string
	// Entry is the part of a version that every batch loads, however large the batch is.
	// Whatever a Guard must know about a version therefore belongs in history.Entry.
	Entry history.Entry
	Cause Cause
	Actor *access.Actor
	// Protection is the site's.
	Protection Protection
}

// Guard is asked about every Removal, under the key's lock. An error refuses the op that wanted it.
// Otherwise the version is soft-deleted for keepFor, or destroyed if that is 0.
type Guard func(Removal) (keepFor time.Duration, err error)

var errNoGuard = errors.New("content cannot be removed, because the keymap has no guard")

// checkRemovals shows the guard each content version that an op has decided to remove.
func (r *round) checkRemovals(decisions []decision) error {
	for _, d := range decisions {
		if !slices.ContainsFunc(d.change.Remove, isContent) {
			continue
		}
		if r.guard == nil {
			return errNoGuard
		}
		bucket := &r.buckets[d.key.Bucket].Bucket
		for _, entry := range d.change.Remove {
			if entry.Marker {
				continue
			}
			keepFor, err := r.guard(Removal{Bucket: bucket, Key: d.key.Name, Entry: entry, Cause: d.cause, Actor: d.actor, Protection: r.protection})
			if err != nil {
				return err
			}
			if r.guarded == nil {
				r.guarded = map[storedPosition]time.Duration{}
			}
			r.guarded[storedPosition{storedKey{bucket.ID, d.key.Name}, entry.Seq}] = keepFor
		}
	}
	return nil
}

func isContent(entry history.Entry) bool { return !entry.Marker }

// checkDestroyed fails the batch if SQL has destroyed content that the guard was not shown, or wanted kept.
// Only a fault in Cairn can cause that, such as taking a version for a marker.
func (r *round) checkDestroyed(key storedKey, deleted history.Entry) error {
	keepFor, wasShown := r.guarded[storedPosition{key, deleted.Seq}]
	if deleted.Marker || wasShown && keepFor == 0 {
		return nil
	}
	return fmt.Errorf("version %s of %q would be removed without the guard's consent", deleted.Seq, key.name)
}
