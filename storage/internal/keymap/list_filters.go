package keymap

import (
	"context"
	"time"

	"github.com/lib/pq"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// Named returns those of the keys that are in an index, in order.
func (s session) Named(ctx context.Context, index Index, bucket int64, keys []string) ([]Item, error) {
	return pg.All(ctx, s.db, index.fields,
		pg.ForEachKey(`SELECT `+index.columns+` FROM `+index.table+` WHERE bucket = $1 AND key = k.name`)+` ORDER BY key`, bucket, pq.StringArray(keys))
}

// DeletionFilter selects deleted keys by the deletion that hid their content.
// Its zero value selects all.
type DeletionFilter struct {
	// Since and Until are inclusive.
	Since, Until time.Time
	// By is a user's id, or name in any letter case, or an access key's id.
	By string
}

func (f DeletionFilter) bounds() (since, until history.Seq) {
	if f.Until.IsZero() {
		return history.First(f.Since), history.End
	}
	return history.First(f.Since), history.Last(f.Until)
}

// Deletions returns keys from the index Deleted or Gone. The range's delimiter must be empty.
func (s session) Deletions(ctx context.Context, index Index, bucket int64, within Range, filter DeletionFilter) ([]Item, error) {
	since, until := filter.bounds()
	return pg.All(ctx, s.db, index.fields, index.selectWhere(inRange+` AND `+isWithin("since", "actor", "$5", "$6", "$7")),
		append(within.args(bucket), since, until, filter.By)...)
}

// isWithin is the SQL condition of a DeletionFilter. It takes the columns of a change's position and actor, and
// expressions for the filter's bounds and its By.
func isWithin(position, actor, since, until, by string) string {
	return `(` + position + ` BETWEEN ` + since + ` AND ` + until + ` AND (` + by + ` = '' OR ` + IsBy(actor, by) + `))`
}

// isRemovedWithin is isWithin for the removal of a row of soft_deleted.
func isRemovedWithin(row, since, until, by string) string {
	return isWithin(row+".removed", row+".removed_by", since, until, by)
}

// NullContent returns the null content versions of keys, which a write destroys unless versioning is enabled.
func (s session) NullContent(ctx context.Context, bucket int64, keys []string) (map[string]Item, error) {
	found, err := pg.All(ctx, s.db, func(i *Item) []any { return []any{&i.Key, &i.Seq, &i.Size} },
		pg.ForEachKey(`SELECT key, seq, size FROM versions WHERE bucket = $1 AND key = k.name AND is_null AND NOT is_marker`), bucket, pq.StringArray(keys))
	byKey := make(map[string]Item, len(found))
	for _, item := range found {
		byKey[item.Key] = item
	}
	return byKey, err
}

// IsBy is the SQL condition of every "by" filter. It is true if a jsonb actor is the one that a parameter names:
// by a user's id, by a user's name in any letter case, or by an access key's id.
func IsBy(actor, parameter string) string {
	return `(` + parameter + ` IN (` + actor + `->>'user', ` + actor + `->>'key') OR lower(` + actor + `->>'name') = lower(` + parameter + `)) IS TRUE`
}
