package keymap

import (
	"context"
	"time"

	"github.com/lib/pq"

	"cairn/storage/history"
)

// Search returns the keys in an index whose part after the prefix matches a
// regular expression. The range's delimiter must be empty.
func (s session) Search(ctx context.Context, index Index, bucket int64, within Range, pattern string) ([]Item, error) {
	return all(ctx, s, index.fields, index.selectWhere(inRange+` AND substr(key, length($5::text) + 1) ~ $6`),
		append(within.args(bucket), within.Prefix, pattern)...)
}

// Named returns those of the keys that are in an index, in order.
func (s session) Named(ctx context.Context, index Index, bucket int64, keys []string) ([]Item, error) {
	return all(ctx, s, index.fields, `SELECT `+index.columns+` FROM `+index.table+`
		WHERE bucket = $1 AND key = ANY($2) ORDER BY key`, bucket, pq.StringArray(keys))
}

// DeletionFilter selects deleted keys by the deletion that hid their content.
// Its zero value selects all.
type DeletionFilter struct {
	// Since and Until are inclusive.
	Since, Until time.Time
	// By is a user's name, in any letter case, or an access key's id.
	By string
	// Job is the larger operation that the deletion was part of.
	Job string
}

// Deletions returns deleted keys. The range's delimiter must be empty.
func (s session) Deletions(ctx context.Context, bucket int64, within Range, filter DeletionFilter) ([]Item, error) {
	until := history.End
	if !filter.Until.IsZero() {
		until = history.Last(filter.Until)
	}
	return all(ctx, s, Deleted.fields, Deleted.selectWhere(inRange+` AND since BETWEEN $5 AND $6
		AND ($7 = '' OR lower(actor->>'name') = lower($7) OR actor->>'key' = $7) AND ($8 = '' OR actor->>'job' = $8)`),
		append(within.args(bucket), history.First(filter.Since), until, filter.By, filter.Job)...)
}

// NullContent returns the sizes of the null content versions of keys, which a
// write destroys unless versioning is enabled. It can leave out current ones.
func (s session) NullContent(ctx context.Context, bucket int64, keys []string, onlyNoncurrent bool) ([]int64, error) {
	return all(ctx, s, single[int64], `SELECT size FROM versions v
		WHERE bucket = $1 AND key = ANY($2) AND is_null AND NOT is_marker AND NOT ($3 AND `+isLatest+`)`,
		bucket, pq.StringArray(keys), onlyNoncurrent)
}
