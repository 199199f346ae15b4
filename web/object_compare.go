package web

import (
	"strconv"

	"cairn/storage"
	"cairn/storage/history"
	"cairn/web/preview"
)

// Comparison is two versions of a file: pictures, or else texts.
type Comparison struct {
	Bucket        storage.BucketUsage
	Before, After ComparedSide
	// Current identifies the file's current version. It is zero while the file is deleted.
	Current history.Seq
	// Numbers are those that the timeline gives the versions.
	Numbers map[history.Seq]int
	Diff    preview.Diff
}

// ComparedSide is one of the two versions.
type ComparedSide struct {
	Version *storage.Version
	// PictureURL is empty if the version is not a picture.
	PictureURL string
}

// HasPictures reports whether both versions are pictures.
func (c Comparison) HasPictures() bool { return c.Before.PictureURL != "" && c.After.PictureURL != "" }

func (c Comparison) key() string { return c.After.Version.Key }

func (c Comparison) hasSameBytes() bool { return c.Before.Version.ETag == c.After.Version.ETag }

var (
	changeClasses = map[preview.Change]string{preview.Added: "added", preview.Removed: "removed"}
	changeSigns   = map[preview.Change]string{preview.Added: "+", preview.Removed: "−"}
)

// lineNumber is empty for a line that is absent.
func lineNumber(n int) string {
	if n == 0 {
		return ""
	}
	return strconv.Itoa(n)
}
