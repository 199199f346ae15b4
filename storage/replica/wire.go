package replica

import (
	"strings"
	"time"

	"cairn/storage/history"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
)

// A call's body and its reply's are each one line of JSON. A blob's bytes follow that line.
const (
	opAttach    = "attach"
	opState     = "standing"
	opMerge     = "merge"
	opExport    = "export"
	opPutBlob   = "put-blob"
	opGetBlob   = "get-blob"
	opNoCopy    = "no-copy"
	opDigests   = "digests"
	opSummaries = "facts"
	opFinish    = "finish"
)

// maxLine bounds the JSON of a call or a reply.
const maxLine = 128 << 20

// siteState is what each side says of itself with every call.
type siteState struct {
	Family string      `json:"family"`
	Term   keymap.Term `json:"term"`
	Site   uint32      `json:"site"`
	// Primary names the primary of that term.
	Primary    string             `json:"primary"`
	Reconciled time.Time          `json:"reconciled,omitzero"`
	Horizon    time.Time          `json:"horizon,omitzero"`
	State      keymap.BucketState `json:"state"`
	Owner      string             `json:"owner"`
	People     userMap            `json:"people,omitempty"`
}

type request struct {
	siteState
	Records *recordBatch  `json:"parcel,omitempty"`
	Export  keymap.Export `json:"export,omitzero"`
	Blob    blob.Blob     `json:"blob,omitzero"`
	// Reason is why Blob cannot be sent.
	Reason string            `json:"reason,omitempty"`
	Ranges []keymap.KeyRange `json:"ranges,omitempty"`
	// Facts start past After in the first range's first key.
	After history.Seq `json:"after,omitzero"`
	Limit int         `json:"limit,omitempty"`
	// Forgotten is the later of the two horizons, and Began the start of a reconciliation.
	Forgotten time.Time `json:"forgotten,omitzero"`
	Began     time.Time `json:"began,omitzero"`
}

type reply struct {
	siteState
	// Outranked is true if nothing was done, since the caller's term is over.
	Outranked bool          `json:"outranked,omitempty"`
	Records   recordBatch   `json:"parcel,omitzero"`
	Result    mergeResult   `json:"receipt,omitzero"`
	Blob      blob.Blob     `json:"blob,omitzero"`
	Digests   []string      `json:"digests,omitempty"`
	Summaries []keymap.Fact `json:"facts,omitempty"`
	// Damaged lists blobs that the site would like a sound copy of.
	Damaged []blob.ID `json:"damaged,omitempty"`
}

// recordBatch is records on their way, with how far their site can be trusted about the past.
type recordBatch struct {
	keymap.Exported
	People     userMap   `json:"people,omitempty"`
	Reconciled time.Time `json:"reconciled,omitzero"`
	Horizon    time.Time `json:"horizon,omitzero"`

	// fromThisSite is true of records that never left this site, and so may refer to any blob.
	fromThisSite bool
}

// mergeResult answers a parcel. Every key that it does not name has been merged durably.
type mergeResult struct {
	Refused map[string]*keyRefusal `json:"refused,omitempty"`
	Held    []keymap.Position      `json:"held,omitempty"`
	Changes int64                  `json:"changes,omitempty"`
}

// keyRefusal is why a key was refused: something must be sent first, or else there is an error.
type keyRefusal struct {
	Versions []history.Seq `json:"versions,omitempty"`
	Blobs    []blob.ID     `json:"blobs,omitempty"`
	// Base asks for versions that do not build on others.
	Base  bool   `json:"base,omitempty"`
	Error string `json:"error,omitempty"`
}

func (l *keyRefusal) empty() bool {
	return len(l.Versions)+len(l.Blobs) == 0 && !l.Base && l.Error == ""
}

// check refuses what no Cairn sends, and no store may hold.
func (p recordBatch) check() error {
	for i, key := range p.Keys {
		valid := key.Key != "" && len(key.Key) <= 1024 && !strings.ContainsRune(key.Key, 0) && (i == 0 || key.Key > p.Keys[i-1].Key)
		for n, record := range key.Records {
			ordered := !record.Seq.IsZero() && (n == 0 || record.Seq.After(key.Records[n-1].Seq))
			valid = valid && ordered && (record.Entry == nil || record.Entry.ACL.Check() == nil)
		}
		if !valid {
			return refuse("the records of %q are not valid", key.Key)
		}
	}
	return nil
}
