package sorting

import (
	"regexp"
	"strconv"
)

// Cursor is a place between two entries. It holds what they are sorted by and no row number, so files that come and
// go elsewhere do not make a page repeat or skip any. The zero value is the start of the list.
type Cursor struct {
	// Entry is the last one of the page before, or the first one of the page after if Backwards is true.
	Entry     *Entry
	Backwards bool
	// ByKey is true in a list that is too long to sort, and so is in the byte order of its keys.
	ByKey bool
}

// IsStart reports whether the cursor asks for the first page.
func (c Cursor) IsStart() bool { return c.Entry == nil }

// String writes a cursor such as "after:2048:notes.txt" or "before:key:photos/".
func (c Cursor) String() string {
	direction, value := "after", strconv.FormatInt(c.Entry.Value, 10)
	if c.Backwards {
		direction = "before"
	}
	if c.ByKey {
		value = "key"
	}
	return direction + ":" + value + ":" + c.Entry.Path
}

var cursorSyntax = regexp.MustCompile(`(?s)^(after|before):(key|\d{1,18}):(.*)$`)

// ParseCursor reads what String wrote. It takes any other text for the path after which a page begins.
func ParseCursor(text string) Cursor {
	if text == "" {
		return Cursor{}
	}
	parts := cursorSyntax.FindStringSubmatch(text)
	if parts == nil {
		return Cursor{Entry: &Entry{Path: text}}
	}
	value, _ := strconv.ParseInt(parts[2], 10, 64) // It is 0 for "key".
	return Cursor{Entry: &Entry{Path: parts[3], Value: value}, Backwards: parts[1] == "before", ByKey: parts[2] == "key"}
}
