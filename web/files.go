package web

import (
	"slices"
	"strings"
	"time"

	"cairn/storage"
	"cairn/storage/paging"
)

// Listing is one page of a folder, or of a search below it.
type Listing struct {
	Bucket      storage.BucketUsage
	Folder      string
	Search      string
	ShowDeleted bool
	Rows        []Row
	Next        string
	Bursts      Bursts
}

// Row is a file or a folder in a listing.
type Row struct {
	Key      string
	IsFolder bool
	Deleted  bool
	Size     int64
	// Changed is the time of the newest version, or of the deletion; By is who deleted it.
	Changed time.Time
	By      string
	// Version names the content that is listed.
	Version string
	// Cause and EraseAt are set if all of the file's content is soft-deleted.
	Cause   storage.Cause
	EraseAt time.Time
}

// RowsOf turns items into rows. It leaves out the empty object that marks the open folder.
func RowsOf(items []storage.Item, openFolder string) []Row {
	var rows []Row
	for _, item := range items {
		row := Row{Key: item.Key, IsFolder: item.Folder, Deleted: item.Deleted, Size: item.Size, Changed: item.Seq.Time(), Version: item.Seq.String()}
		if item.Deleted {
			row.Changed, row.By = item.Deletion.Since.Time(), authorLabel(item.Deletion.Actor)
			row.Cause, row.EraseAt = item.Cause, item.EraseAt
		}
		if item.Folder || item.Key != openFolder || item.Size > 0 {
			rows = append(rows, row)
		}
	}
	return rows
}

// Show fills in the page that follows a cursor.
func (l *Listing) Show(page paging.Page[storage.Item], cursor string) {
	l.Rows, l.Next = RowsOf(page.Items, l.Folder), page.Next
	if page.Next == "" && cursor == "" {
		l.Rows = foldersFirst(l.Rows)
	}
}

// foldersFirst puts folders before files. It is only for a listing that fits on one page: on one page of several,
// it would suggest that the later pages have no folders.
func foldersFirst(rows []Row) []Row {
	var folders, files []Row
	for _, row := range rows {
		if row.IsFolder {
			folders = append(folders, row)
		} else {
			files = append(files, row)
		}
	}
	return append(folders, files...)
}

// field is the name under which a form selects the row.
func (r Row) field() string {
	if r.IsFolder {
		return "folder"
	}
	return "key"
}

func (r Row) icon() string { return iconOf(r.Key) }

func (l Listing) nameOf(row Row) string {
	name := strings.TrimPrefix(row.Key, l.Folder)
	if row.IsFolder {
		return strings.TrimSuffix(name, "/")
	}
	return name
}

func (l Listing) linkTo(row Row) string {
	switch {
	case !row.IsFolder:
		return ObjectURL(l.Bucket.Name, row.Key, "")
	case l.ShowDeleted:
		return BucketURL(l.Bucket.Name, "files", "prefix", row.Key, "deleted", "1")
	default:
		return FilesURL(l.Bucket.Name, row.Key)
	}
}

func (l Listing) downloadOf(row Row) string {
	if row.IsFolder {
		return BucketURL(l.Bucket.Name, "zip", "prefix", parentOf(row.Key), "folder", row.Key)
	}
	return versionURL(l.Bucket.Name, "download", row.Key, "")
}

func (l Listing) here(route string) string {
	return BucketURL(l.Bucket.Name, route, "prefix", l.Folder)
}

func (l Listing) summary() string {
	folders := len(slices.DeleteFunc(slices.Clone(l.Rows), func(r Row) bool { return !r.IsFolder }))
	var parts []string
	if folders > 0 {
		parts = append(parts, Count(folders, "folder"))
	}
	if files := len(l.Rows) - folders; files > 0 {
		parts = append(parts, Count(files, "file"))
	}
	summary := strings.Join(parts, ", ")
	if l.Next != "" {
		summary += " on this page"
	}
	return summary
}
