package keymap

import (
	"context"

	"cairn/storage/internal/pg"
)

// AllBuckets returns everyone's buckets by name. A deleted bucket has no name, and so is left out.
func (s session) AllBuckets(ctx context.Context, prefix, after string, limit int) ([]BucketUsage, error) {
	return pg.All(ctx, s.db, (*BucketUsage).fields, selectBuckets+`WHERE starts_with(b.name, $1) AND b.name > $2 ORDER BY b.name LIMIT $3`,
		prefix, after, limit)
}
