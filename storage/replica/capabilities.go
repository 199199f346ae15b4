package replica

import (
	"slices"

	"cairn/storage/expiry"
	"cairn/storage/internal/keymap"
)

// A site ignores a JSON field that it does not know. So each site says in every message which
// version of the protocol it speaks and which capabilities it has, and the sender decides what
// to do about a difference.
const (
	// protocolVersion rises only when the meaning of something that sites already send changes.
	// Version 1 is the first release's, which sends no version and no capabilities.
	protocolVersion = 2
	// oldestProtocol is the oldest version that this build can be linked with.
	oldestProtocol = 1
)

// Capability is something that this build sends to other sites, and that an older build does not know.
type Capability struct {
	// Name is what sites call it among themselves. It never changes.
	Name string
	// Feature is what people call it, in messages.
	Feature string
	// Required is true if data would be unreadable, less protected or more widely readable at a site that
	// dropped it. What uses a required capability is not sent to a site that lacks it. That leaves it
	// without a second copy, so a mere label is not required: it is sent, and the other site drops it.
	Required bool
	// InBucket, unless nil, reports whether a bucket's grants or settings use the capability.
	InBucket func(keymap.BucketState) bool
	// InRecord, unless nil, reports whether a record uses the capability.
	InRecord func(keymap.Record) bool
	// InKey, unless nil, reports whether what travels beside a key's records uses the capability.
	InKey func(keymap.KeyRecords) bool
}

// Capabilities is a list of them.
type Capabilities []Capability

// builtInCapabilities has an entry for each field that was added since protocol 1, and for each new value
// of a field that an older site would misread. A checksum algorithm needs none: a site keeps and
// serves a checksum without knowing its algorithm. docs/sites.md lists these for admins.
var builtInCapabilities = Capabilities{
	{
		Name: "storage-class", Feature: "storage class labels",
		InRecord: func(record keymap.Record) bool {
			return record.Entry != nil && record.Entry.Metadata.StorageClass != ""
		},
	},
	{
		// Cairn accepts only the values that describe how every release behaves anyway.
		// A value that restricts something needs a required capability of its own.
		Name: "bucket-controls", Feature: "ownership controls and public access blocks",
		InBucket: func(bucket keymap.BucketState) bool {
			return bucket.Settings.Ownership != "" || bucket.Settings.PublicAccessBlock != nil
		},
	},
	{
		Name: "moves", Feature: "the trails of moved and renamed files",
		InRecord: func(record keymap.Record) bool {
			entry, hiding := record.Entry, record.Hiding
			return entry != nil && entry.Actor.Move != nil || hiding != nil && (hiding.Actor.Move != nil || hiding.UndoneBy.Move != nil)
		},
	},
	{
		Name: "lifecycle-spelling", Feature: "the exact form in which a lifecycle rule was put",
		InBucket: func(bucket keymap.BucketState) bool {
			return slices.ContainsFunc(bucket.Settings.Expiry, func(rule expiry.Rule) bool { return rule.Spelling != nil })
		},
	},
	{
		// A site that drops these opens the file to fewer people, never to more.
		Name: "file-shares", Feature: "shares of a file's latest version",
		InKey: func(key keymap.KeyRecords) bool { return len(key.FileShares) > 0 },
		InRecord: func(record keymap.Record) bool {
			return record.Entry != nil && (!record.Entry.FileShare.IsZero() || record.Entry.Unpublished)
		},
	},
}

func (list Capabilities) where(keep func(Capability) bool) (kept Capabilities) {
	for _, capability := range list {
		if keep(capability) {
			kept = append(kept, capability)
		}
	}
	return kept
}

func (list Capabilities) required() Capabilities {
	return list.where(func(c Capability) bool { return c.Required })
}

// usedBy selects the capabilities that a bucket's grants and settings, or some keys' records, use.
func (list Capabilities) usedBy(bucket keymap.BucketState, keys []keymap.KeyRecords) Capabilities {
	return list.where(func(c Capability) bool {
		return c.InBucket != nil && c.InBucket(bucket) || slices.ContainsFunc(keys, c.isUsedByKey)
	})
}

func (c Capability) isUsedByKey(key keymap.KeyRecords) bool {
	if c.InKey != nil && c.InKey(key) {
		return true
	}
	return c.InRecord != nil && slices.ContainsFunc(key.Records, c.InRecord)
}

func (list Capabilities) missingAt(site protocolSupport) Capabilities {
	return list.where(func(c Capability) bool { return !slices.Contains(site.Capabilities, c.Name) })
}

func (list Capabilities) names() (names []string) {
	for _, capability := range list {
		names = append(names, capability.Name)
	}
	return names
}

// protocolSupport is what a site's build can understand. It is all zero for the first release.
type protocolSupport struct {
	Protocol       int      `json:"protocol"`
	OldestProtocol int      `json:"oldest_protocol"`
	Capabilities   []string `json:"capabilities,omitempty"`
}

func (s *Site) protocolSupport() protocolSupport {
	return protocolSupport{Protocol: protocolVersion, OldestProtocol: oldestProtocol, Capabilities: s.Capabilities.names()}
}

// siteNames is how a refusal refers to the two sites. It is always shown at the
// site that made the call, where "this site" would be misread if the called site had written it.
type siteNames struct{ ours, theirs string }

var (
	namesWhenCalling = siteNames{ours: "this site", theirs: "the other site"}
	namesWhenCalled  = siteNames{ours: "the called site", theirs: "the calling site"}
)

// checkMessage refuses a call or a reply that a site with this support cannot act on correctly.
func (ours protocolSupport) checkMessage(theirs siteState, names siteNames) error {
	const tooOld = "%s speaks version %d of the protocol between sites, and %s needs at least version %d; upgrade Cairn at %[1]s"
	if theirVersion := max(theirs.Protocol, 1); theirVersion < ours.OldestProtocol {
		return refuse(tooOld, names.theirs, theirVersion, names.ours, ours.OldestProtocol)
	}
	if ours.Protocol < theirs.OldestProtocol {
		return refuse(tooOld, names.ours, ours.Protocol, names.theirs, theirs.OldestProtocol)
	}
	for _, name := range theirs.Requires {
		if !slices.Contains(ours.Capabilities, name) {
			return refuse("%s does not know %.64q, which %s requires; upgrade Cairn at %[1]s", names.ours, name, names.theirs)
		}
	}
	return nil
}

// errUnsupported refuses to send what uses a required capability to a site that lacks it.
func errUnsupported(capability Capability, names siteNames) error {
	return refuse("%s runs an older Cairn, which cannot honour %s; upgrade Cairn at %[1]s", names.theirs, capability.Feature)
}
