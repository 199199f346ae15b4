package replica

import (
	"bufio"
	"encoding/json"
	"io"
	"math"
	"slices"
	"time"

	"cairn/storage/history"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
	"cairn/storage/valid"
)

// This file defines what sites send each other. The body of a call and of its reply are each
// one line of JSON, which a blob's bytes may follow. Released sites rely on every operation's
// name and every JSON name here. A new field needs a Capability.

// The operations that one site can call at another.
const (
	opAttach    = "attach"   // Become my secondary.
	opState     = "standing" // Exchange only the siteState.
	opMerge     = "merge"    // Store these records.
	opExport    = "export"   // Send me the records at these positions.
	opPutBlob   = "put-blob" // Store the blob that follows.
	opGetBlob   = "get-blob" // Send me this blob.
	opNoCopy    = "no-copy"  // I have no sound copy of a blob that you asked for.
	opDigests   = "digests"  // Send me a digest of each of these key ranges.
	opSummaries = "facts"    // Send me a summary of each record in this key range.
	opFinish    = "finish"   // The reconciliation is complete.
)

const (
	// maxLine bounds the JSON of a call or a reply.
	maxLine = 128 << 20
	// maxRanges and maxSummaries bound what one call may ask for.
	maxRanges    = 64
	maxSummaries = 10_000
)

// siteState is what a site says about itself and its bucket in every call and every reply.
type siteState struct {
	protocolSupport
	// Requires names the capabilities without which the receiver must refuse this message.
	Requires []string `json:"requires,omitempty"`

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

// withholdSettings replaces the bucket's grants and settings with empty ones.
// Their sequencers are zero, so the other site does not take them for newer than its own.
func (s *siteState) withholdSettings() {
	s.State = keymap.BucketState{Settings: keymap.Settings{Versioning: history.Enabled}}
}

// request is the line of a call. Each operation uses only some of its fields.
type request struct {
	siteState
	Records *recordBatch  `json:"parcel,omitempty"`
	Export  keymap.Export `json:"export,omitzero"`
	Blob    blob.Blob     `json:"blob,omitzero"`
	// Reason is why Blob cannot be sent.
	Reason string            `json:"reason,omitempty"`
	Ranges []keymap.KeyRange `json:"ranges,omitempty"`
	// After pages through summaries: they begin past this sequencer, in the range's first key.
	After history.Seq `json:"after,omitzero"`
	Limit int         `json:"limit,omitempty"`
	// Forgotten is the later of the two sites' horizons.
	Forgotten time.Time `json:"forgotten,omitzero"`
	// Began is when the reconciliation began.
	Began time.Time `json:"began,omitzero"`
}

// keys returns the records that the call carries, if any.
func (r request) keys() []keymap.KeyRecords {
	if r.Records == nil {
		return nil
	}
	return r.Records.Keys
}

// reply is the line that answers a call.
type reply struct {
	siteState
	// Outranked is true if nothing was done, since the caller's term is over.
	Outranked bool                   `json:"outranked,omitempty"`
	Records   recordBatch            `json:"parcel,omitzero"`
	Result    mergeResult            `json:"receipt,omitzero"`
	Blob      blob.Blob              `json:"blob,omitzero"`
	Digests   []string               `json:"digests,omitempty"`
	Summaries []keymap.RecordSummary `json:"facts,omitempty"`
	// Damaged lists blobs that the site would like a sound copy of.
	Damaged []blob.ID `json:"damaged,omitempty"`
}

// recordBatch is some keys' records on their way to another site.
type recordBatch struct {
	keymap.Exported
	People userMap `json:"people,omitempty"`
	// Reconciled and Horizon are the sender's. The receiver works out from them
	// whether either site may have missed a removal whose tombstone is gone.
	Reconciled time.Time `json:"reconciled,omitzero"`
	Horizon    time.Time `json:"horizon,omitzero"`

	// fromThisSite is true of records that never left this site, and so may refer to any blob.
	fromThisSite bool
}

// check refuses records that no Cairn sends, and that no store may contain.
func (b recordBatch) check() error {
	for i, key := range b.Keys {
		inOrder := i == 0 || key.Key > b.Keys[i-1].Key
		if !inOrder || !isValid(key) {
			return refuse("the records of %q are not valid", key.Key)
		}
	}
	return nil
}

func isValid(key keymap.KeyRecords) bool {
	if valid.Key(key.Key) != nil {
		return false
	}
	for _, share := range key.FileShares {
		if share.ID.IsZero() || share.Changed.IsZero() || share.ACL.Check() != nil {
			return false
		}
	}
	for i, record := range key.Records {
		if record.Seq.IsZero() || i > 0 && !record.Seq.After(key.Records[i-1].Seq) {
			return false
		}
		if record.Entry != nil && record.Entry.ACL.Check() != nil {
			return false
		}
	}
	return true
}

// blobsUsed lists the blobs that the batch's versions refer to. It may repeat one.
func (b recordBatch) blobsUsed() (ids []blob.ID) {
	for _, key := range b.Keys {
		for _, record := range key.Records {
			if record.Entry == nil {
				continue
			}
			for _, stretch := range record.Entry.Stretches {
				ids = append(ids, stretch.Blob)
			}
		}
	}
	return ids
}

// without returns a copy of the batch that lacks some keys, and the small blobs that only those keys use.
func (b recordBatch) without(keys map[string]*keyRefusal) recordBatch {
	b.Keys = slices.DeleteFunc(slices.Clone(b.Keys), func(key keymap.KeyRecords) bool { return keys[key.Key] != nil })
	stillUsed := map[blob.ID]bool{}
	for _, id := range b.blobsUsed() {
		stillUsed[id] = true
	}
	b.Blobs = slices.DeleteFunc(slices.Clone(b.Blobs), func(small blob.Blob) bool { return !stillUsed[small.ID] })
	return b
}

// mergeResult answers a recordBatch. Every key that is not in Refused has been merged durably.
type mergeResult struct {
	Refused map[string]*keyRefusal `json:"refused,omitempty"`
	// Held lists the removals that were not carried out, and wait for the bucket's owner.
	Held    []keymap.Position `json:"held,omitempty"`
	Changes int64             `json:"changes,omitempty"`
}

// keyRefusal is why a key was not merged: an error, or else what must be sent first.
type keyRefusal struct {
	Versions []history.Seq `json:"versions,omitempty"`
	Blobs    []blob.ID     `json:"blobs,omitempty"`
	// Base asks for each version's content in full, since the site lacks an older version that it extends.
	Base  bool   `json:"base,omitempty"`
	Error string `json:"error,omitempty"`
}

func (r *keyRefusal) isEmpty() bool {
	return len(r.Versions) == 0 && len(r.Blobs) == 0 && !r.Base && r.Error == ""
}

// readLine decodes the line of a call or a reply, and returns the bytes that follow it.
func readLine(from io.Reader, into any) (rest io.Reader, err error) {
	limited := &io.LimitedReader{R: from, N: maxLine}
	buffered := bufio.NewReader(limited)
	line, err := buffered.ReadBytes('\n')
	if err != nil {
		return nil, err
	}
	limited.N = math.MaxInt64 // The limit is only the line's.
	return buffered, json.Unmarshal(line, into)
}
