package keymap

import (
	"context"
	"time"

	"github.com/lib/pq"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// Total is what some folders or files hold. Nothing stores it, so that writes pay nothing for it.
type Total struct {
	// Files leaves out the empty objects that only mark a folder.
	Files, Bytes int64
	// Changed is the time of the newest file, or of a later deletion if those were asked for.
	Changed time.Time
	// Incomplete is true if the counting stopped early. The other fields then cover only a part.
	Incomplete bool
}

// Add takes in another total.
func (t *Total) Add(other Total) {
	t.Files += other.Files
	t.Bytes += other.Bytes
	t.Incomplete = t.Incomplete || other.Incomplete
	if other.Changed.After(t.Changed) {
		t.Changed = other.Changed
	}
}

// keysPerCount is how many keys one query of Totals reads.
const keysPerCount = 10_000

// selectTotals counts ranges one after another, until it has read $5 keys. PostgreSQL has no max for a uuid, but it
// has one for arrays.
const selectTotals = `
	SELECT n - 1, count(*), max(key), count(*) FILTER (WHERE is_file), sum(size), (max(ARRAY[changed]))[1]
	FROM (
		SELECT n, found.* FROM unnest($2::text[], $3::text[]) WITH ORDINALITY folder(first, past, n), LATERAL (
			(SELECT key, size, seq AS changed, size > 0 OR key NOT LIKE '%/' AS is_file
				FROM live WHERE bucket = $1 AND key >= folder.first AND key < folder.past ORDER BY key)
			UNION ALL
			(SELECT key, 0::bigint, since, false
				FROM deleted WHERE $4 AND bucket = $1 AND key >= folder.first AND key < folder.past ORDER BY key)
			ORDER BY key OFFSET 0) found
		LIMIT $5) counted
	GROUP BY n ORDER BY n`

// Totals counts what lies in each of some folders. It reads keysPerCount keys, and then more until the deadline.
// The folders take turns, so that a huge one does not use up the time of the others.
func (s session) Totals(ctx context.Context, bucket int64, folders []string, withDeletions bool, deadline time.Time) (map[string]Total, error) {
	totals := make(map[string]Total, len(folders))
	waiting := make([]Range, len(folders))
	for i, folder := range folders {
		waiting[i] = Range{Prefix: folder}
	}
	for len(waiting) > 0 {
		var err error
		waiting, err = s.countSome(ctx, bucket, waiting, withDeletions, totals)
		if err != nil {
			return nil, err
		}
		if time.Now().After(deadline) {
			break
		}
	}
	for _, folder := range waiting {
		total := totals[folder.Prefix]
		total.Incomplete = true
		totals[folder.Prefix] = total
	}
	return totals, nil
}

// countSome adds up to keysPerCount keys to totals, and returns the ranges that are left to count.
func (s session) countSome(ctx context.Context, bucket int64, waiting []Range, withDeletions bool, totals map[string]Total) ([]Range, error) {
	type count struct {
		Total
		index, keys int
		lastKey     string
		newest      history.Seq
	}
	var firsts, pasts pq.StringArray
	for _, folder := range waiting {
		first, past := folder.Prefix, folder.Prefix+AboveAllKeys
		if folder.Prefix != "" {
			past = pastFolder(folder.Prefix) // It is much shorter to send.
		}
		if folder.After != "" {
			first = justAbove(folder.After)
		}
		firsts, pasts = append(firsts, first), append(pasts, past)
	}
	counts, err := pg.All(ctx, s.db, func(c *count) []any { return []any{&c.index, &c.keys, &c.lastKey, &c.Files, &c.Bytes, &c.newest} },
		selectTotals, bucket, firsts, pasts, withDeletions, keysPerCount)
	if err != nil {
		return nil, err
	}
	var keys int
	for _, count := range counts {
		count.Changed = count.newest.Time()
		total := totals[waiting[count.index].Prefix]
		total.Add(count.Total)
		totals[waiting[count.index].Prefix] = total
		keys += count.keys
	}
	if keys < keysPerCount {
		return nil, nil
	}
	last := counts[len(counts)-1]
	return append(waiting[last.index+1:], Range{Prefix: waiting[last.index].Prefix, After: last.lastKey}), nil
}
