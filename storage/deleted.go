package storage

import (
	"context"
	"strings"

	"cairn/storage/access"
	"cairn/storage/paging"
)

// DeletedQuery selects files that can be undeleted.
type DeletedQuery struct {
	Bucket, Prefix, After string
	Limit                 int
	Filter                DeletionFilter
	// Search is matched against the paths below Prefix.
	Search string
	// SoftDeleted adds the keys whose content is all soft-deleted. Their items have an EraseAt.
	SoftDeleted bool
	// Moved selects the old names of moved files, which are otherwise left out.
	Moved bool
	// WithFolders gives one item to a folder that has nothing left in it, in place of one to each of its files.
	WithFolders bool
}

// DeletedItem is a deleted file, or a deleted folder with the last deletion in it.
type DeletedItem struct {
	Item
	// Files counts a folder's deleted files, and Size adds them up. If Incomplete is true, there may be more.
	Files      int64
	Incomplete bool
	// MovedTo is set if the file or the folder was moved.
	MovedTo *Place

	// lastKey is the key that a folder lost last.
	lastKey string
}

// DeletedPage is a page of deleted files and folders.
type DeletedPage struct {
	paging.Page[DeletedItem]
	// Stopped is true if the page is short because there were too many deletions to look through.
	// The next page goes on from there.
	Stopped bool
}

// Files returns the items that are not folders.
func (p DeletedPage) Files() (files []Item) {
	for _, item := range p.Items {
		if !item.Folder {
			files = append(files, item.Item)
		}
	}
	return files
}

// Deleted returns deleted files at any depth, the last deleted first. Each has the deletion that hid it.
func (s *Store) Deleted(ctx context.Context, actor access.Actor, query DeletedQuery) (DeletedPage, error) {
	action := access.ListBucketVersions
	if query.SoftDeleted {
		action = access.ListSoftDeleted
	}
	bucket, err := s.BucketForKey(ctx, actor, action, query.Bucket, query.Prefix)
	if err != nil {
		return DeletedPage{}, err
	}
	lister, err := s.newDeletedLister(bucket, query)
	if err != nil {
		return DeletedPage{}, err
	}
	page, err := lister.page(ctx)
	if err != nil {
		return DeletedPage{}, s.core.Explain(ctx, err)
	}
	places := s.placesFor(actor)
	for i, item := range page.Items {
		place, err := places.otherEnd(ctx, bucket.Name, item.Deletion.Actor.Move, item.Deletion.Since)
		if err != nil {
			return DeletedPage{}, err
		}
		if place != nil && item.Folder {
			place.Key = newFolder(item, place.Key)
		}
		page.Items[i].MovedTo = place
	}
	return page, nil
}

// newFolder returns where a folder went, judging by the new name of the last file that left it.
func newFolder(folder DeletedItem, newKey string) string {
	if moved, isWhole := strings.CutSuffix(newKey, folder.lastKey[len(folder.Key):]); isWhole {
		newKey = moved
	}
	return newKey[:strings.LastIndexByte(newKey, '/')+1]
}
