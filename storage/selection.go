package storage

import (
	"context"
	"slices"
	"strings"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/internal/keymap"
	"cairn/storage/paging"
	"cairn/storage/recovery"
	"cairn/storage/valid"
)

// Selection is some files and folders of one bucket.
type Selection struct {
	Bucket string
	Keys   []string
	// Folders each end in a slash. The empty one is the whole bucket.
	Folders []string
	// AsOf, unless zero, selects the files as they stood then.
	AsOf time.Time
}

// normalised sorts a selection and drops what a selected folder already covers.
func (sel Selection) normalised() (Selection, error) {
	clean := Selection{Bucket: sel.Bucket, AsOf: sel.AsOf}
	for _, folder := range slices.Sorted(slices.Values(sel.Folders)) {
		if !valid.IsText(folder) || folder != "" && !strings.HasSuffix(folder, "/") {
			return clean, errs.Invalid("%q is not a folder", folder)
		}
		if !clean.contains(folder) {
			clean.Folders = append(clean.Folders, folder)
		}
	}
	for _, key := range slices.Sorted(slices.Values(sel.Keys)) {
		if err := valid.Key(key); err != nil {
			return clean, err
		}
		if !clean.contains(key) {
			clean.Keys = append(clean.Keys, key)
		}
	}
	return clean, nil
}

// contains needs a normalised selection.
func (sel Selection) contains(key string) bool {
	if _, named := slices.BinarySearch(sel.Keys, key); named {
		return true
	}
	i, exact := slices.BinarySearch(sel.Folders, key)
	return exact || i > 0 && strings.HasPrefix(key, sel.Folders[i-1])
}

// eachPage calls visit with the selection's live keys, or with a filter its
// deleted ones, a page at a time. The filter applies to the folders.
func (s *Store) eachPage(ctx context.Context, actor access.Actor, sel Selection, deleted *DeletionFilter, visit func([]Item) error) error {
	bucket, err := s.BucketFor(ctx, actor, access.List, sel.Bucket)
	if err != nil {
		return err
	}
	if sel, err = sel.normalised(); err != nil {
		return err
	}
	index := keymap.Live
	if deleted != nil {
		index = keymap.Deleted
	}
	for keys := range slices.Chunk(sel.Keys, paging.Max) {
		var items []Item
		if sel.AsOf.IsZero() {
			items, err = s.keymap.Named(ctx, index, bucket.ID, keys)
		} else {
			items, err = s.keymap.NamedAsOf(ctx, bucket.ID, keys, sel.AsOf)
		}
		if err == nil {
			err = visit(items)
		}
		if err != nil {
			return s.core.Explain(ctx, err)
		}
	}
	for _, folder := range sel.Folders {
		if err := s.eachPageIn(ctx, actor, sel, folder, deleted, visit); err != nil {
			return s.core.Explain(ctx, err)
		}
	}
	return nil
}

func (s *Store) eachPageIn(ctx context.Context, actor access.Actor, sel Selection, folder string, deleted *DeletionFilter, visit func([]Item) error) (err error) {
	for page := (paging.Page[Item]{}); ; {
		if deleted == nil {
			page, err = s.List(ctx, actor, ListQuery{Bucket: sel.Bucket, Prefix: folder, After: page.Next, AsOf: sel.AsOf})
		} else {
			page, err = s.Deleted(ctx, actor, DeletedQuery{Bucket: sel.Bucket, Prefix: folder, After: page.Next, Filter: *deleted})
		}
		if err == nil {
			err = visit(page.Items)
		}
		if err != nil || page.Next == "" {
			return err
		}
	}
}

// Walk calls visit for each file in a selection that is not deleted.
func (s *Store) Walk(ctx context.Context, actor access.Actor, sel Selection, visit func(Item) error) error {
	return s.eachPage(ctx, actor, sel, nil, func(items []Item) error {
		for _, item := range items {
			if err := visit(item); err != nil {
				return err
			}
		}
		return nil
	})
}

// Tally counts files and their bytes.
type Tally = recovery.Tally

func keysOf(items []Item) []string {
	keys := make([]string, len(items))
	for i, item := range items {
		keys[i] = item.Key
	}
	return keys
}
