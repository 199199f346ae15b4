package keymap

import (
	"cmp"
	"context"
	"database/sql"
	"maps"
	"slices"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// storedKey is a key as rows name it, with its bucket's id instead of its name.
type storedKey struct {
	bucket int64
	name   string
}

// backlogChange is what a round does to one key's extraneous markers.
type backlogChange struct {
	// count is the change in their number, and oldest is the oldest marker that became extraneous.
	count  int64
	oldest history.Seq
	// wasLone and isLone are true if the key has only markers, before and after the round.
	wasLone, isLone bool
}

// markerSecond names a row of backlog_ages: a bucket, and the Unix second in which markers were made.
type markerSecond struct{ bucket, second int64 }

// ageChanges is what a batch does to the count of extraneous markers in each second.
type ageChanges map[markerSecond]int64

// countExtraneous adds a marker to the extraneous ones (sign 1), or takes it from them (sign -1). Every marker is
// counted when it is added or removed, and followBacklog then corrects for the one that guards content.
func (r *round) countExtraneous(key storedKey, marker history.Seq, sign int64) {
	change := r.backlog[key]
	change.count += sign
	if sign > 0 && (change.oldest.IsZero() || change.oldest.After(marker)) {
		change.oldest = marker
	}
	r.backlog[key] = change
	r.ages[markerSecond{key.bucket, marker.Time().Unix()}] += sign
}

// followBacklog updates the backlog for a key's new head. A marker that stops guarding content becomes extraneous,
// and one that starts to guard stops being so.
func (r *round) followBacklog(key storedKey, before, after history.Head) {
	was, is := seqOf(before.Guard()), seqOf(after.Guard())
	if was != is {
		if !was.IsZero() {
			r.countExtraneous(key, was, 1)
		}
		if !is.IsZero() {
			r.countExtraneous(key, is, -1)
		}
	}
	if before.OnlyMarkers() || after.OnlyMarkers() {
		change := r.backlog[key]
		change.wasLone, change.isLone = before.OnlyMarkers(), after.OnlyMarkers()
		r.backlog[key] = change
	}
}

// changeBacklog inserts, updates or deletes each key's row of backlog. If $5 is true, it returns how many
// extraneous markers each key had before.
const changeBacklog = `
	WITH changed AS (
		SELECT c.*, b.ctid AS row, coalesce(b.markers, 0) AS had, least(b.oldest, c.marker) AS oldest
		FROM unnest($1::bigint[], $2::text[], $3::bigint[], $4::uuid[]) WITH ORDINALITY c(bucket, key, markers, marker, n)
		LEFT JOIN LATERAL (SELECT ctid, * FROM backlog WHERE bucket = c.bucket AND key = c.key LIMIT 1) b ON true
	), emptied AS (
		DELETE FROM backlog WHERE ctid = ANY(ARRAY(SELECT row FROM changed WHERE had + markers <= 0))
	), kept AS (
		INSERT INTO backlog (bucket, key, markers, oldest)
		SELECT bucket, key, had + markers, oldest FROM changed WHERE had + markers > 0
		ON CONFLICT (bucket, key) DO UPDATE SET markers = excluded.markers, oldest = excluded.oldest
	)
	SELECT n, had FROM changed WHERE $5`

// storeBacklog writes the round's changes to the backlog. When a key gains its first content or loses its last,
// all of its markers change kind, so the count of lone markers is corrected from what the key's row had.
func (r *round) storeBacklog(ctx context.Context) error {
	var rows pg.Columns
	var keys []storedKey
	var anyLone bool
	for _, key := range slices.SortedFunc(maps.Keys(r.backlog), func(a, b storedKey) int { return cmp.Compare(a.name, b.name) }) {
		if change := r.backlog[key]; change.count != 0 || change.wasLone != change.isLone {
			keys = append(keys, key)
			anyLone = anyLone || change.wasLone || change.isLone
			rows.Add(key.bucket, key.name, change.count, change.oldest)
		}
	}
	if rows.Len() == 0 {
		return nil
	}
	return r.db.Each(ctx, changeBacklog, rows.Args(anyLone), func(rows *sql.Rows) error {
		var n, had int64
		if err := rows.Scan(&n, &had); err != nil {
			return err
		}
		key := keys[n-1]
		change := r.backlog[key]
		usage := r.usage.of(key.bucket)
		if change.wasLone {
			usage.Lone -= had
		}
		if change.isLone {
			usage.Lone += had + change.count
		}
		return nil
	})
}

func (c ageChanges) store(ctx context.Context, s session) error {
	var rows pg.Columns
	inOrder := func(a, b markerSecond) int {
		return cmp.Or(cmp.Compare(a.bucket, b.bucket), cmp.Compare(a.second, b.second))
	}
	for _, at := range slices.SortedFunc(maps.Keys(c), inOrder) {
		if c[at] != 0 {
			rows.Add(at.bucket, at.second, c[at])
		}
	}
	return s.db.Write(ctx, `INSERT INTO backlog_ages (bucket, second, markers) SELECT * FROM unnest($1::bigint[], $2::bigint[], $3::bigint[])
		ON CONFLICT (bucket, second) DO UPDATE SET markers = backlog_ages.markers + excluded.markers`, &rows)
}
