package storage

import (
	"context"
	"slices"
	"strings"
	"time"

	"cairn/storage/access"
	"cairn/storage/internal/keymap"
	"cairn/storage/paging"
	"cairn/storage/search"
	"cairn/storage/sorting"
	"cairn/storage/valid"
)

// A list is read whole to sort it. Past these sizes it is shown in key order, which needs no sorting.
const (
	MaxSortedFiles   = 110_000
	MaxSortedFolders = 5_000
	MaxSortedMatches = 20_000
	// MaxSortedSoftDeleted is for files whose content is all soft-deleted. Each takes several probes to find.
	MaxSortedSoftDeleted = 5_000
)

// browseLimits bound the work for one page.
type browseLimits struct {
	// Past these sizes a list is not sorted.
	files, folders, matches int
	// quickSearch is the time after which a search that is not thorough takes no further step.
	quickSearch time.Duration
}

var defaultBrowseLimits = browseLimits{files: MaxSortedFiles, folders: MaxSortedFolders, matches: MaxSortedMatches, quickSearch: 30 * time.Millisecond}

// BrowseQuery asks for a page of a folder as people like to see it.
type BrowseQuery struct {
	Bucket, Folder string
	// Search, unless it is blank, replaces the folder's content with the files and folders that match, at any depth.
	Search string
	Order  sorting.Order
	// Cursor is the Next or the Previous of another page.
	Cursor string
	Limit  int
	// WithDeleted and SoftDeleted are as in ListQuery.
	WithDeleted, SoftDeleted bool
	// FoldersOnly lists just the subfolders, without their totals. A page of a folder that is too large to sort then has
	// no Previous, and may be short or empty although it has a Next.
	FoldersOnly bool
	// Thorough allows LongestCount for searching, and again for counting folders.
	Thorough bool
}

// FolderPage is part of a folder, or of the results of a search.
type FolderPage struct {
	paging.Page[Item]
	// Previous is the cursor of the page before, or "" if there is none or it is not known.
	Previous string
	// Totals has an entry for each folder on the page.
	Totals map[string]Total

	// ByKey is true of a list that is too long to sort. It is in key order, and the three counts below are not known.
	ByKey bool
	// Folders and Files count the whole list, and Before counts the entries on earlier pages.
	Folders, Files, Before int
	// FoldersByName is true if the folders could not be counted in time to sort them by size or date.
	FoldersByName bool
	// OutOfTime is true of a search that stopped before it had filled the page. Next goes on from there.
	OutOfTime bool
}

// Browse returns a page of a folder or of a search.
func (s *Store) Browse(ctx context.Context, actor access.Actor, query BrowseQuery) (FolderPage, error) {
	b, err := s.newBrowser(ctx, actor, query)
	if err != nil {
		return FolderPage{}, err
	}
	words, err := search.Parse(query.Search)
	if err != nil {
		return FolderPage{}, err
	}
	var page FolderPage
	if words.IsEmpty() {
		page, err = b.folderPage(ctx)
	} else {
		page, err = b.searchPage(ctx, words)
	}
	if err != nil {
		return FolderPage{}, s.core.Explain(ctx, err)
	}
	if page.Totals == nil && !query.FoldersOnly {
		page.Totals, err = b.totals(ctx, folderKeys(page.Items))
	}
	return page, s.core.Explain(ctx, err)
}

// browser answers one query, for someone whose right to it has been checked.
type browser struct {
	BrowseQuery
	keymap *keymap.Keymap
	limits browseLimits
	bucket int64
	// indexes are those that the query reads. The live one is first.
	indexes []browsedIndex
	cursor  sorting.Cursor
	// seesDeletions lets a deletion count as a folder's last change.
	seesDeletions bool
}

// browsedIndex is an index, with the most files of one folder in it that are sorted.
type browsedIndex struct {
	keymap.Index
	maxFiles int
}

func (s *Store) newBrowser(ctx context.Context, actor access.Actor, query BrowseQuery) (*browser, error) {
	list := ListQuery{WithDeleted: query.WithDeleted, SoftDeleted: query.SoftDeleted}
	bucket, err := s.BucketForKey(ctx, actor, list.action(), query.Bucket, query.Folder)
	if err != nil {
		return nil, err
	}
	if err := valid.Text(query.Folder, query.Cursor); err != nil {
		return nil, err
	}
	query.Limit = paging.Size(query.Limit)
	b := &browser{
		BrowseQuery: query, keymap: s.keymap, limits: s.browseLimits, bucket: bucket.ID,
		cursor:        sorting.ParseCursor(query.Cursor),
		seesDeletions: May(actor, access.ListBucketVersions, &bucket.Bucket, nil),
	}
	if !b.cursor.IsStart() && b.cursor.Entry.Path == query.Cursor { // A bookmark from an earlier release has a whole key for its cursor.
		b.cursor.Entry.Path = b.pathOf(query.Cursor)
	}
	b.indexes = []browsedIndex{{keymap.Live, b.limits.files}}
	if query.WithDeleted {
		b.indexes = append(b.indexes, browsedIndex{keymap.Deleted.WithoutMoved(), b.limits.files})
	}
	if query.WithDeleted && query.SoftDeleted {
		b.indexes = append(b.indexes, browsedIndex{keymap.Gone.WithoutMoved(), MaxSortedSoftDeleted})
	}
	return b, nil
}

func (b *browser) pathOf(key string) string { return strings.TrimPrefix(key, b.Folder) }

// cursorKey returns the key at the cursor, or "" at the start.
func (b *browser) cursorKey() string {
	if b.cursor.IsStart() {
		return ""
	}
	return b.Folder + b.cursor.Entry.Path
}

func (b *browser) keyCursor(key string, backwards bool) string {
	return sorting.Cursor{Entry: &sorting.Entry{Path: b.pathOf(key)}, Backwards: backwards, ByKey: true}.String()
}

func (b *browser) totals(ctx context.Context, folders []string) (map[string]Total, error) {
	var deadline time.Time
	if b.Thorough {
		deadline = time.Now().Add(LongestCount)
	}
	return b.keymap.Totals(ctx, b.bucket, folders, b.seesDeletions, deadline)
}

func folderKeys(items []Item) []string {
	var folders []string
	for _, item := range items {
		if item.Folder {
			folders = append(folders, item.Key)
		}
	}
	return folders
}

// sortedPage picks the page from a whole list: some folders, and the files that eachFile passes on.
func (b *browser) sortedPage(ctx context.Context, folders []string, eachFile func(add func(sorting.Entry)) error) (FolderPage, error) {
	page := FolderPage{Folders: len(folders)}
	if !b.Order.IsByName() {
		totals, err := b.totals(ctx, folders)
		if err != nil {
			return FolderPage{}, err
		}
		page.Totals = totals
		page.FoldersByName = slices.ContainsFunc(folders, func(folder string) bool { return totals[folder].Incomplete })
	}
	picker := sorting.NewPicker(b.Order, b.cursor, b.Limit)
	for _, folder := range folders {
		entry := sorting.Entry{Path: b.pathOf(folder)}
		if !page.FoldersByName {
			entry.Value = b.valueOf(page.Totals[folder].Bytes, page.Totals[folder].Changed)
		}
		picker.Add(entry)
	}
	err := eachFile(func(entry sorting.Entry) {
		page.Files++
		picker.Add(entry)
	})
	if err != nil {
		return FolderPage{}, err
	}
	picked := picker.Page()
	page.Before = picked.Before
	page.Previous, page.Next = cursorsAround(picked, b.cursor)
	keys := make([]string, len(picked.Entries))
	for i, entry := range picked.Entries {
		keys[i] = b.Folder + entry.Path
	}
	page.Items, err = b.items(ctx, keys)
	return page, err
}

// valueOf returns what the query's order looks at.
func (b *browser) valueOf(size int64, changed time.Time) int64 {
	switch b.Order.By {
	case sorting.Size:
		return size
	case sorting.Date:
		return max(changed.UnixMicro(), 0)
	default:
		return 0
	}
}

func (b *browser) valueOfFile(file Item) int64 {
	if file.Deleted {
		return b.valueOf(file.Size, file.Deletion.Since.Time())
	}
	return b.valueOf(file.Size, file.Seq.Time())
}

// cursorsAround returns the cursors of the pages on either side. A page whose files have all gone still has them.
func cursorsAround(page sorting.Page, cursor sorting.Cursor) (previous, next string) {
	first, last := cursor.Entry, cursor.Entry
	if len(page.Entries) > 0 {
		first, last = &page.Entries[0], &page.Entries[len(page.Entries)-1]
	}
	if page.Before > 0 {
		previous = sorting.Cursor{Entry: first, Backwards: true}.String()
	}
	if page.After > 0 {
		next = sorting.Cursor{Entry: last}.String()
	}
	return previous, next
}

// items describes files and folders, in the order given. It leaves out any that have gone since they were listed.
func (b *browser) items(ctx context.Context, keys []string) ([]Item, error) {
	found := make(map[string]Item, len(keys))
	for i, index := range b.indexes {
		var files, folders []string
		for _, key := range keys {
			if _, known := found[key]; known {
				continue
			}
			if strings.HasSuffix(b.pathOf(key), "/") {
				folders = append(folders, key)
			} else {
				files = append(files, key)
			}
		}
		items, err := b.itemsIn(ctx, index.Index, files, folders)
		if err != nil {
			return nil, err
		}
		for _, item := range items {
			item.Deleted = i > 0
			found[item.Key] = item
		}
	}
	var items []Item
	for _, key := range keys {
		if item, exists := found[key]; exists {
			items = append(items, item)
		}
	}
	return items, nil
}

func (b *browser) itemsIn(ctx context.Context, index keymap.Index, files, folders []string) (items []Item, err error) {
	if len(files) > 0 {
		items, err = b.keymap.Named(ctx, index, b.bucket, files)
	}
	if err != nil || len(folders) == 0 {
		return items, err
	}
	occupied, err := b.keymap.Occupied(ctx, index, b.bucket, folders)
	for _, folder := range occupied {
		items = append(items, Item{Key: folder, Folder: true})
	}
	return items, err
}
