package web

import (
	"context"
	"fmt"

	"cairn/storage"
	"cairn/storage/sorting"
)

// View is how someone has chosen to see folders. Links carry it from folder to folder, and to a file's page.
type View struct {
	Order sorting.Order
	Grid  bool
}

// Query adds the view to the pairs of name and value of an address. The usual view adds nothing.
func (v View) Query(pairs ...string) []string {
	if !v.Order.IsByName() {
		pairs = append(pairs, "sort", string(v.Order.By))
	}
	if v.Order.Descending {
		pairs = append(pairs, "order", "desc")
	}
	if v.Grid {
		pairs = append(pairs, "layout", "grid")
	}
	return pairs
}

// FileURL returns the address of a file's page, or "" if the key is empty.
func (v View) FileURL(bucket, key string) string {
	if key == "" {
		return ""
	}
	return BucketURL(bucket, "object", v.Query("key", key)...)
}

// FolderURL returns the address of the list that a file is in.
func (v View) FolderURL(bucket, key string) string {
	return BucketURL(bucket, "files", v.Query("prefix", parentOf(key))...)
}

// Neighbours leads from a file's page to the files around it, in the order of the list that it was opened from.
type Neighbours struct {
	// Previous and Next are addresses, or "" if there is no such file.
	Previous, Next string
	// Position counts from 1. It and Count are 0 if they are not known.
	Position, Count int
	// Folder is the address of the list, or "" if the viewer may not see it.
	Folder string
}

// namedOrder is one choice in the menu of orders.
type namedOrder struct {
	sorting.Order
	label string
}

var namedOrders = []namedOrder{
	{sorting.Order{By: sorting.Name}, "A to Z"},
	{sorting.Order{By: sorting.Name, Descending: true}, "Z to A"},
	{sorting.Order{By: sorting.Date, Descending: true}, "Newest first"},
	{sorting.Order{By: sorting.Date}, "Oldest first"},
	{sorting.Order{By: sorting.Size, Descending: true}, "Largest first"},
	{sorting.Order{By: sorting.Size}, "Smallest first"},
}

// canSortBy reports whether the list can be put in the order of a field, in either direction.
func (l Listing) canSortBy(field sorting.Field) bool {
	return !l.Page.ByKey || field == sorting.Name && l.Search == ""
}

// shownOrder is the order that the rows are in. That is not the chosen one if the list is too long to sort.
func (l Listing) shownOrder() sorting.Order {
	if !l.canSortBy(l.View.Order.By) {
		return sorting.Order{By: sorting.Name}
	}
	return l.View.Order
}

func (l Listing) orderLabel() string {
	for _, order := range namedOrders {
		if order.Order == l.shownOrder() {
			return order.label
		}
	}
	return ""
}

// orderFromHeading is what a press on a column's heading chooses. A second press reverses it.
func (l Listing) orderFromHeading(field sorting.Field) sorting.Order {
	if shown := l.shownOrder(); shown.By == field {
		return sorting.Order{By: field, Descending: !shown.Descending}
	}
	return sorting.Order{By: field, Descending: field != sorting.Name}
}

// firstPageURL returns the address of the list's first page.
func (l Listing) firstPageURL() string {
	query := []string{"prefix", l.Folder, "q", l.Search}
	if l.ShowDeleted {
		query = append(query, "deleted", "1")
	}
	return BucketURL(l.Bucket.Name, "files", l.View.Query(query...)...)
}

func (l Listing) sortedURL(order sorting.Order) string {
	l.View.Order = order
	return l.firstPageURL()
}

func (l Listing) toggleDeletedURL() string {
	l.ShowDeleted = !l.ShowDeleted
	return l.firstPageURL()
}

// listURL returns the address of a folder, seen in the same way as this one.
func (l Listing) listURL(folder string) string {
	l.Folder, l.Search = folder, ""
	return l.firstPageURL()
}

// otherPageURL returns the address of the page at a cursor, or "" if the cursor is empty.
func otherPageURL(ctx context.Context, cursor string) string {
	if cursor == "" {
		return ""
	}
	return mainList.pageURL(ctx, cursor, nil)
}

func thoroughURL(ctx context.Context) string { return hereWith(ctx, "thorough", "1") }

func (l Listing) isQuickSearch() bool { return l.Search != "" && !l.Thorough && l.Cursor == "" }

var (
	folderTooLarge = fmt.Sprintf("This folder is too large to sort by size or date: it has over %s files or %s folders. "+
		"It is listed by name, A to Z or Z to A, with capitals first, 10 before 2, and folders among the files.",
		number(storage.MaxSortedFiles), number(storage.MaxSortedFolders))
	tooManyMatches = fmt.Sprintf("Over %s names match, which is too many to sort. Add a word, or search a smaller folder.",
		number(storage.MaxSortedMatches))
)
