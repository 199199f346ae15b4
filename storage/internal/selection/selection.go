// Package selection reads the files and folders that someone has chosen, a page at a time.
package selection

import (
	"context"
	"slices"
	"strings"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/internal/core"
	"cairn/storage/internal/keymap"
	"cairn/storage/paging"
	"cairn/storage/search"
	"cairn/storage/valid"
)

// Selection is some files and folders of one bucket.
type Selection struct {
	Bucket string
	Keys   []string
	// Folders each end in a slash. The empty one is the whole bucket.
	Folders []string
	// Search, unless it is blank, narrows a selection of one folder to what a search of it finds: the files that match, and the
	// folders that match with all that they hold.
	Search string
	// ContentsOnly leaves out the empty object that marks that folder, so that the folder itself stays.
	ContentsOnly bool
	// Except, unless it is empty, is a folder within it that is left out.
	Except string
	// AsOf, unless zero, selects the files as they stood then.
	AsOf time.Time
	// SoftDeleted includes the files of that time whose content is now soft-deleted.
	SoftDeleted bool

	// words is Search, once the selection is normalised.
	words search.Query
}

// Normalised sorts a selection and drops what a selected folder already covers.
func (sel Selection) Normalised() (Selection, error) {
	clean := Selection{Bucket: sel.Bucket, AsOf: sel.AsOf, SoftDeleted: sel.SoftDeleted}
	for _, folder := range slices.Sorted(slices.Values(sel.Folders)) {
		if !valid.IsText(folder) || folder != "" && !strings.HasSuffix(folder, "/") {
			return clean, errs.Invalid("%q is not a folder", folder)
		}
		if !clean.Contains(folder) {
			clean.Folders = append(clean.Folders, folder)
		}
	}
	for _, key := range slices.Sorted(slices.Values(sel.Keys)) {
		if err := valid.Key(key); err != nil {
			return clean, err
		}
		if !clean.Contains(key) {
			clean.Keys = append(clean.Keys, key)
		}
	}
	if !sel.IsNarrowed() {
		return clean, nil
	}
	if len(sel.Keys) > 0 || len(sel.Folders) != 1 {
		return clean, errs.Invalid("only a selection of one folder can be narrowed")
	}
	if !valid.IsText(sel.Except) || sel.Except != "" && !strings.HasSuffix(sel.Except, "/") {
		return clean, errs.Invalid("%q is not a folder", sel.Except)
	}
	clean.Search = sel.Search
	clean.ContentsOnly = sel.ContentsOnly
	clean.Except = sel.Except
	var err error
	clean.words, err = search.Parse(sel.Search)
	return clean, err
}

// IsNarrowed reports whether the selection leaves out some of what its folder holds.
func (sel Selection) IsNarrowed() bool {
	return sel.Search != "" || sel.ContentsOnly || sel.Except != ""
}

func (sel Selection) action() access.Action {
	if sel.SoftDeleted {
		return access.ListSoftDeleted
	}
	return access.ListBucket
}

// Contains reports whether a key is selected. The selection must be normalised.
func (sel Selection) Contains(key string) bool {
	if _, named := slices.BinarySearch(sel.Keys, key); named {
		return true
	}
	i, exact := slices.BinarySearch(sel.Folders, key)
	if !exact && (i == 0 || !strings.HasPrefix(key, sel.Folders[i-1])) {
		return false
	}
	if sel.Except != "" && strings.HasPrefix(key, sel.Except) {
		return false
	}
	return sel.words.IsEmpty() || sel.isFound(strings.TrimPrefix(key, sel.Folders[0]))
}

// isFound reports whether the search matches a path, or a folder above it.
func (sel Selection) isFound(path string) bool {
	for end := 1; end <= len(path); end++ {
		isWholeName := end == len(path) || path[end-1] == '/'
		if isWholeName && sel.words.Matches(path[:end]) {
			return true
		}
	}
	return false
}

// leavesOut reports whether a narrowed selection passes over a file in its folder.
func (sel Selection) leavesOut(file keymap.Item) bool {
	marksFolder := file.Key == sel.Folders[0] && file.Size == 0
	return sel.ContentsOnly && marksFolder || !sel.Contains(file.Key)
}

// Reader reads selections for an actor. It checks their right to list again before each page of a folder,
// since a large folder takes long enough for a right to be withdrawn.
type Reader struct {
	Core  *core.Core
	Actor access.Actor
	// Deleted, unless it is nil, selects deleted keys in place of live ones. Its filter applies only to the folders.
	Deleted *keymap.DeletionFilter
}

// EachPage calls visit with the selection's named keys, and then with the keys of each folder.
func (r Reader) EachPage(ctx context.Context, sel Selection, visit func([]keymap.Item) error) error {
	bucket, err := r.Core.BucketFor(ctx, r.Actor, sel.action(), sel.Bucket)
	if err != nil {
		return err
	}
	sel, err = sel.Normalised()
	if err != nil {
		return err
	}
	for keys := range slices.Chunk(sel.Keys, paging.Max) {
		items, err := r.named(ctx, bucket.ID, keys, sel)
		if err != nil {
			return r.Core.Explain(ctx, err)
		}
		if err := visit(items); err != nil {
			return r.Core.Explain(ctx, err)
		}
	}
	for _, folder := range sel.Folders {
		if err := r.eachPageIn(ctx, sel, folder, visit); err != nil {
			return r.Core.Explain(ctx, err)
		}
	}
	return nil
}

func (r Reader) named(ctx context.Context, bucket int64, keys []string, sel Selection) ([]keymap.Item, error) {
	switch {
	case !sel.AsOf.IsZero():
		return r.Core.Keymap.NamedAsOf(ctx, keymap.Reach(sel.SoftDeleted), bucket, keys, sel.AsOf)
	case r.Deleted != nil:
		return r.Core.Keymap.Named(ctx, keymap.Deleted, bucket, keys)
	default:
		return r.Core.Keymap.Named(ctx, keymap.Live, bucket, keys)
	}
}

func (r Reader) eachPageIn(ctx context.Context, sel Selection, folder string, visit func([]keymap.Item) error) error {
	within := keymap.Range{Prefix: folder, Limit: paging.Max + 1}
	for {
		bucket, err := r.Core.BucketFor(ctx, r.Actor, sel.action(), sel.Bucket)
		if err != nil {
			return err
		}
		items, err := r.inRange(ctx, bucket.ID, within, sel)
		if err != nil {
			return err
		}
		page := paging.Cut(items, paging.Max, func(item keymap.Item) string { return item.Key })
		if sel.IsNarrowed() {
			page.Items = slices.DeleteFunc(page.Items, sel.leavesOut)
		}
		if err := visit(page.Items); err != nil {
			return err
		}
		if page.Next == "" {
			return nil
		}
		within.After = page.Next
	}
}

func (r Reader) inRange(ctx context.Context, bucket int64, within keymap.Range, sel Selection) ([]keymap.Item, error) {
	switch {
	case r.Deleted != nil:
		return r.Core.Keymap.Deletions(ctx, keymap.Deleted, bucket, within, *r.Deleted)
	case !sel.AsOf.IsZero():
		return r.Core.Keymap.ListAsOf(ctx, keymap.Reach(sel.SoftDeleted), bucket, within, sel.AsOf)
	case !sel.words.IsEmpty():
		return r.Core.Keymap.SearchWithContents(ctx, bucket, within, sel.words)
	default:
		return r.Core.Keymap.List(ctx, keymap.Live, bucket, within)
	}
}
