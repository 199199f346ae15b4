package history

// Move is the other end of a move or a rename. With a deletion it is where the file went. With a new version or an
// undelete it is where the file came from.
type Move struct {
	// Bucket is empty for a move within one bucket, so that the trail survives a restore under another name.
	Bucket string `json:"bucket,omitempty"`
	Key    string `json:"key"`
	// Version is the one that was moved, as it was at the key that the file came from. A deletion has none.
	Version Seq `json:"version,omitzero"`
}

// String names the place, where printing an Actor would otherwise show a pointer.
func (m Move) String() string { return m.Bucket + "/" + m.Key + "@" + m.Version.String() }

// MovedAway reports whether the key is deleted only because its file was given another name.
func (h Head) MovedAway() bool {
	return h.Deleted() && h.Hidden != nil && h.Hidden.Actor.Move != nil
}
