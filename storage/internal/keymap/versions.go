package keymap

import (
	"cmp"
	"time"

	"github.com/google/uuid"

	"cairn/storage/access"
	"cairn/storage/checksum"
	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// Version is a content version or a delete marker.
type Version struct {
	history.Entry
	Key      string
	Actor    history.Actor
	Metadata Metadata
	ACL      access.ACL
	// FileACL is the grants of its file share. Only a lookup of single versions loads them.
	FileACL access.ACL
	// Unpublished closes the version to its file's public grant and links.
	Unpublished bool
	Tags        map[string]string
	CRC32C      uint32
	// Checksum is the one that the writer asked for, if any.
	Checksum checksum.Sum
	Content  Content
	// Components counts the objects that a composite was made of. It is 0 for any other version.
	Components int
	// Assembly is stored with a new version. Reads leave it nil.
	Assembly *Assembly
	// Latest is true of the newest entry of its key.
	Latest bool
	// Withdrawn is true while its key is deleted.
	Withdrawn bool
	// SoftDeletion is nil unless the version is soft-deleted.
	SoftDeletion *SoftDeletion

	noncurrentSince time.Time
	// These are known only to replication, and zero until the ACL or the tags are changed.
	aclSeq, tagsSeq history.Seq
}

// Metadata is what a writer says about a version.
type Metadata struct {
	ContentType        string `json:"type,omitempty"`
	ContentEncoding    string `json:"encoding,omitempty"`
	ContentDisposition string `json:"disposition,omitempty"`
	ContentLanguage    string `json:"language,omitempty"`
	CacheControl       string `json:"cache,omitempty"`
	Expires            string `json:"expires,omitempty"`
	// StorageClass is a label, and has no effect on how the bytes are kept. It is empty for the standard class.
	StorageClass string `json:"class,omitempty"`
	// User holds the writer's own pairs. Names are in lower case.
	User map[string]string `json:"user,omitempty"`
}

// Content names a version's bytes: one whole blob, or the start of an extent
// list, or nothing when it is empty.
type Content struct {
	Blob, List uuid.UUID
	Extents    int
}

// Modified is when the version was written.
func (v *Version) Modified() time.Time { return v.Seq.Time() }

// Sum returns the checksum that the writer asked for, or else the CRC32C.
func (v *Version) Sum() checksum.Sum {
	if v.Checksum.Algorithm == "" {
		return checksum.OfCRC32C(v.CRC32C)
	}
	return v.Checksum
}

// NoncurrentSince is when the version stopped being current, or zero while it is.
func (v *Version) NoncurrentSince() time.Time {
	if v.Latest {
		return time.Time{}
	}
	return v.noncurrentSince
}

// Resource is what package access needs to know of the version.
func (v *Version) Resource() *access.Version {
	return &access.Version{
		Owner: v.Owner, ACL: v.ACL, FileACL: v.FileACL, Latest: v.Latest, Unpublished: v.Unpublished,
		Withdrawn: v.Withdrawn, SoftDeleted: v.SoftDeletion != nil,
	}
}

const (
	entryColumns   = `v.seq, v.is_null, v.is_marker, v.is_stand_in, v.size, v.etag, v.owner, v.file_share`
	versionColumns = entryColumns + `, v.key, v.actor, v.metadata, v.acl, v.tags, v.crc32c, v.checksum,
		v.blob, v.list, v.extents, v.components, v.noncurrent_since, v.unpublished`

	// latestIsMarkerColumn is NULL if v is the latest entry of its key. Otherwise it says whether the latest entry
	// is a marker.
	latestIsMarkerColumn = `(SELECT CASE WHEN n.seq <> v.seq THEN n.is_marker END FROM versions n
		WHERE n.bucket = v.bucket AND n.key = v.key ORDER BY n.seq DESC LIMIT 1)`
)

// latestScanner sets a version's Latest and Withdrawn from latestIsMarkerColumn.
type latestScanner struct{ *Version }

func (s latestScanner) Scan(source any) error {
	s.Latest = source == nil
	s.Withdrawn = source == true
	return nil
}

func entryFields(e *history.Entry) []any {
	return []any{
		&e.Seq, pg.OrZero(&e.Null), pg.OrZero(&e.Marker), pg.OrZero(&e.StandIn), pg.OrZero(&e.Size), pg.OrZero(&e.ETag), pg.OrZero(&e.Owner),
		&e.FileShare,
	}
}

// fields matches versionColumns followed by latestIsMarkerColumn.
func (v *Version) fields() []any {
	return append(entryFields(&v.Entry), pg.OrZero(&v.Key), pg.Actor(&v.Actor), pg.FromJSON(&v.Metadata), pg.FromJSON(&v.ACL),
		pg.FromJSON(&v.Tags), pg.OrZero(&v.CRC32C), pg.FromJSON(&v.Checksum),
		&v.Content.Blob, &v.Content.List, pg.OrZero(&v.Content.Extents),
		pg.OrZero(&v.Components), pg.OrZero(&v.noncurrentSince), pg.OrZero(&v.Unpublished), latestScanner{v})
}

var insertVersions = pg.InsertInto("versions", `bucket bigint, key text, seq uuid, is_null bool, is_marker bool, is_stand_in bool,
	size bigint, etag text, owner text, actor actor, metadata jsonb, acl jsonb, tags jsonb, crc32c bigint, blob uuid, list uuid,
	extents bigint, checksum jsonb, assembly jsonb, components bigint, noncurrent_since timestamptz, acl_seq uuid, tags_seq uuid,
	file_share uuid, unpublished bool`)

// addVersion appends a row for insertVersions. It takes the fields of an entry from e, even where v has others,
// and the rest from v, which is nil for a marker.
func addVersion(rows *pg.Columns, bucket int64, key string, e *history.Entry, actor pg.JSON, v *Version) {
	var metadata, acl, tags, assembly pg.JSON
	if v == nil {
		v = new(Version)
	} else {
		metadata = pg.ToJSONOrNull(v.Metadata)
		acl = aclJSON(v.ACL)
		tags = pg.ToJSONOrNull(v.Tags)
		assembly = pg.ToJSONOrNull(v.Assembly)
	}
	rows.Add(bucket, key, e.Seq, e.Null, e.Marker, e.StandIn, e.Size, e.ETag, e.Owner, pg.ActorJSON(actor),
		metadata, acl, tags, int64(v.CRC32C), v.Content.Blob, v.Content.List, v.Content.Extents, checksumJSON(v.Checksum), assembly, v.Components,
		v.noncurrentSince, v.aclSeq, v.tagsSeq, e.FileShare, v.Unpublished)
}

// aclJSON encodes an ACL. One that was never set is NULL, which keeps it apart from one that was emptied.
func aclJSON(acl access.ACL) pg.JSON {
	if acl == nil {
		return ""
	}
	return pg.ToJSON(acl)
}

func checksumJSON(sum checksum.Sum) pg.JSON {
	if sum.Algorithm == "" {
		return ""
	}
	return pg.ToJSON(sum)
}

// orNil returns nil for the all-NULL row of an outer join.
func orNil(entry history.Entry) *history.Entry {
	if entry.Seq.IsZero() {
		return nil
	}
	return &entry
}

// Position is a place in the history of one of a bucket's keys.
type Position struct {
	Key string      `json:"key"`
	Seq history.Seq `json:"seq"`
}

// Compare orders positions by key, then oldest first.
func (p Position) Compare(other Position) int {
	return cmp.Or(cmp.Compare(p.Key, other.Key), p.Seq.Compare(other.Seq))
}

func columnsOf(positions []Position) (rows pg.Columns) {
	for _, position := range positions {
		rows.Add(position.Key, position.Seq)
	}
	return rows
}
