package storage

import (
	"context"

	"cairn/storage/access"
	"cairn/storage/internal/keymap"
	"cairn/storage/paging"
	"cairn/storage/valid"
)

// DeletedQuery selects keys that can be undeleted.
type DeletedQuery struct {
	Bucket, Prefix, After string
	Limit                 int
	Filter                DeletionFilter
	// SoftDeleted adds the keys whose content is all soft-deleted. Their items have an EraseAt.
	SoftDeleted bool
}

// Deleted returns deleted keys at any depth, each with the deletion that hid it.
func (s *Store) Deleted(ctx context.Context, actor access.Actor, query DeletedQuery) (paging.Page[Item], error) {
	if err := valid.Text(query.Filter.By); err != nil {
		return paging.Page[Item]{}, err
	}
	list := ListQuery{Bucket: query.Bucket, Prefix: query.Prefix, After: query.After, Limit: query.Limit, WithDeleted: true, SoftDeleted: query.SoftDeleted}
	return s.listIndexes(ctx, actor, list, list.indexes()[1:], func(index keymap.Index, bucket int64, within keymap.Range) ([]Item, error) {
		return s.keymap.Deletions(ctx, index, bucket, within, query.Filter)
	})
}
