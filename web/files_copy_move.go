package web

import (
	"net/url"
	"slices"

	"github.com/a-h/templ"

	"cairn/storage"
)

// Transfer is a copy or a move that still needs a destination.
type Transfer struct {
	Bucket storage.BucketUsage
	// Verb is "Copy" or "Move".
	Verb      string
	Selection storage.Selection
	// Selected holds the fields that name the selection.
	Selected  url.Values
	Picker    Picker
	Form      Form
	CancelURL string
}

// Picker is a page of the folders in one folder, or of the buckets.
type Picker struct {
	// Bucket is empty while the buckets are listed.
	Bucket, Folder string
	// Rows are the keys of folders, or the names of buckets.
	Rows           []string
	Previous, Next string
	// IsNew is true if the folder does not exist yet. IsNaming is true while the name of a new one is asked for.
	IsNew, IsNaming bool
	// HasProblem is true if a field of the form is at fault, and so needs the focus.
	HasProblem bool
	// StepsByGet is true if the form fits in an address.
	StepsByGet bool
}

func (t Transfer) subjects() []string { return slices.Concat(t.Selection.Folders, t.Selection.Keys) }

// asksForName reports whether the form has a field for the name at the destination.
func (t Transfer) asksForName() bool {
	isOne := len(t.subjects()) == 1 && !t.Selection.IsNarrowed()
	return isOne && (t.Verb == "Copy" || t.Form.Values.Get("to-name") != "")
}

// isSelected reports whether a folder in the picker is one of those that are copied or moved.
func (t Transfer) isSelected(folder string) bool {
	return t.Picker.Bucket == t.Bucket.Name && !t.Selection.IsNarrowed() && slices.Contains(t.Selection.Folders, folder)
}

// keepsSubfolders reports whether the selection is from a search, and lies at several depths.
func (t Transfer) keepsSubfolders() bool {
	if t.Selection.IsNarrowed() {
		return t.Selection.Search != ""
	}
	return slices.ContainsFunc(t.subjects(), func(subject string) bool { return parentOf(subject) != t.Selected.Get("prefix") })
}

// pageField is the name of the buttons that turn the picker's pages.
func (p Picker) pageField() string {
	if p.Bucket == "" {
		return "buckets"
	}
	return "page"
}

// step returns the attributes of one of the picker's buttons.
func (p Picker) step(name, value string) templ.Attributes {
	return stepAttrs(name, value, p.StepsByGet)
}

func (p Picker) whyEmpty() string {
	switch {
	case p.Next != "":
		return "There are more on the next page."
	case p.Bucket == "":
		return "You have no bucket that you can add files to. Make one under Buckets first."
	case p.IsNew:
		return "This is a new folder. It is made when the files arrive."
	default:
		return "There are no folders in here."
	}
}

// stepAttrs returns the attributes of a button that only shows its form again, with a change.
func stepAttrs(name, value string, byGet bool) templ.Attributes {
	attrs := exactAttrs(name, value)
	attrs["formnovalidate"] = true
	if byGet {
		attrs["formmethod"] = "get"
	}
	return attrs
}
