package replica

import (
	"fmt"

	"cairn/storage/history"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
)

// keyMerger decides how one key changes on account of another site's records. It must see them oldest first.
type keyMerger struct {
	*batchMerger
	key  string
	head history.Head

	plan    keymap.Merged
	refusal keyRefusal
	// newEntries go into the plan once it is certain that the key is not refused.
	newEntries []keymap.Record
	// arriving has the entries that this merge will store, and nil for each tombstone that it will store.
	arriving map[history.Seq]*keymap.Shipped
}

func (k *keyMerger) knownAt(seq history.Seq) keymap.Known {
	return k.known[keymap.Position{Key: k.key, Seq: seq}]
}

func (k *keyMerger) noteArriving(seq history.Seq, entry *keymap.Shipped) {
	if k.arriving == nil {
		k.arriving = map[history.Seq]*keymap.Shipped{}
	}
	k.arriving[seq] = entry
}

// mayBeForgotten reports whether this site may have purged the entry at seq,
// and then dropped its tombstone, without the sender having heard of it.
func (k *keyMerger) mayBeForgotten(seq history.Seq) bool {
	return k.batch.Reconciled.Before(k.sites.Horizon) && !seq.Time().After(k.sites.Horizon)
}

func (k *keyMerger) planRecord(record keymap.Record) {
	known := k.knownAt(record.Seq)
	switch {
	case known.Gone: // Nothing brings back an entry that has a tombstone here.
	case record.Gone != nil && known.Entry != nil && k.mustWaitForOwner(*record.Gone, *known.Entry):
		k.plan.HeldRemovals = append(k.plan.HeldRemovals, record)
		return
	case record.Gone != nil:
		k.plan.Tombstones = append(k.plan.Tombstones, record)
		if known.Entry != nil {
			k.plan.Remove = append(k.plan.Remove, *known.Entry)
		}
		k.noteArriving(record.Seq, nil)
	case record.Forgotten:
		if known.Entry != nil && k.here.isStale(k.batch.Horizon) {
			k.removeSetAside(*known.Entry)
		}
	case record.Entry != nil:
		k.planEntry(record, known)
	}
	// A hidden interval counts if it is new here, or ends later than it does here.
	if record.Hiding != nil && (!known.Hides || record.Hiding.Until.After(known.Until)) {
		k.planHiding(record)
	}
}

// removeSetAside removes an entry that setAside has dealt with. Only a primary tells other sites of that.
func (k *keyMerger) removeSetAside(entry history.Entry) {
	k.plan.Remove = append(k.plan.Remove, entry)
	if k.sites.Secondary {
		k.plan.NoTombstone = append(k.plan.NoTombstone, entry.Seq)
	}
}

// mustWaitForOwner reports whether a removal becomes a held removal:
// it was made by a deposed primary, and would change what can be read here.
func (k *keyMerger) mustWaitForOwner(gone keymap.Tombstone, entry history.Entry) bool {
	changesReads := !entry.Marker || k.head.KindOf(entry) == history.Guarding
	return changesReads && !k.sites.Secondary && gone.Term < k.sites.Term
}

func (k *keyMerger) planEntry(record keymap.Record, known keymap.Known) {
	entry := *record.Entry
	entry.Owner = k.users.user(entry.Owner)
	entry.ACL = k.users.acl(entry.ACL)
	record.Entry = &entry
	switch {
	case known.Entry == nil && k.mayBeForgotten(record.Seq): // Storing it could bring back what was purged.
	case known.Entry == nil:
		k.checkContent(&entry)
		k.newEntries = append(k.newEntries, record)
		k.noteArriving(record.Seq, &entry)
	case entry.ACLSeq.After(known.ACLSeq) || entry.TagsSeq.After(known.TagsSeq):
		k.plan.Amend = append(k.plan.Amend, record)
	}
}

// planHiding accepts a delete only if this site has, or is now getting, the version that it hid or that version's tombstone.
func (k *keyMerger) planHiding(record keymap.Record) {
	hiding := record.Hiding
	hidden := k.knownAt(hiding.Hid)
	arrivingEntry, isArriving := k.arriving[hiding.Hid]
	etag := hiding.IfMatch
	switch {
	case arrivingEntry != nil:
		etag = arrivingEntry.ETag
	case hidden.Entry != nil:
		etag = hidden.Entry.ETag
	case !isArriving && !hidden.Gone && !k.mayBeForgotten(hiding.Hid):
		k.refusal.Versions = append(k.refusal.Versions, hiding.Hid)
	}
	if etag != hiding.IfMatch {
		k.refusal.Error = fmt.Sprintf("version %s has the ETag %s here, and not %s", hiding.Hid, etag, hiding.IfMatch)
	}
	k.plan.Hide = append(k.plan.Hide, record)
}

// checkContent notes in the refusal whatever keeps a new entry's content from being put together here.
func (k *keyMerger) checkContent(entry *keymap.Shipped) {
	if !entry.Marker {
		if err := k.turn.AdmitContent(); err != nil {
			k.refusal.Error = err.Error()
			return
		}
	}
	var size int64
	if base := k.knownAt(entry.Base).Entry; base != nil {
		size = base.Size
	} else if base := k.arriving[entry.Base]; base != nil {
		size = base.Size
	} else if !entry.Base.IsZero() {
		k.refusal.Base = true
		return
	}
	for _, stretch := range entry.Stretches {
		size += stretch.Length
		blobSize, usable := k.usableBlobSize(stretch.Blob)
		if !usable {
			k.refusal.Blobs = append(k.refusal.Blobs, stretch.Blob)
		} else if stretch.Offset < 0 || stretch.Length <= 0 || stretch.Length > blobSize-stretch.Offset {
			k.refusal.Error = fmt.Sprintf("a version reaches outside blob %s", stretch.Blob)
		}
	}
	if size != entry.Size || entry.Marker && size != 0 {
		k.refusal.Error = fmt.Sprintf("a version of %d bytes came with content of %d", entry.Size, size)
	}
}

// usableBlobSize returns the size of a blob that the bucket can use, because it is here or came in the batch.
func (k *keyMerger) usableBlobSize(id blob.ID) (size int64, usable bool) {
	if size, hasRow := k.blobSizes[id]; hasRow {
		return size, size != mustBeSent
	}
	small, isInlined := k.inlined[id]
	return small.Size, isInlined && small.Size >= 0
}

// buildVersions gives each new entry its content, and adds it to the plan.
// That already changes the transaction, so the key must not be refused afterwards.
func (k *keyMerger) buildVersions() error {
	for _, record := range k.newEntries {
		var pieces []keymap.Piece
		if base := k.knownAt(record.Entry.Base); base.Entry != nil {
			pieces = append(pieces, keymap.WholePiece(base.Content, base.Entry.Size))
		}
		for _, stretch := range record.Entry.Stretches {
			if err := k.storeIfInlined(stretch.Blob); err != nil {
				return err
			}
			content := keymap.Content{Blob: stretch.Blob, Extents: 1}
			pieces = append(pieces, keymap.Piece{Content: content, Size: k.blobSizes[stretch.Blob], Offset: stretch.Offset, Length: stretch.Length})
		}
		content, err := k.turn.Join(pieces)
		if err != nil {
			return err
		}
		version := record.Entry.VersionAt(record.Seq, content)
		k.plan.Add = append(k.plan.Add, version)
		// A later entry of this batch may extend this one.
		k.known[keymap.Position{Key: k.key, Seq: record.Seq}] = keymap.Known{Entry: &version.Entry, Content: content}
	}
	return nil
}

// storeIfInlined stores a blob that came in the batch, unless it has a row here already.
func (k *keyMerger) storeIfInlined(id blob.ID) error {
	if _, hasRow := k.blobSizes[id]; hasRow {
		return nil
	}
	received, err := verifySmallBlob(k.inlined[id])
	if err != nil {
		return err
	}
	k.turn.Adopt(received)
	k.blobSizes[id] = received.Size
	return nil
}
