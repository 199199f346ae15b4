package web

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/a-h/templ"
	"github.com/cespare/xxhash/v2"

	"cairn/storage"
	"cairn/storage/history"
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

	// The rest is set only on the Files page, and not in a view of the past.
	View View
	// Cursor and Thorough are those of the query that Page answers.
	Cursor   string
	Thorough bool
	Page     storage.FolderPage
	// Sharing is by key, and has only the rows that are shared or public by themselves.
	Sharing map[string]storage.Sharing
	Readme  *Readme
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
	// Owner is the id of the user who wrote a live file.
	Owner string
	// Seq names the content that is listed, and Version is its text.
	Seq     history.Seq
	Version string
	// Cause and EraseAt are set if all of the file's content is soft-deleted.
	Cause   storage.Cause
	EraseAt time.Time
}

// RowsOf turns items into rows. It leaves out the empty object that marks the open folder.
func RowsOf(items []storage.Item, openFolder string) []Row {
	var rows []Row
	for _, item := range items {
		row := Row{Key: item.Key, IsFolder: item.Folder, Deleted: item.Deleted, Size: item.Size, Changed: item.Seq.Time(), Seq: item.Seq, Version: item.Seq.String()}
		row.Owner = item.Owner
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

// id stays the same for as long as the row is listed, so that an update of the page leaves its focus and tick alone.
func (r Row) id() string { return fmt.Sprintf("%s-%x", r.field(), xxhash.Sum64String(r.Key)) }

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
	if row.IsFolder {
		return l.listURL(row.Key)
	}
	return l.View.FileURL(l.Bucket.Name, row.Key)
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

// summary counts the whole list if that is known, and else the page.
func (l Listing) summary() string {
	whole := l.Page.Folders + l.Page.Files
	if whole > len(l.Rows) {
		shown := number(int64(l.Page.Before+1)) + "–" + number(int64(l.Page.Before+len(l.Rows)))
		return foldersAndFiles(l.Page.Folders, l.Page.Files) + " · showing " + shown
	}
	folders := len(slices.DeleteFunc(slices.Clone(l.Rows), func(r Row) bool { return !r.IsFolder }))
	summary := foldersAndFiles(folders, len(l.Rows)-folders)
	if l.Next != "" || l.Page.ByKey {
		summary += " on this page"
	}
	return summary
}

func foldersAndFiles(folders, files int) string {
	var parts []string
	if folders > 0 {
		parts = append(parts, Count(folders, "folder"))
	}
	if files > 0 {
		parts = append(parts, Count(files, "file"))
	}
	return strings.Join(parts, ", ")
}

// rowFacts are what a row says about its size and its last change. Either may be missing.
type rowFacts struct {
	size    string
	changed time.Time
	// isPending is true of a folder that has yet to be counted.
	isPending bool
}

func (l Listing) factsOf(row Row) rowFacts {
	if !row.IsFolder {
		return rowFacts{size: Size(row.Size), changed: row.Changed}
	}
	total, isCounted := l.Page.Totals[row.Key]
	switch {
	case total.Incomplete && !l.Thorough:
		return rowFacts{isPending: true}
	case total.Incomplete && total.Files == 0:
		return rowFacts{size: "Not counted"}
	case total.Incomplete:
		return rowFacts{size: "Over " + Count(total.Files, "file") + " · " + Size(total.Bytes)}
	case !isCounted || row.Deleted:
		return rowFacts{changed: total.Changed}
	case total.Files == 0:
		return rowFacts{size: "Empty", changed: total.Changed}
	default:
		return rowFacts{size: Count(total.Files, "file") + " · " + Size(total.Bytes), changed: total.Changed}
	}
}

// attrs name the places where a folder's facts go, so that static/js/thorough.js can fill in those that are pending.
func (f rowFacts) attrs(row Row, place string) templ.Attributes {
	if !row.IsFolder {
		return nil
	}
	return templ.Attributes{"id": row.id() + "-" + place, "data-total": f.isPending}
}

func (l Listing) hasPendingTotals() bool {
	return slices.ContainsFunc(l.Rows, func(row Row) bool { return row.IsFolder && l.factsOf(row).isPending })
}

// thumbnailOf returns the address of a row's thumbnail, or "" if it has none.
func (l Listing) thumbnailOf(ctx context.Context, row Row) string {
	if row.IsFolder || row.Deleted || !HasThumbnail(row.Key, row.Size) || !opensFiles(ctx, l.Bucket) {
		return ""
	}
	return ThumbnailURL(l.Bucket.Name, row.Key, row.Seq)
}
