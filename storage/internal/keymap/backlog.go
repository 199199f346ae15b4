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

// storedKey is a key by its bucket's id.
type storedKey struct {
	bucket int64
	name   string
}

// spareChange is what a round does to one key's extraneous markers.
type spareChange struct {
	count           int64
	oldest          history.Seq
	wasLone, isLone bool
}

type markerSecond struct{ bucket, second int64 }

// ageChanges is what a batch does to the count of extraneous markers in each second.
type ageChanges map[markerSecond]int64

// countSpare notes a marker that comes or goes. Extraneous markers are all of
// them less the guarding ones, so a guard is counted with the opposite sign.
func (r *round) countSpare(key storedKey, marker history.Seq, sign int64) {
	change := r.spare[key]
	if change.count += sign; sign > 0 && (change.oldest.IsZero() || change.oldest.After(marker)) {
		change.oldest = marker
	}
	r.spare[key] = change
	r.ages[markerSecond{key.bucket, marker.Time().Unix()}] += sign
}

func (r *round) followSpare(key storedKey, before, after history.Head) {
	if was, is := seqOf(before.Guard()), seqOf(after.Guard()); was != is {
		if !was.IsZero() {
			r.countSpare(key, was, 1)
		}
		if !is.IsZero() {
			r.countSpare(key, is, -1)
		}
	}
	if before.OnlyMarkers() || after.OnlyMarkers() {
		change := r.spare[key]
		change.wasLone, change.isLone = before.OnlyMarkers(), after.OnlyMarkers()
		r.spare[key] = change
	}
}

// changeBacklog touches each key's row once, and returns how many markers it had if $5 asks.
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

func (r *round) storeBacklog(ctx context.Context) error {
	var rows pg.Columns
	var keys []storedKey
	var anyLone bool
	for _, key := range slices.SortedFunc(maps.Keys(r.spare), func(a, b storedKey) int { return cmp.Compare(a.name, b.name) }) {
		if change := r.spare[key]; change.count != 0 || change.wasLone != change.isLone {
			keys, anyLone = append(keys, key), anyLone || change.wasLone || change.isLone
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
		change, usage := r.spare[keys[n-1]], r.usage.of(keys[n-1].bucket)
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
	for _, at := range slices.SortedFunc(maps.Keys(c), func(a, b markerSecond) int {
		return cmp.Or(cmp.Compare(a.bucket, b.bucket), cmp.Compare(a.second, b.second))
	}) {
		if c[at] != 0 {
			rows.Add(at.bucket, at.second, c[at])
		}
	}
	return s.db.Write(ctx, `INSERT INTO backlog_ages (bucket, second, markers) SELECT * FROM unnest($1::bigint[], $2::bigint[], $3::bigint[])
		ON CONFLICT (bucket, second) DO UPDATE SET markers = backlog_ages.markers + excluded.markers`, &rows)
}
