package storage

import (
	"context"
	"slices"
	"strings"

	"cairn/storage/internal/keymap"
	"cairn/storage/sorting"
)

// folderPage returns a page of what lies directly in the folder.
func (b *browser) folderPage(ctx context.Context) (FolderPage, error) {
	if b.cursor.ByKey {
		return b.folderPageByKey(ctx)
	}
	outlines, err := b.outlines(ctx)
	if err != nil {
		return FolderPage{}, err
	}
	if outlines == nil {
		return b.folderPageByKey(ctx)
	}
	var folders []string
	for _, outline := range outlines {
		folders = append(folders, outline.Subfolders...)
	}
	slices.Sort(folders)
	return b.sortedPage(ctx, slices.Compact(folders), func(add func(sorting.Entry)) error {
		if b.FoldersOnly {
			return nil
		}
		return b.eachFile(ctx, outlines, add)
	})
}

// outlines returns the folder's outline in each index, or nil if the folder is too large to sort.
func (b *browser) outlines(ctx context.Context) ([]keymap.Outline, error) {
	var outlines []keymap.Outline
	for _, index := range b.indexes {
		outline, err := b.keymap.Outline(ctx, index.Index, b.bucket, keymap.Range{Prefix: b.Folder, Limit: b.limits.folders}, index.maxFiles)
		if err != nil || outline.StoppedAfter != "" {
			return nil, err
		}
		outlines = append(outlines, outline)
	}
	return outlines, nil
}

// eachFile passes on the files of the outlines.
func (b *browser) eachFile(ctx context.Context, outlines []keymap.Outline, add func(sorting.Entry)) error {
	var hasOwnKey bool
	for i, outline := range outlines {
		err := b.keymap.EachFile(ctx, b.indexes[i].Index, b.bucket, outline, b.Order.By, func(key string, value int64) {
			if key == b.Folder {
				hasOwnKey = true
			} else if path := b.pathOf(key); !strings.Contains(path, "/") {
				add(sorting.Entry{Path: path, Value: value})
			}
		})
		if err != nil {
			return err
		}
	}
	if !hasOwnKey {
		return nil
	}
	own, err := b.items(ctx, []string{b.Folder})
	for _, file := range slices.DeleteFunc(own, b.onlyMarksFolder) {
		add(sorting.Entry{Value: b.valueOfFile(file)})
	}
	return err
}

// onlyMarksFolder reports whether an item is the empty object that has the folder's own name.
func (b *browser) onlyMarksFolder(item Item) bool { return item.Key == b.Folder && item.Size == 0 }

// folderPageByKey returns a page of a folder that is too large to sort. It costs an index probe for each row.
func (b *browser) folderPageByKey(ctx context.Context) (FolderPage, error) {
	if b.FoldersOnly {
		return b.subfoldersByKey(ctx)
	}
	isDescending := b.Order.IsByName() && b.Order.Descending
	items, err := b.listByKey(ctx, b.cursorKey(), isDescending != b.cursor.Backwards, b.Limit+1)
	if err != nil {
		return FolderPage{}, err
	}
	hasEarlier, hasLater := !b.cursor.IsStart(), len(items) > b.Limit
	items = items[:min(len(items), b.Limit)]
	if b.cursor.Backwards {
		slices.Reverse(items)
		hasEarlier, hasLater = hasLater, hasEarlier
	}
	page := FolderPage{ByKey: true}
	page.Items = items
	first, last := b.cursorKey(), b.cursorKey()
	if len(items) > 0 {
		first, last = items[0].Key, items[len(items)-1].Key
	}
	if hasEarlier {
		page.Previous = b.keyCursor(first, true)
	}
	if hasLater {
		page.Next = b.keyCursor(last, false)
	}
	return page, nil
}

// listByKey returns the files and subfolders that follow a key, or that precede it, the nearest first.
func (b *browser) listByKey(ctx context.Context, key string, backwards bool, limit int) ([]Item, error) {
	list := b.keymap.List
	if backwards {
		list = b.keymap.ListBackwards
	}
	var items []Item
	for _, index := range b.indexes {
		// One more is read, in case the folder's own marker is among them.
		more, err := list(ctx, index.Index, b.bucket, keymap.Range{Prefix: b.Folder, Delimiter: "/", After: key, Limit: limit + 1})
		if err != nil {
			return nil, err
		}
		items = mergeItems(items, more)
	}
	if backwards {
		slices.Reverse(items)
	}
	items = slices.DeleteFunc(items, b.onlyMarksFolder)
	return items[:min(len(items), limit)], nil
}

// subfoldersByKey returns the subfolders that lie within reach of the cursor.
func (b *browser) subfoldersByKey(ctx context.Context) (FolderPage, error) {
	within := keymap.Range{Prefix: b.Folder, After: b.cursorKey(), Limit: b.Limit}
	outline, err := b.keymap.Outline(ctx, keymap.Live, b.bucket, within, b.limits.files)
	page := FolderPage{ByKey: true}
	for _, folder := range outline.Subfolders {
		page.Items = append(page.Items, Item{Key: folder, Folder: true})
	}
	if outline.StoppedAfter != "" {
		page.Next = b.keyCursor(outline.StoppedAfter, false)
	}
	return page, err
}
