package keymap

import (
	"context"
	"database/sql"
	"strings"

	"github.com/lib/pq"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
	"cairn/storage/sorting"
)

// No index holds a folder in any order but that of its keys, because one would slow every write. To sort a folder,
// Outline finds its subfolders, and EachFile then reads the stretches of files between them.

// Outline is the shape of one folder in an index.
type Outline struct {
	// Subfolders are in key order.
	Subfolders []string
	// StoppedAfter is the last key or subfolder that was passed, if the folder goes on beyond a limit.
	StoppedAfter string
	// from and to are the bounds of the stretches that hold files.
	from, to pq.StringArray
}

// pastFolder returns the least string above every key in a folder. The character after the slash is 0.
func pastFolder(folder string) string { return strings.TrimSuffix(folder, "/") + "0" }

// selectOutline goes from subfolder to subfolder. It counts the files that it passes, and jumps over each subfolder's
// content. It returns the first key of each subfolder, and lastly the file at which it passed the limit $7, if any.
func selectOutline(table string) string {
	return `
		WITH RECURSIVE walk AS (
			SELECT '' COLLATE "C" AS key, $2::text COLLATE "C" AS resume, 0::bigint AS files
			UNION ALL
			SELECT stop.key, left(stop.key, length($5::text) + strpos(substr(stop.key, length($5) + 1), '/') - 1) || '0', walk.files + stop.passed
			FROM walk, LATERAL (
				SELECT * FROM (
					SELECT key, row_number() OVER (ORDER BY key ROWS UNBOUNDED PRECEDING) - 1 AS passed
					FROM ` + table + ` WHERE bucket = $1 AND key >= walk.resume AND key < $3) numbered
				WHERE key LIKE $6 OR passed >= $7::bigint - walk.files LIMIT 1) stop
			WHERE walk.key = '' OR walk.key LIKE $6
		)
		SELECT key, files FROM walk OFFSET 1 LIMIT $4`
}

// Outline reads the shape of the folder within.Prefix, from within.After on. It stops early in a folder that has more
// than within.Limit subfolders or more than maxFiles files.
func (s session) Outline(ctx context.Context, index Index, bucket int64, within Range, maxFiles int) (Outline, error) {
	type stop struct {
		key         string
		filesPassed int
	}
	within.Delimiter = "/"
	from, to := within.bounds()
	stops, err := pg.All(ctx, s.db, func(s *stop) []any { return []any{&s.key, &s.filesPassed} }, selectOutline(index.table),
		bucket, from, to, within.Limit+1, within.Prefix, likeEscaper.Replace(within.Prefix)+"%/%", maxFiles)
	if err != nil {
		return Outline{}, err
	}
	var outline Outline
	var filesPassed int
	for _, stop := range stops {
		subfolder := within.FolderOf(stop.key)
		if subfolder == "" {
			outline.StoppedAfter = stop.key
			return outline, nil
		}
		if len(outline.Subfolders) == within.Limit {
			outline.StoppedAfter = outline.Subfolders[within.Limit-1]
			return outline, nil
		}
		if stop.filesPassed > filesPassed {
			outline.addStretch(from, subfolder)
		}
		outline.Subfolders = append(outline.Subfolders, subfolder)
		from, filesPassed = pastFolder(subfolder), stop.filesPassed
	}
	outline.addStretch(from, to)
	return outline, nil
}

func (o *Outline) addStretch(from, to string) {
	o.from = append(o.from, from)
	o.to = append(o.to, to)
}

// EachFile calls visit with the key of each file in a whole outline, and with its value in the order of a field.
// It may also pass keys of a subfolder that was made after the outline.
func (s session) EachFile(ctx context.Context, index Index, bucket int64, outline Outline, by sorting.Field, visit func(key string, value int64)) error {
	return s.eachValue(ctx, by, visit, `
		SELECT file.* FROM unnest($2::text[], $3::text[]) stretch(first, past), LATERAL (
			SELECT `+index.sortColumns(by)+` FROM `+index.table+` WHERE bucket = $1 AND key >= stretch.first AND key < stretch.past OFFSET 0) file`,
		bucket, outline.from, outline.to)
}

// sortColumns returns no more than an order needs. Keys alone come from the index, several times as fast.
func (x Index) sortColumns(by sorting.Field) string {
	switch {
	case by == sorting.Size:
		return `key, size`
	case by == sorting.Date && x.table == Live.table:
		return `key, seq`
	case by == sorting.Date:
		return `key, since`
	default:
		return `key`
	}
}

// eachValue runs a query that selects sortColumns.
func (s session) eachValue(ctx context.Context, by sorting.Field, visit func(key string, value int64), query string, args ...any) error {
	var key string
	var value int64
	var position history.Seq
	columns := []any{&key}
	switch by {
	case sorting.Size:
		columns = append(columns, &value)
	case sorting.Date:
		columns = append(columns, &position)
	}
	return s.db.Each(ctx, query, args, func(rows *sql.Rows) error {
		if err := rows.Scan(columns...); err != nil {
			return err
		}
		if by == sorting.Date {
			value = position.Time().UnixMicro()
		}
		visit(key, value)
		return nil
	})
}

// ListBackwards is List for the delimiter /, from the last key to the first. It returns what lies below within.After,
// or starts at the end of the folder if that is empty.
func (s session) ListBackwards(ctx context.Context, index Index, bucket int64, within Range) ([]Item, error) {
	index = index.backwards()
	within.Delimiter = "/"
	below := within.After
	if below == "" {
		below = within.Prefix + AboveAllKeys
	}
	items, err := pg.All(ctx, s.db, index.fields, `
		WITH RECURSIVE walk AS (
			(SELECT `+index.columns+` FROM `+index.table+` WHERE `+inRange+` ORDER BY key DESC LIMIT 1)
			UNION ALL
			SELECT previous.* FROM walk,
			LATERAL (SELECT strpos(substr(walk.key, length($2) + 1), '/') AS cut) folder,
			LATERAL (
				SELECT `+index.columns+` FROM `+index.table+` WHERE bucket = $1 AND key >= $2
					AND key < CASE folder.cut WHEN 0 THEN walk.key ELSE left(walk.key, length($2) + folder.cut) END
				ORDER BY key DESC LIMIT 1) previous
		)
		SELECT * FROM walk LIMIT $4`, bucket, within.Prefix, below, within.Limit)
	return within.folded(items), err
}

// Occupied returns those of the folders that hold any key of an index.
func (s session) Occupied(ctx context.Context, index Index, bucket int64, folders []string) ([]string, error) {
	return pg.All(ctx, s.db, pg.Single[string],
		pg.ForEachKey(`SELECT k.name FROM `+index.table+` WHERE bucket = $1 AND key >= k.name AND key < left(k.name, -1) || '0' ORDER BY key LIMIT 1`),
		bucket, pq.StringArray(folders))
}
