package web

import (
	"context"
	"slices"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/expiry"
	"cairn/storage/history"
	"cairn/storage/typed"
)

// The fields by which an undelete of a folder is told to bring back more than was deleted with it.
const (
	WithEarlierField = "with-earlier"
	WithMovedField   = "with-moved"
	// AnsweredField says that the question about those two has been asked.
	AnsweredField = "answered"
)

// DeletedFiles is one page of the deleted files and folders that match a filter.
type DeletedFiles struct {
	Bucket storage.BucketUsage
	Filter Form
	Period Period
	Search string
	// Moved is true if the page lists the old names of moved files instead.
	Moved bool
	storage.DeletedPage
	Bursts Bursts
	// Until says, by key, when a rule takes the file's last version.
	Until map[string]expiry.Due
}

func (d DeletedFiles) filtered() bool {
	v := d.Filter.Values
	return v.Get("prefix")+v.Get("since")+v.Get("until")+v.Get("by")+d.Search != ""
}

func (d DeletedFiles) folder() string { return typed.FolderField(d.Filter.Values.Get("prefix")) }

// narrowing returns the fields that select deletions by person and time, with the instants that were understood.
func (d DeletedFiles) narrowing(more ...string) []string {
	return append(more, "by", d.Filter.Values.Get("by"), "since", ExactInstant(d.Period.Since), "until", ExactInstant(d.Period.Until))
}

func (d DeletedFiles) undeleteAllURL() string {
	return BucketURL(d.Bucket.Name, "undelete-matching", d.narrowing("prefix", d.Filter.Values.Get("prefix"))...)
}

func (d DeletedFiles) undeleteURL() string {
	return BucketURL(d.Bucket.Name, "undelete", d.narrowing()...)
}

// kept returns the fields that stay as they are when the page is asked for again, except some.
func (d DeletedFiles) kept(except ...string) (pairs []string) {
	for _, name := range []string{"prefix", "by", "since", "until", "zone", "q", "moved", LeaveOutField} {
		if value := d.Filter.Values.Get(name); value != "" && !slices.Contains(except, name) {
			pairs = append(pairs, name, value)
		}
	}
	return pairs
}

// with returns the address of the list's first page, with one field changed.
func (d DeletedFiles) with(name, value string) string {
	return BucketURL(d.Bucket.Name, "deleted", append(d.kept(name), name, value)...)
}

func (d DeletedFiles) folderURL(folder string) string {
	return BucketURL(d.Bucket.Name, "deleted", append(d.kept("prefix", "q"), "prefix", folder)...)
}

// mayHaveMoved reports whether to offer the list of moved files. Those that only soft delete keeps are not counted.
func (d DeletedFiles) mayHaveMoved(ctx context.Context) bool {
	usage := d.Bucket.Usage
	keepsRemoved := d.Bucket.Versioning != history.Enabled && usage.SoftDeleted > 0 && may(ctx, access.ListSoftDeleted, d.Bucket)
	return d.Moved || usage.Moved > 0 || keepsRemoved
}

func (d DeletedFiles) rowOf(item storage.DeletedItem) Row {
	return RowsOf([]storage.Item{item.Item}, "")[0]
}

func (d DeletedFiles) linkTo(item storage.DeletedItem) string {
	if item.Folder {
		return d.folderURL(item.Key)
	}
	return ObjectURL(d.Bucket.Name, item.Key, "")
}

func (d DeletedFiles) summary() string {
	var files int64
	var isIncomplete bool
	for _, item := range d.Items {
		files += max(item.Files, 1)
		isIncomplete = isIncomplete || item.Incomplete
	}
	summary := Count(files, "file")
	if isIncomplete {
		summary = "At least " + summary
	}
	if d.Next != "" {
		summary += " on this page"
	}
	return summary + ", newest first"
}

// amountOf writes a file's size, or a folder's number of files and size.
func amountOf(item storage.DeletedItem) string {
	switch {
	case !item.Folder:
		return Size(item.Size)
	case item.Incomplete:
		return "At least " + Count(max(item.Files, 1), "file")
	default:
		return Count(item.Files, "file") + " · " + Size(item.Size)
	}
}
