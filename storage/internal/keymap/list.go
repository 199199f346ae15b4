package keymap

import (
	"context"
	"strings"
	"time"
	"unicode/utf8"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// AboveAllKeys, put after a prefix, sorts above every key that has the prefix: it is
// the highest character, repeated for longer than a key can be.
var AboveAllKeys = strings.Repeat(string(utf8.MaxRune), 257)

// Range selects keys in order.
type Range struct {
	Prefix string
	// Delimiter folds the keys that have it after the prefix into one folder each.
	Delimiter string
	// After is the key or folder that the last page ended on.
	After string
	Limit int
}

// FolderOf returns the folder that a key is folded into, or "".
func (r Range) FolderOf(key string) string {
	rest, within := strings.CutPrefix(key, r.Prefix)
	if !within || r.Delimiter == "" {
		return ""
	}
	if i := strings.Index(rest, r.Delimiter); i >= 0 {
		return key[:len(r.Prefix)+i+len(r.Delimiter)]
	}
	return ""
}

// justAbove is the least string above a key, since no key holds a NUL.
func justAbove(key string) string { return key + "\x01" }

// bounds returns the first string in the range, and the first one past it.
func (r Range) bounds() (from, to string) {
	from = justAbove(r.After)
	if folder := r.FolderOf(r.After); folder != "" {
		from = folder + AboveAllKeys
	}
	return max(from, r.Prefix), r.Prefix + AboveAllKeys
}

// args returns $1 to $3 for inRange, and the limit as $4. With a delimiter it adds $5 to $7 for skipScan.
func (r Range) args(bucket int64) []any {
	from, to := r.bounds()
	args := []any{bucket, from, to, r.Limit}
	if r.Delimiter != "" {
		args = append(args, r.Prefix, r.Delimiter, AboveAllKeys)
	}
	return args
}

const inRange = `bucket = $1 AND key >= $2 AND key < $3`

// skipScan returns a query that reads a table's first row for each key or folder and then jumps past it, so that a
// folder costs one index probe however much it holds.
func skipScan(table, columns string) string {
	return `
		WITH RECURSIVE walk AS (
			(SELECT ` + columns + ` FROM ` + table + ` WHERE ` + inRange + ` ORDER BY key LIMIT 1)
			UNION ALL
			SELECT next.* FROM walk,
			LATERAL (SELECT strpos(substr(walk.key, length($5::text) + 1), $6::text) AS cut) folder,
			LATERAL (
				SELECT ` + columns + ` FROM ` + table + ` WHERE bucket = $1 AND key < $3 AND key > CASE folder.cut
					WHEN 0 THEN walk.key ELSE left(walk.key, length($5) + folder.cut + length($6) - 1) || $7::text END
				ORDER BY key LIMIT 1) next
		)
		SELECT * FROM walk LIMIT $4`
}

// Item is a key or a folder in a listing.
type Item struct {
	Key string
	// Folder is true when Key is a common prefix; the fields below are then unset.
	Folder bool
	// Deleted is true of a key under a marker, and of a folder that holds only such keys.
	Deleted bool
	// Seq and Size are those of the newest content.
	Seq   history.Seq
	Size  int64
	ETag  string
	Owner string
	// Labels are set only by the index LiveWithLabels.
	Labels Labels
	// Deletion is the one that hid a deleted key's content.
	Deletion history.Interval
	// Cause and EraseAt are set if all of the key's content is soft-deleted. Seq, Size and Deletion are then
	// those of its newest version and that version's removal.
	Cause   Cause
	EraseAt time.Time
}

// Index is a table, or a query like one, that has at most one row for each key.
type Index struct {
	table, columns string
	fields         func(*Item) []any
}

var (
	// Live holds the keys whose latest entry has content.
	Live = Index{"live", `key, seq, size, etag, owner`, func(i *Item) []any {
		return []any{&i.Key, &i.Seq, &i.Size, &i.ETag, &i.Owner}
	}}
	// LiveWithLabels is Live for S3's listings, which say more about each key.
	LiveWithLabels = Index{"live", Live.columns + `, coalesce(labels, (SELECT ` + labelsColumn + ` FROM versions v
		WHERE v.bucket = live.bucket AND v.key = live.key AND v.seq = live.seq), '') AS labels`, func(i *Item) []any {
		return append(Live.fields(i), &i.Labels)
	}}
	// Deleted holds the keys whose content lies under a marker.
	Deleted = Index{"deleted", `key, seq, size, since, actor, true AS deleted`, func(i *Item) []any {
		return []any{&i.Key, &i.Seq, &i.Size, &i.Deletion.Since, pg.Actor(&i.Deletion.Actor), &i.Deleted}
	}}
)

func (x Index) selectWhere(condition string) string {
	return `SELECT ` + x.columns + ` FROM ` + x.table + ` WHERE ` + condition + ` ORDER BY key LIMIT $4`
}

// List returns the keys and folders of an index.
func (s session) List(ctx context.Context, index Index, bucket int64, within Range) ([]Item, error) {
	query := index.selectWhere(inRange)
	if within.Delimiter != "" {
		query = skipScan(index.table, index.columns)
	}
	items, err := pg.All(ctx, s.db, index.fields, query, within.args(bucket)...)
	return within.folded(items), err
}

// folded replaces each key that lies in a folder with that folder.
func (r Range) folded(items []Item) []Item {
	for i, item := range items {
		if folder := r.FolderOf(item.Key); folder != "" {
			items[i] = Item{Key: folder, Folder: true, Deleted: item.Deleted}
		}
	}
	return items
}
