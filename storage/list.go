package storage

import (
	"context"
	"slices"
	"strings"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/selection"
	"cairn/storage/paging"
	"cairn/storage/valid"
)

// ListQuery selects keys, in byte order.
type ListQuery struct {
	Bucket, Prefix string
	// Delimiter folds the keys that have it after the prefix into one folder each.
	Delimiter string
	After     string
	Limit     int
	// WithDeleted adds the keys that can be undeleted.
	WithDeleted bool
	// AsOf, unless zero, makes List show the keys as they stood then.
	AsOf time.Time
	// SoftDeleted makes WithDeleted and AsOf include soft-deleted content.
	SoftDeleted bool
	// WithLabels adds each current version's checksum algorithm and storage class.
	WithLabels bool
}

// action is ListBucketVersions for a listing that shows deleted keys or the past, which only old versions can tell.
func (q ListQuery) action() access.Action {
	switch {
	case q.SoftDeleted:
		return access.ListSoftDeleted
	case q.WithDeleted || !q.AsOf.IsZero():
		return access.ListBucketVersions
	default:
		return access.ListBucket
	}
}

// indexes returns those that the query reads, the live one first.
func (q ListQuery) indexes() []keymap.Index {
	live := keymap.Live
	if q.WithLabels {
		live = keymap.LiveWithLabels
	}
	switch {
	case !q.WithDeleted:
		return []keymap.Index{live}
	case q.SoftDeleted:
		return []keymap.Index{live, keymap.Deleted.WithoutMoved(), keymap.Gone.WithoutMoved()}
	default:
		return []keymap.Index{live, keymap.Deleted.WithoutMoved()}
	}
}

// List returns the keys and folders that a bucket holds now.
func (s *Store) List(ctx context.Context, actor access.Actor, query ListQuery) (paging.Page[Item], error) {
	query.WithDeleted = query.WithDeleted && query.AsOf.IsZero()
	return s.listIndexes(ctx, actor, query, query.indexes(), func(index keymap.Index, bucket int64, within keymap.Range) ([]Item, error) {
		if !query.AsOf.IsZero() {
			return s.keymap.ListAsOf(ctx, keymap.Reach(query.SoftDeleted), bucket, within, query.AsOf)
		}
		return s.keymap.List(ctx, index, bucket, within)
	})
}

// listable checks permission and the query. It returns the bucket, and a range of one item more than the page,
// which shows whether another page follows.
func (s *Store) listable(ctx context.Context, actor access.Actor, action access.Action, query ListQuery) (*BucketUsage, keymap.Range, error) {
	bucket, err := s.BucketForKey(ctx, actor, action, query.Bucket, query.Prefix)
	if err != nil {
		return nil, keymap.Range{}, err
	}
	if err := valid.Text(query.Prefix, query.Delimiter, query.After); err != nil {
		return nil, keymap.Range{}, err
	}
	return bucket, keymap.Range{Prefix: query.Prefix, Delimiter: query.Delimiter, After: query.After, Limit: paging.Size(query.Limit) + 1}, nil
}

// listIndexes reads one page from each of some indexes, and merges them.
func (s *Store) listIndexes(ctx context.Context, actor access.Actor, query ListQuery, indexes []keymap.Index,
	read func(index keymap.Index, bucket int64, within keymap.Range) ([]Item, error),
) (paging.Page[Item], error) {
	bucket, within, err := s.listable(ctx, actor, query.action(), query)
	if err != nil {
		return paging.Page[Item]{}, err
	}
	items, err := read(indexes[0], bucket.ID, within)
	if err != nil {
		return paging.Page[Item]{}, s.core.Explain(ctx, err)
	}
	for _, index := range indexes[1:] {
		more, err := read(index, bucket.ID, within)
		if err != nil {
			return paging.Page[Item]{}, s.core.Explain(ctx, err)
		}
		items = mergeItems(items, more)
	}
	return paging.Cut(items, within.Limit-1, func(item Item) string { return item.Key }), nil
}

// mergeItems puts the items of two indexes in key order. A folder can be in both. The first list's is kept, which
// must be the live one, since a folder is deleted only if everything in it is.
func mergeItems(first, second []Item) []Item {
	items := slices.Concat(first, second)
	slices.SortStableFunc(items, func(a, b Item) int { return strings.Compare(a.Key, b.Key) })
	return slices.CompactFunc(items, func(a, b Item) bool { return a.Key == b.Key })
}

// Selection is some files and folders of one bucket.
type Selection = selection.Selection

// Walk calls visit for each file in a selection that is not deleted.
func (s *Store) Walk(ctx context.Context, actor access.Actor, sel Selection, visit func(Item) error) error {
	return selection.Reader{Core: s.core, Actor: actor}.EachPage(ctx, sel, func(items []Item) error {
		for _, item := range items {
			if err := visit(item); err != nil {
				return err
			}
		}
		return nil
	})
}

// VersionPage is part of a listing of versions and markers.
type VersionPage struct {
	paging.Page[Listed]
	// NextVersion goes with Next. It is a position, even for a null version, and
	// so stays valid when that version is removed or replaced.
	NextVersion string
}

// ListVersions returns every entry, by key and then newest first. With
// afterVersion it resumes within the key query.After.
func (s *Store) ListVersions(ctx context.Context, actor access.Actor, query ListQuery, afterVersion string) (VersionPage, error) {
	bucket, within, err := s.listable(ctx, actor, access.ListBucketVersions, query)
	if err != nil {
		return VersionPage{}, err
	}
	below, err := s.resumeBelow(ctx, query.Bucket, within, afterVersion)
	if err != nil {
		return VersionPage{}, s.core.Explain(ctx, err)
	}
	listed, err := s.keymap.ListVersions(ctx, bucket.ID, within, below)
	if err != nil {
		return VersionPage{}, s.core.Explain(ctx, err)
	}
	page := VersionPage{Page: paging.Cut(listed, within.Limit-1, func(l Listed) string { return l.Key })}
	if page.Next != "" && !page.Items[len(page.Items)-1].Folder {
		page.NextVersion = page.Items[len(page.Items)-1].Seq.String()
	}
	return page, nil
}

// resumeBelow returns the position in the cursor's key at which to go on, or zero to skip that key.
func (s *Store) resumeBelow(ctx context.Context, bucket string, within keymap.Range, versionID string) (history.Seq, error) {
	if versionID == "" {
		return history.Seq{}, nil
	}
	if within.After == "" {
		return history.Seq{}, errs.Invalid("a version id marker needs a key marker")
	}
	ref, err := Ref{Bucket: bucket, Key: within.After, VersionID: versionID}.parse()
	if err != nil || !strings.HasPrefix(within.After, within.Prefix) || within.FolderOf(within.After) != "" {
		return history.Seq{}, err
	}
	if !ref.Null {
		return ref.Seq, nil
	}
	found, err := s.keymap.Lookup(ctx, ref)
	if found.Version == nil {
		// Where it stood is unknown now, and repeating entries is safer than skipping them.
		return history.End, err
	}
	return found.Version.Seq, nil
}

// Gaps is what a past view lacks.
type Gaps = keymap.Gaps

// GapsAt tells whether the listing of a query's prefix, as of its time, is incomplete.
func (s *Store) GapsAt(ctx context.Context, actor access.Actor, query ListQuery) (Gaps, error) {
	bucket, _, err := s.listable(ctx, actor, query.action(), query)
	if err != nil {
		return Gaps{}, err
	}
	gaps, err := s.keymap.GapsAt(ctx, keymap.Reach(query.SoftDeleted), bucket.ID, query.Prefix, query.AsOf)
	return gaps, s.core.Explain(ctx, err)
}
