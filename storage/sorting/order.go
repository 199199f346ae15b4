// Package sorting puts files and folders in the orders that people expect, and picks pages from them. It does no I/O.
package sorting

import (
	"cmp"
	"strings"
)

// Field is what a list is sorted by.
type Field string

// The fields. The zero value sorts by name too.
const (
	Name Field = "name"
	Size Field = "size"
	Date Field = "date"
)

// Order is a way to sort. In either direction folders come first, and entries of equal size or date go by name.
type Order struct {
	By         Field
	Descending bool
}

// IsByName reports whether the order needs nothing but names.
func (o Order) IsByName() bool { return o.By != Size && o.By != Date }

// Entry is a file or a folder to be sorted.
type Entry struct {
	// Path is the key without the folder that is listed. A folder's path ends in a slash.
	Path string
	// Value is the size, or the date in microseconds. An order by name does not look at it.
	Value int64
}

// IsFolder reports whether the entry is a folder.
func (e Entry) IsFolder() bool { return strings.HasSuffix(e.Path, "/") }

// compare returns 0 only for entries with the same path, so a page ends at a definite place.
func (o Order) compare(a, b Entry) int {
	if a.IsFolder() != b.IsFolder() {
		if a.IsFolder() {
			return -1
		}
		return 1
	}
	direction := 1
	if o.Descending {
		direction = -1
	}
	if o.IsByName() {
		return direction * compareNames(a.Path, b.Path)
	}
	if a.Value != b.Value {
		return direction * cmp.Compare(a.Value, b.Value)
	}
	return compareNames(a.Path, b.Path)
}
