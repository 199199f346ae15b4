package web

import (
	"context"
	"net/url"
	"path"
	"slices"
	"strings"

	"cairn/storage"
)

// longestQuery leaves room for the rest of a request within the 8 KiB that proxies allow by default.
// static/js/selection.js has the same figure.
const longestQuery = 3000

// FitsInAddress reports whether a form's fields can be sent by GET.
func FitsInAddress(fields url.Values) bool { return len(fields.Encode()) <= longestQuery }

// selectionTitle names a selection in a heading.
func selectionTitle(selection storage.Selection) string {
	subjects := slices.Concat(selection.Folders, selection.Keys)
	switch {
	case selection.Search != "":
		return "all that match"
	case selection.IsNarrowed():
		return "everything in this folder"
	case len(subjects) == 1:
		return ShortName(BaseName(subjects[0]))
	default:
		return Count(len(subjects), "item")
	}
}

// listOfNames names the first few of some keys and folders.
func listOfNames(subjects []string) string {
	var names []string
	for _, subject := range subjects[:min(len(subjects), subjectsShown)] {
		names = append(names, ShortName(BaseName(subject)))
	}
	if len(subjects) > subjectsShown {
		return strings.Join(names, ", ") + " and " + number(int64(len(subjects)-subjectsShown)) + " more"
	}
	return strings.Join(names, ", ")
}

// Extent says in a sentence what a selection covers that reaches across pages.
func Extent(selection storage.Selection) string {
	place := Spell(strings.TrimSuffix(selection.Bucket+"/"+selection.Folders[0], "/"))
	if selection.Search == "" {
		return "This covers everything in " + place + "."
	}
	return "This covers only what matches “" + selection.Search + "” in " + place + "."
}

// ParentOf returns the folder that holds a key or a folder, with its final slash.
func ParentOf(key string) string { return parentOf(key) }

// ShortName is Spell for a notice or a heading. It leaves out the middle of a very long name.
func ShortName(name string) string {
	const kept = 40
	letters := []rune(Spell(name))
	if len(letters) <= 2*kept {
		return string(letters)
	}
	return string(letters[:kept]) + "…" + string(letters[len(letters)-kept:])
}

// SplitExtension cuts a file's key before its extension, which may be empty, or have two parts as in ".tar.gz".
func SplitExtension(key string) (stem, extension string) {
	name := BaseName(key)
	extension = path.Ext(name)
	isExtension := extension != name && len(extension) > 1 && !strings.Contains(extension, " ")
	if !isExtension || strings.HasSuffix(key, "/") {
		return key, ""
	}
	if archive := strings.TrimSuffix(name, extension); len(archive) > len(".tar") && strings.EqualFold(path.Ext(archive), ".tar") {
		extension = path.Ext(archive) + extension
	}
	return strings.TrimSuffix(key, extension), extension
}

// selectingQuery returns the end of the address of a form about one row.
func selectingQuery(row Row, back string) string {
	return "?" + url.Values{row.field(): {row.Key}, "back": {back}}.Encode()
}

func (l Listing) hasOtherPages(ctx context.Context) bool {
	return l.Next != "" || frameOf(ctx).Here.Query().Has("cursor")
}
