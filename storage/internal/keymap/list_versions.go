package keymap

import (
	"context"

	"github.com/lib/pq"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// Listed is an entry or a folder in a listing of versions.
type Listed struct {
	history.Entry
	Key    string
	Folder bool
	Latest bool
	Labels Labels
}

const listedColumns = entryColumns + `, v.key, ` + labelsColumn

func (l *Listed) fields() []any { return append(entryFields(&l.Entry), &l.Key, &l.Labels) }

// ListVersions returns entries by key, newest first, and folders. Unless below is zero, the last page ended at
// that position of the key within.After, and this one starts with that key's older entries.
func (s session) ListVersions(ctx context.Context, bucket int64, within Range, below history.Seq) ([]Listed, error) {
	var listed []Listed
	var err error
	if !below.IsZero() {
		listed, err = pg.All(ctx, s.db, func(l *Listed) []any { return append(l.fields(), &l.Latest) }, `
			SELECT `+listedColumns+`, v.seq = (SELECT seq FROM versions WHERE bucket = $1 AND key = $2 ORDER BY seq DESC LIMIT 1)
			FROM versions v WHERE bucket = $1 AND key = $2 AND seq < $3 ORDER BY seq DESC LIMIT $4`,
			bucket, within.After, below, within.Limit)
		if err != nil {
			return listed, err
		}
	}
	limit := within.Limit
	for more := true; more && len(listed) < limit; {
		var next []Listed
		within.Limit = limit - len(listed)
		if within.Delimiter == "" {
			more = false
			next, err = pg.All(ctx, s.db, (*Listed).fields, `SELECT `+listedColumns+` FROM versions v
				WHERE `+inRange+` ORDER BY key, seq DESC LIMIT $4`, within.args(bucket)...)
		} else {
			next, more, err = s.listFolded(ctx, bucket, &within)
		}
		for i := range next {
			next[i].Latest = !next[i].Folder && (i == 0 || next[i].Key != next[i-1].Key)
		}
		listed = append(listed, next...)
		if err != nil {
			break
		}
	}
	return listed[:min(len(listed), limit)], err
}

// listFolded lists one level of a range that has a delimiter, and moves the range past what it found. It reads the
// names first and then their entries. A key that is purged in between leaves the result short, so more reports
// whether the caller should ask again.
func (s session) listFolded(ctx context.Context, bucket int64, within *Range) (listed []Listed, more bool, err error) {
	names, err := pg.All(ctx, s.db, pg.Single[string], skipScan("versions", "key"), within.args(bucket)...)
	if err != nil || len(names) == 0 {
		return nil, false, err
	}
	var keys []string
	for _, name := range names {
		if within.FolderOf(name) == "" {
			keys = append(keys, name)
		}
	}
	entries, err := pg.All(ctx, s.db, (*Listed).fields, `
		SELECT v.* FROM unnest($2::text[]) WITH ORDINALITY k(key, n), LATERAL (
			SELECT `+listedColumns+` FROM versions v WHERE bucket = $1 AND v.key = k.key ORDER BY seq DESC LIMIT $3) v
		ORDER BY k.n, v.seq DESC LIMIT $3`, bucket, pq.StringArray(keys), within.Limit)
	for _, name := range names {
		if folder := within.FolderOf(name); folder != "" {
			listed = append(listed, Listed{Key: folder, Folder: true})
		}
		for len(entries) > 0 && entries[0].Key == name {
			listed = append(listed, entries[0])
			entries = entries[1:]
		}
	}
	within.After = names[len(names)-1]
	return listed, len(names) == within.Limit, err
}

// History returns a key's entries below a position, newest first.
func (s session) History(ctx context.Context, bucket int64, key string, below history.Seq, limit int) ([]Version, error) {
	return pg.All(ctx, s.db, (*Version).fields, `SELECT `+versionColumns+`, `+latestIsMarkerColumn+` FROM versions v
		WHERE bucket = $1 AND key = $2 AND seq < $3 ORDER BY seq DESC LIMIT $4`, bucket, key, below, limit)
}

// Intervals returns a key's hidden intervals that begin below a position, newest first.
func (s session) Intervals(ctx context.Context, reach Reach, bucket int64, key string, below history.Seq, limit int) ([]history.Interval, error) {
	fields := func(i *history.Interval) []any {
		return []any{&i.Since, pg.FromJSON(&i.Actor), &i.Until, pg.FromJSON(&i.UndoneBy)}
	}
	return pg.All(ctx, s.db, fields, `SELECT since, actor, until, undone_by FROM `+reach.intervals()+` h
		WHERE bucket = $1 AND key = $2 AND since < $3 ORDER BY since DESC LIMIT $4`, bucket, key, below, limit)
}
