package storage

import (
	"context"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/internal/keymap"
	"cairn/storage/paging"
	"cairn/storage/search"
)

// Search returns the keys under the query's prefix, at any depth, whose rest
// matches text. Package search has the rules.
func (s *Store) Search(ctx context.Context, actor access.Actor, query ListQuery, text string) (paging.Page[Item], error) {
	words, err := search.Parse(text)
	if err != nil {
		return paging.Page[Item]{}, err
	}
	if !query.AsOf.IsZero() {
		return paging.Page[Item]{}, errs.Invalid("the past can be browsed, but not searched")
	}
	query.Delimiter = ""
	return s.listIndexes(ctx, actor, query, query.indexes(), func(index keymap.Index, bucket int64, within keymap.Range) ([]Item, error) {
		return s.keymap.Search(ctx, index, bucket, within, words)
	})
}
