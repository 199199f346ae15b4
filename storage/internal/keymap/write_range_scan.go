package keymap

import (
	"context"
	"database/sql"
	"slices"
	"strings"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// A job's batch consists of neighbouring keys, most of them with short histories. One range scan over all of
// those histories costs less than half as much as probing for each key's head.
const (
	// defaultRangeScanFrom is the number of keys in the smallest batch for which a range scan is worth trying.
	defaultRangeScanFrom = 64
	// maxScannedPerKey limits the rows that the range may hold in each table, for each key of the batch.
	maxScannedPerKey = 5

	inScanRange = ` WHERE bucket = $1 AND key >= $2 AND key <= $3 ORDER BY key`

	selectRangeIsShort = `SELECT NOT EXISTS (SELECT FROM versions` + inScanRange + ` OFFSET $4) AND NOT EXISTS (SELECT FROM hidden` + inScanRange + ` OFFSET $4)`
	scanEntries        = `SELECT key, CASE WHEN is_marker THEN ctid END, ` + entryColumns + ` FROM versions v` + inScanRange + `, seq DESC`
	scanIntervals      = `SELECT key, CASE WHEN until IS NULL THEN ctid END, since, until, CASE WHEN until IS NULL THEN actor END FROM hidden` + inScanRange + `, since`
)

// scannedKey is the whole history of a locked key, as a range scan read it.
type scannedKey struct {
	// entries are newest first, and intervals oldest first.
	entries   []scannedEntry
	intervals []scannedInterval
}

// scannedEntry is an entry, with the address of its row if it is a marker. An undelete removes it by that address.
type scannedEntry struct {
	history.Entry
	row pg.RowID
}

// scannedInterval is a hidden interval. Only an open one has its actor and the address of its row.
type scannedInterval struct {
	history.Interval
	row pg.RowID
}

// scanRange reads the whole histories of keys in one scan of each table. It returns nil if the keys are too few or
// in several buckets, or if their range has too many rows.
func (b *batch) scanRange(ctx context.Context, keys []Key) (map[Key]*scannedKey, error) {
	if len(keys) < b.rangeScanFrom || len(keys) == 0 || slices.ContainsFunc(keys, func(key Key) bool { return key.Bucket != keys[0].Bucket }) {
		return nil, nil //nolint:nilnil // nil means that there was no scan
	}
	byName := func(a, b Key) int { return strings.Compare(a.Name, b.Name) }
	bounds := []any{b.bucketID(keys[0]), slices.MinFunc(keys, byName).Name, slices.MaxFunc(keys, byName).Name}
	var short bool
	_, err := b.db.One(ctx, selectRangeIsShort, append(bounds, maxScannedPerKey*len(keys)), &short)
	if !short {
		return nil, err
	}
	scanned := make(map[Key]*scannedKey, len(keys))
	histories := make([]scannedKey, len(keys))
	for i, key := range keys {
		scanned[key] = &histories[i]
	}
	// Each row's key is scanned into rowKey. The range may also hold keys that are not in the batch.
	rowKey := Key{Bucket: keys[0].Bucket}
	scan := func(query string, fields []any, keep func(*scannedKey)) error {
		return b.db.Each(ctx, query, bounds, func(rows *sql.Rows) error {
			if err := rows.Scan(fields...); err != nil {
				return err
			}
			if key := scanned[rowKey]; key != nil {
				keep(key)
			}
			return nil
		})
	}
	var entry scannedEntry
	err = scan(scanEntries, append([]any{&rowKey.Name, &entry.row}, entryFields(&entry.Entry)...),
		func(key *scannedKey) { key.entries = append(key.entries, entry) })
	if err != nil {
		return nil, err
	}
	var interval scannedInterval
	return scanned, scan(scanIntervals, []any{&rowKey.Name, &interval.row, &interval.Since, &interval.Until, pg.Actor(&interval.Actor)},
		func(key *scannedKey) { key.intervals = append(key.intervals, interval) })
}

// head returns the head that shape.query would load. It reports false if that query is needed after all: the key
// was not scanned (k is nil), or it is deleted and has no open interval, so that only the table deleted can say
// when.
func (k *scannedKey) head(shape headShape) (head history.Head, known bool) {
	if k == nil {
		return head, false
	}
	if len(k.entries) == 0 {
		return head, true
	}
	head.Latest = &k.entries[0].Entry
	head.Floor = k.entries[0].Seq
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
	mayBeHidden := head.Deleted() || shape.uncovered && head.Content != nil
	for i := range k.intervals {
		interval := &k.intervals[i].Interval
		if mayBeHidden && head.Hidden == nil && interval.Until.IsZero() && interval.Since.After(head.Content.Seq) {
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

// entryByID returns the version that a reference names by id, with only its Entry and Key set, or nil.
func (k *scannedKey) entryByID(ref Ref) *Version {
	for _, entry := range k.entries {
		if entry.Seq == ref.Seq || entry.Null && ref.Null {
			return &Version{Entry: entry.Entry, Key: ref.Name}
		}
	}
	return nil
}

// gapAt returns the entries on either side of a removed marker, as selectGaps would.
func (k *scannedKey) gapAt(marker history.Seq) history.Gap {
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
