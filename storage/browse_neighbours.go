package storage

import (
	"context"
	"slices"
	"strings"

	"cairn/storage/access"
	"cairn/storage/internal/keymap"
	"cairn/storage/paging"
	"cairn/storage/sorting"
	"cairn/storage/valid"
)

// maxQuickNeighbours is the size of the largest folder that is sorted for a file's page, which must not wait long.
const maxQuickNeighbours = 10_000

// NeighboursQuery asks for the files on either side of one, in its folder.
type NeighboursQuery struct {
	Bucket, Key string
	Order       sorting.Order
	// Thorough takes as long as a page of the folder does, in order to answer for a folder of any size.
	Thorough bool
}

// Neighbours is a file's place among the files of its folder.
type Neighbours struct {
	// Previous and Next are keys, or "" if there is no such file.
	Previous, Next string
	// Position counts from 1. It and Count are 0 if the folder is too large to sort, or the file is not in it.
	Position, Count int
	// NeedsTime is true if only a thorough query can tell.
	NeedsTime bool
}

// Neighbours finds the files that Browse shows before and after one. It passes over folders and deleted files.
func (s *Store) Neighbours(ctx context.Context, actor access.Actor, query NeighboursQuery) (Neighbours, error) {
	folder := query.Key[:strings.LastIndex(query.Key, "/")+1]
	b, err := s.newBrowser(ctx, actor, BrowseQuery{Bucket: query.Bucket, Folder: folder, Order: query.Order})
	if err != nil {
		return Neighbours{}, err
	}
	if err := valid.Key(query.Key); err != nil {
		return Neighbours{}, err
	}
	neighbours, err := b.neighbours(ctx, query.Key, query.Thorough)
	return neighbours, s.core.Explain(ctx, err)
}

func (b *browser) neighbours(ctx context.Context, key string, thorough bool) (Neighbours, error) {
	files, err := b.keymap.Named(ctx, keymap.Live, b.bucket, []string{key})
	if err != nil || len(files) == 0 || key == b.Folder {
		return Neighbours{}, err
	}
	if !thorough {
		b.indexes[0].maxFiles = min(b.limits.files, maxQuickNeighbours)
	}
	outlines, err := b.outlines(ctx)
	if err != nil {
		return Neighbours{}, err
	}
	if outlines != nil {
		return b.sortedNeighbours(ctx, outlines, files[0])
	}
	if !thorough {
		return Neighbours{NeedsTime: true}, nil
	}
	return b.neighboursByKey(ctx, key)
}

func (b *browser) sortedNeighbours(ctx context.Context, outlines []keymap.Outline, file Item) (Neighbours, error) {
	own := &sorting.Entry{Path: b.pathOf(file.Key), Value: b.valueOfFile(file)}
	earlier := sorting.NewPicker(b.Order, sorting.Cursor{Entry: own, Backwards: true}, 1)
	later := sorting.NewPicker(b.Order, sorting.Cursor{Entry: own}, 1)
	err := b.eachFile(ctx, outlines, func(entry sorting.Entry) {
		if entry.Path != own.Path {
			earlier.Add(entry)
			later.Add(entry)
		}
	})
	var neighbours Neighbours
	for _, entry := range earlier.Page().Entries {
		neighbours.Previous = b.Folder + entry.Path
	}
	rest := later.Page()
	for _, entry := range rest.Entries {
		neighbours.Next = b.Folder + entry.Path
	}
	neighbours.Position = rest.Before + 1
	neighbours.Count = neighbours.Position + len(rest.Entries) + rest.After
	return neighbours, err
}

// neighboursByKey is for a folder that is too large to sort. It looks past at most paging.Max subfolders.
func (b *browser) neighboursByKey(ctx context.Context, key string) (Neighbours, error) {
	isDescending := b.Order.IsByName() && b.Order.Descending
	previous, err := b.nearestFile(ctx, key, !isDescending)
	if err != nil {
		return Neighbours{}, err
	}
	next, err := b.nearestFile(ctx, key, isDescending)
	return Neighbours{Previous: previous, Next: next}, err
}

func (b *browser) nearestFile(ctx context.Context, key string, backwards bool) (string, error) {
	items, err := b.listByKey(ctx, key, backwards, paging.Max)
	if i := slices.IndexFunc(items, func(item Item) bool { return !item.Folder }); i >= 0 {
		return items[i].Key, nil
	}
	return "", err
}
