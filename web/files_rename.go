package web

import (
	"maps"
	"net/url"

	"cairn/storage"
	"cairn/storage/recovery"
)

// Rename is the form that gives a file or a folder a new name.
type Rename struct {
	Bucket   storage.BucketUsage
	Key      string
	IsFolder bool
	// Selected holds the fields that name the file or the folder.
	Selected  url.Values
	Form      Form
	CancelURL string
}

func (r Rename) extension() string {
	_, extension := SplitExtension(r.Key)
	return extension
}

// formURL returns the address of the form, with the name that was typed.
func (r Rename) formURL() string {
	fields := maps.Clone(r.Selected)
	fields.Set("name", r.Form.Values.Get("name"))
	return BucketURL(r.Bucket.Name, "rename") + "?" + fields.Encode()
}

// clashVerb says what happens if the new name is taken.
func (r Rename) clashVerb() string {
	if r.IsFolder {
		return "Merge"
	}
	return "Replace"
}

// mergeEffect says what a merge of two folders replaces.
func mergeEffect(plan *recovery.Job) string {
	replaced := plan.Plan[recovery.Replaces].Files - plan.FolderMarksReplaced
	switch {
	case plan.State == recovery.Planning:
		return "A file that has the same name in both is replaced."
	case replaced == 0:
		return "No file has the same name in both, so none is replaced."
	default:
		return "That replaces " + Count(replaced, "file") + " of the same name."
	}
}
