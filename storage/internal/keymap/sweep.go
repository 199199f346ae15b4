package keymap

import (
	"context"
	"database/sql"
	"slices"
	"strings"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// A job's batch is neighbouring keys, mostly with short histories. One scan over all
// of those costs less than half of what probing for each key's head does.
const (
	// defaultSweepFrom is the size of the smallest batch for which that is worth asking.
	defaultSweepFrom = 64
	// sweptPerKey bounds the rows that the range may hold, in each table.
	sweptPerKey = 5

	inSweep = ` WHERE bucket = $1 AND key >= $2 AND key <= $3 ORDER BY key`

	selectSweepIsShort = `SELECT NOT EXISTS (SELECT FROM versions` + inSweep + ` OFFSET $4) AND NOT EXISTS (SELECT FROM hidden` + inSweep + ` OFFSET $4)`
	sweepEntries       = `SELECT key, CASE WHEN is_marker THEN ctid END, ` + entryColumns + ` FROM versions v` + inSweep + `, seq DESC`
	sweepIntervals     = `SELECT key, CASE WHEN until IS NULL THEN ctid END, since, until, CASE WHEN until IS NULL THEN actor END FROM hidden` + inSweep + `, since`
)

// sweptKey is the whole of a locked key's history.
type sweptKey struct {
	// entries are newest first, and intervals oldest first.
	entries   []sweptEntry
	intervals []sweptInterval
}

type sweptEntry struct {
	history.Entry
	row pg.RowID
}

type sweptInterval struct {
	history.Interval
	row pg.RowID
}

// sweep reads the histories of keys. It returns nil if they lie too far apart, or are too long.
func (b *batch) sweep(ctx context.Context, keys []Key) (map[Key]*sweptKey, error) {
	if len(keys) < b.sweepFrom || len(keys) == 0 || slices.ContainsFunc(keys, func(key Key) bool { return key.Bucket != keys[0].Bucket }) {
		return nil, nil //nolint:nilnil // no key is swept
	}
	byName := func(a, b Key) int { return strings.Compare(a.Name, b.Name) }
	bounds := []any{b.bucketID(keys[0]), slices.MinFunc(keys, byName).Name, slices.MaxFunc(keys, byName).Name}
	var short bool
	if _, err := b.db.One(ctx, selectSweepIsShort, append(bounds, sweptPerKey*len(keys)), &short); !short {
		return nil, err
	}
	swept, histories := make(map[Key]*sweptKey, len(keys)), make([]sweptKey, len(keys))
	for i, key := range keys {
		swept[key] = &histories[i]
	}
	of := Key{Bucket: keys[0].Bucket}
	scan := func(query string, fields []any, keep func(*sweptKey)) error {
		return b.db.Each(ctx, query, bounds, func(rows *sql.Rows) error {
			err := rows.Scan(fields...)
			if key := swept[of]; err == nil && key != nil {
				keep(key)
			}
			return err
		})
	}
	var entry sweptEntry
	err := scan(sweepEntries, append([]any{&of.Name, &entry.row}, entryFields(&entry.Entry)...),
		func(key *sweptKey) { key.entries = append(key.entries, entry) })
	if err != nil {
		return nil, err
	}
	var interval sweptInterval
	return swept, scan(sweepIntervals, []any{&of.Name, &interval.row, &interval.Since, &interval.Until, pg.Actor(&interval.Actor)},
		func(key *sweptKey) { key.intervals = append(key.intervals, interval) })
}

// head gives what shape.query would. It fails for a key that was not swept, and for a deletion that only the deleted index can date.
func (k *sweptKey) head(shape headShape) (head history.Head, known bool) {
	if k == nil || len(k.entries) == 0 {
		return head, k != nil
	}
	head.Latest, head.Floor = &k.entries[0].Entry, k.entries[0].Seq
	for i := range k.entries {
		entry := &k.entries[i].Entry
		if i == 1 && shape.second {
			head.Second = entry
		}
		if entry.Null && shape.null {
			head.Null = entry
		}
		if !entry.Marker && head.Content == nil {
			head.Content = entry
		}
	}
	for i := range k.intervals {
		interval := &k.intervals[i].Interval
		if hides := head.Deleted() || shape.uncovered && head.Content != nil; hides && head.Hidden == nil && interval.Until.IsZero() && interval.Since.After(head.Content.Seq) {
			head.Hidden = interval
		}
		for _, used := range []history.Seq{interval.Since, interval.Until} {
			if i == len(k.intervals)-1 && used.After(head.Floor) {
				head.Floor = used
			}
		}
	}
	return head, head.Hidden != nil || !head.Deleted()
}

// glance returns the entry that an id names, or nil.
func (k *sweptKey) glance(ref Ref) *Version {
	for _, entry := range k.entries {
		if entry.Seq == ref.Seq || entry.Null && ref.Null {
			return &Version{Entry: entry.Entry, Key: ref.Name}
		}
	}
	return nil
}

// gapAt gives what selectGaps would.
func (k *sweptKey) gapAt(marker history.Seq) history.Gap {
	gap := history.Gap{Marker: marker}
	for i := range k.entries {
		if entry := &k.entries[i].Entry; entry.Seq.After(marker) {
			gap.Newer = entry
		} else if gap.Older == nil && marker.After(entry.Seq) {
			gap.Older = entry
		}
	}
	return gap
}
