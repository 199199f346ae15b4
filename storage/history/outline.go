package history

import "slices"

// Presence says what has become of a version.
type Presence int

// The presences. The query for an outline has their numbers.
const (
	InHistory Presence = iota
	SoftDeleted
	Destroyed
)

// Outlined is as much of a content version as it takes to number a file's versions, and to follow it through moves.
type Outlined struct {
	Seq      Seq
	Presence Presence
	// Content is equal for versions of which one is a copy of the other. It is empty if that cannot be told.
	Content string
	// Metadata is equal for versions that have the same metadata.
	Metadata string
	// MovedFrom is set if the version came from another key.
	MovedFrom *Move
}

// Label is what people call a version, and where its content came from.
type Label struct {
	// Number counts a file's versions from 1. Removed versions count too, so that a purge renumbers nothing.
	Number int
	// CopyOf is the number of an earlier version with the very same content, or 0. It is 0 for a version that was moved.
	CopyOf int
	// EditsMetadata is true if that is the version before, and only its metadata differs.
	EditsMetadata bool
}

// Labels labels all of a file's versions, under whichever names it had them.
func Labels(versions []Outlined) map[Seq]Label {
	versions = slices.SortedFunc(slices.Values(versions), func(a, b Outlined) int { return a.Seq.Compare(b.Seq) })
	labels := make(map[Seq]Label, len(versions))
	type original struct{ content, metadata string }
	firstWith := map[original]int{}
	for i, version := range versions {
		label := Label{Number: i + 1}
		same := original{version.Content, version.Metadata}
		switch {
		case version.Content == "":
		case firstWith[same] != 0:
			label.CopyOf = firstWith[same]
		case i > 0 && versions[i-1].Content == version.Content:
			label.CopyOf = i
			label.EditsMetadata = true
		}
		if firstWith[same] == 0 {
			firstWith[same] = label.Number
		}
		if version.MovedFrom != nil {
			label = Label{Number: label.Number}
		}
		labels[version.Seq] = label
	}
	return labels
}
