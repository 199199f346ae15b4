package keymap

import (
	"time"

	"cairn/storage/access"
	"cairn/storage/checksum"
	"cairn/storage/history"
	"cairn/storage/internal/blob"
)

// Record is all that a site has at one position of a key's history. Two records
// of a position merge to the same result in either order, however often.
type Record struct {
	Seq history.Seq `json:"seq"`
	// Where one site has an Entry and another has Gone, the tombstone wins.
	Entry  *Shipped   `json:"entry,omitempty"`
	Gone   *Tombstone `json:"gone,omitempty"`
	Hiding *Hiding    `json:"hiding,omitempty"`
	// Forgotten is true if the site has no entry here, and the position is so old that a tombstone may have been
	// dropped.
	Forgotten bool `json:"forgotten,omitempty"`
}

// KeyRecords is some records of a key, oldest first. They are merged together or not at all.
type KeyRecords struct {
	Key     string   `json:"key"`
	Records []Record `json:"records"`
	// FileShares are all of the key's, whichever records were asked for.
	FileShares []FileShare `json:"file_shares,omitempty"`
}

// Tombstone says that an entry was really removed.
type Tombstone struct {
	At   time.Time `json:"at"`
	Term Term      `json:"term"`
}

// Hiding is the hidden interval that begins at a position. In a merge, a closed interval wins over an open one.
type Hiding struct {
	Actor    history.Actor `json:"actor"`
	Until    history.Seq   `json:"until,omitzero"`
	UndoneBy history.Actor `json:"undone_by,omitzero"`
	// Hid and IfMatch are the id and the ETag of the version that it hides.
	Hid     history.Seq `json:"hid"`
	IfMatch string      `json:"if_match"`
}

// Shipped is a version or a marker on its way to another site.
type Shipped struct {
	Null    bool          `json:"null,omitempty"`
	Marker  bool          `json:"marker,omitempty"`
	StandIn bool          `json:"stand_in,omitempty"`
	Size    int64         `json:"size,omitempty"`
	ETag    string        `json:"etag,omitempty"`
	Owner   string        `json:"owner"`
	Actor   history.Actor `json:"actor"`

	Metadata   Metadata     `json:"metadata,omitzero"`
	CRC32C     uint32       `json:"crc32c,omitempty"`
	Checksum   checksum.Sum `json:"checksum,omitzero"`
	Components int          `json:"components,omitempty"`
	Assembly   *Assembly    `json:"assembly,omitempty"`
	Noncurrent time.Time    `json:"noncurrent,omitzero"`

	// Of each of these pairs, the one with the higher sequencer wins.
	ACL     access.ACL        `json:"acl,omitzero"`
	ACLSeq  history.Seq       `json:"acl_seq,omitzero"`
	Tags    map[string]string `json:"tags,omitempty"`
	TagsSeq history.Seq       `json:"tags_seq,omitzero"`
	// These two go with the ACL.
	FileShare   history.Seq `json:"file_share,omitzero"`
	Unpublished bool        `json:"unpublished,omitempty"`

	// The content is that of the key's version at Base, unless Base is zero, followed by Stretches. Sending and
	// storing an append therefore costs only what it added.
	Base      history.Seq `json:"base,omitzero"`
	Stretches []Stretch   `json:"stretches,omitempty"`
}

// Stretch is part of a blob. A blob has the same id at every site.
type Stretch struct {
	Blob   blob.ID `json:"blob"`
	Offset int64   `json:"offset,omitempty"`
	Length int64   `json:"length"`
}

func (s *Shipped) entryAt(seq history.Seq) history.Entry {
	return history.Entry{
		Seq: seq, Null: s.Null, Marker: s.Marker, StandIn: s.StandIn, Size: s.Size, ETag: s.ETag, Owner: s.Owner, FileShare: s.FileShare,
	}
}

// VersionAt returns the version to store at a position, with its content as this site has it.
func (s *Shipped) VersionAt(seq history.Seq, content Content) *Version {
	return &Version{
		Entry: s.entryAt(seq), Actor: s.Actor, Metadata: s.Metadata, ACL: s.ACL, Tags: s.Tags, CRC32C: s.CRC32C, Checksum: s.Checksum,
		Content: content, Components: s.Components, Assembly: s.Assembly, noncurrentSince: s.Noncurrent, aclSeq: s.ACLSeq, tagsSeq: s.TagsSeq,
		Unpublished: s.Unpublished,
	}
}

// recordJoins finds the parts of the record at p.key and p.seq in bucket $3.
const recordJoins = `
	LEFT JOIN LATERAL (SELECT * FROM versions WHERE bucket = $3 AND key = p.key AND seq = p.seq LIMIT 1) v ON true
	LEFT JOIN LATERAL (SELECT * FROM tombstones WHERE v.seq IS NULL AND bucket = $3 AND key = p.key AND seq = p.seq LIMIT 1) t ON true
	LEFT JOIN LATERAL (SELECT * FROM hidden WHERE bucket = $3 AND key = p.key AND since = p.seq LIMIT 1) h ON true`
