package keymap

import (
	"context"

	"github.com/lib/pq"

	"cairn/storage/internal/pg"
	"cairn/storage/search"
)

// SearchWithContents returns the live keys that match, and those that may lie in a folder that does.
// The range's delimiter must be empty.
func (s session) SearchWithContents(ctx context.Context, bucket int64, within Range, query search.Query) ([]Item, error) {
	return pg.All(ctx, s.db, Live.fields, Live.selectWhere(inRange+` AND `+isMatch("$5", "$6", "$7")),
		append(within.args(bucket), within.Prefix, likePatterns(query), pq.StringArray(query.ExpressionsWithFolders()))...)
}
