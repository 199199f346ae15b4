package replica

import (
	"fmt"

	"cairn/storage/history"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
)

// judge decides what one key gains from its records, which it must see oldest first.
type judge struct {
	*merger
	key  string
	head history.Head

	merged  keymap.Merged
	lacking keyRefusal
	adding  []keymap.Record
	// arriving holds the entries and, as nil, the tombstones that this merge will have stored.
	arriving map[history.Seq]*keymap.Shipped
}

func (j *judge) knows(seq history.Seq) keymap.Known {
	return j.known[keymap.Position{Key: j.key, Seq: seq}]
}

func (j *judge) arrives(seq history.Seq, entry *keymap.Shipped) {
	if j.arriving == nil {
		j.arriving = map[history.Seq]*keymap.Shipped{}
	}
	j.arriving[seq] = entry
}

// mayBeForgotten reports an entry that this site may have purged, and then
// dropped the tombstone of, without the sender having heard of it.
func (j *judge) mayBeForgotten(seq history.Seq) bool {
	return j.Reconciled.Before(j.sites.Horizon) && !seq.Time().After(j.sites.Horizon)
}

func (j *judge) weigh(record keymap.Record) {
	switch known := j.knows(record.Seq); {
	case known.Gone:
	case record.Gone != nil && known.Entry != nil && j.mustHold(*record.Gone, *known.Entry):
		j.merged.Hold = append(j.merged.Hold, record)
		return
	case record.Gone != nil:
		if j.merged.Bury = append(j.merged.Bury, record); known.Entry != nil {
			j.merged.Remove = append(j.merged.Remove, *known.Entry)
		}
		j.arrives(record.Seq, nil)
	case record.Forgotten:
		if known.Entry != nil && j.isStale(j.Horizon) {
			j.drop(*known.Entry)
		}
	case record.Entry != nil:
		j.weighEntry(record, known)
	}
	if known := j.knows(record.Seq); record.Hiding != nil && (!known.Hides || record.Hiding.Until.After(known.Until)) {
		j.weighHiding(record)
	}
}

// drop removes an entry that has been set aside. Only a primary tells other sites of it.
func (j *judge) drop(entry history.Entry) {
	if j.merged.Remove = append(j.merged.Remove, entry); j.sites.Secondary {
		j.merged.Untraced = append(j.merged.Untraced, entry.Seq)
	}
}

// mustHold reports a deposed primary's removal that would change what can be read here.
func (j *judge) mustHold(gone keymap.Tombstone, entry history.Entry) bool {
	matters := !entry.Marker || j.head.KindOf(entry) == history.Guarding
	return matters && !j.sites.Secondary && gone.Term < j.sites.Term
}

func (j *judge) weighEntry(record keymap.Record, known keymap.Known) {
	entry := *record.Entry
	entry.Owner, entry.ACL = j.people.user(entry.Owner), j.people.acl(entry.ACL)
	switch record.Entry = &entry; {
	case known.Entry == nil && j.mayBeForgotten(record.Seq):
	case known.Entry == nil:
		j.checkContent(&entry)
		j.adding = append(j.adding, record)
		j.arrives(record.Seq, &entry)
	case entry.ACLSeq.After(known.ACLSeq) || entry.TagsSeq.After(known.TagsSeq):
		j.merged.Amend = append(j.merged.Amend, record)
	}
}

// weighHiding lets a delete in only after the version that it hid, or that version's tombstone.
func (j *judge) weighHiding(record keymap.Record) {
	hiding := record.Hiding
	etag := hiding.IfMatch
	switch arriving, arrives := j.arriving[hiding.Hid]; {
	case arriving != nil:
		etag = arriving.ETag
	case j.knows(hiding.Hid).Entry != nil:
		etag = j.knows(hiding.Hid).Entry.ETag
	case !arrives && !j.knows(hiding.Hid).Gone && !j.mayBeForgotten(hiding.Hid):
		j.lacking.Versions = append(j.lacking.Versions, hiding.Hid)
	}
	if etag != hiding.IfMatch {
		j.lacking.Error = fmt.Sprintf("version %s has the ETag %s here, and not %s", hiding.Hid, etag, hiding.IfMatch)
	}
	j.merged.Hide = append(j.merged.Hide, record)
}

func (j *judge) checkContent(entry *keymap.Shipped) {
	if !entry.Marker {
		if err := j.turn.AdmitContent(); err != nil {
			j.lacking.Error = err.Error()
			return
		}
	}
	var size int64
	if base := j.knows(entry.Base).Entry; base != nil {
		size = base.Size
	} else if base := j.arriving[entry.Base]; base != nil {
		size = base.Size
	} else if !entry.Base.IsZero() {
		j.lacking.Base = true
		return
	}
	for _, stretch := range entry.Stretches {
		blobSize, here := j.sizes[stretch.Blob]
		if inline, came := j.inline[stretch.Blob]; came && !here {
			blobSize, here = inline.Size, true
		}
		if size += stretch.Length; !here || blobSize < 0 {
			j.lacking.Blobs = append(j.lacking.Blobs, stretch.Blob)
		} else if stretch.Offset < 0 || stretch.Length <= 0 || stretch.Length > blobSize-stretch.Offset {
			j.lacking.Error = fmt.Sprintf("a version reaches outside blob %s", stretch.Blob)
		}
	}
	if size != entry.Size || entry.Marker && size != 0 {
		j.lacking.Error = fmt.Sprintf("a version of %d bytes came with content of %d", entry.Size, size)
	}
}

// build gives each new version its content. No refusal may follow it.
func (j *judge) build() error {
	for _, record := range j.adding {
		var pieces []keymap.Piece
		if base := j.knows(record.Entry.Base); base.Entry != nil {
			pieces = append(pieces, keymap.Whole(base.Content, base.Entry.Size))
		}
		for _, stretch := range record.Entry.Stretches {
			if err := j.adoptBlob(stretch.Blob); err != nil {
				return err
			}
			content := keymap.Content{Blob: stretch.Blob, Extents: 1}
			pieces = append(pieces, keymap.Piece{Content: content, Size: j.sizes[stretch.Blob], Offset: stretch.Offset, Length: stretch.Length})
		}
		content, err := j.turn.Join(pieces)
		if err != nil {
			return err
		}
		version := record.Entry.VersionAt(record.Seq, content)
		j.merged.Add = append(j.merged.Add, version)
		j.known[keymap.Position{Key: j.key, Seq: record.Seq}] = keymap.Known{Entry: &version.Entry, Content: content}
	}
	return nil
}

func (j *judge) adoptBlob(id blob.ID) error {
	if _, here := j.sizes[id]; here {
		return nil
	}
	received, err := rowBlob(j.inline[id])
	if err == nil {
		j.turn.Adopt(received)
		j.sizes[id] = received.Size
	}
	return err
}
