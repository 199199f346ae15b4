package history

// Versioning is a bucket's versioning state.
type Versioning string

// A bucket starts Off and never returns to it.
const (
	Off       Versioning = "off"
	Enabled   Versioning = "enabled"
	Suspended Versioning = "suspended"
)

// NullID is the version id of an entry written while versioning was not enabled.
const NullID = "null"

// Actor is who made a change, as history remembers it.
type Actor struct {
	UserID string `json:"user,omitempty"`
	Name   string `json:"name,omitempty"`
	KeyID  string `json:"key,omitempty"`
	Job    string `json:"job,omitempty"`
	// Move is set if the change was one end of a move. It is kept with the author, because that follows a change
	// wherever its record goes: past its marker, into soft delete and back, and to other sites.
	Move *Move `json:"move,omitempty"`
}

// Entry is a content version or a delete marker.
type Entry struct {
	Seq    Seq
	Null   bool
	Marker bool
	// StandIn is true of a marker that a purge put back to keep older content hidden.
	StandIn bool
	Size    int64
	ETag    string
	Owner   string
	// FileShare is the id of the file share that covers the version while it is the latest, or zero.
	FileShare Seq
}

// VersionID is the id that clients see.
func (e Entry) VersionID() string {
	if e.Null {
		return NullID
	}
	return e.Seq.String()
}

// Interval is a stretch of time during which a deletion hid the content below it.
type Interval struct {
	Since Seq
	Actor Actor
	// Until is zero unless the content was undeleted.
	Until    Seq
	UndoneBy Actor
	// Assumed is true if the interval is not stored, but inferred from a marker that lacks one. Only changes
	// from another site can leave such a marker.
	Assumed bool
}

// Head is the top of a key's history: all that a change needs to know, however
// long the history is. Its zero value is a key that was never written.
type Head struct {
	Latest *Entry
	// Second is the entry below Latest. It is known only where in-band reaping has a use for it.
	Second *Entry
	// Content is the newest entry that is not a marker.
	Content *Entry
	// Null is the key's null entry, wherever in the history it is.
	Null *Entry
	// Hidden is the earliest open interval above Content: the deletion that hid it.
	Hidden *Interval
	// Floor is the newest position that the key has used, undeletes included.
	Floor Seq
}

// Live returns the version that a plain read finds, or nil.
func (h Head) Live() *Entry {
	if h.Latest == nil || h.Latest.Marker {
		return nil
	}
	return h.Latest
}

// Deleted reports whether the key has content under a marker, and so can be undeleted.
func (h Head) Deleted() bool {
	return h.Content != nil && h.Latest.Marker
}

// Replaces returns the entry that the next put or delete would remove, or nil.
func (h Head) Replaces(state Versioning) *Entry {
	if state == Enabled {
		return nil
	}
	return h.Null
}

// Destroys returns the content that the next put or delete would destroy, or nil.
func (h Head) Destroys(state Versioning) *Entry {
	if replaced := h.Replaces(state); replaced != nil && !replaced.Marker {
		return replaced
	}
	return nil
}
