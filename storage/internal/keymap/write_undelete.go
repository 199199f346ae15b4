package keymap

import (
	"context"
	"fmt"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

const (
	// unhideSpans closes the open intervals and deletes the markers that lie within some spans.
	unhideSpans = `
		WITH spans AS (
			SELECT * FROM unnest($1::bigint[], $2::text[], $3::uuid[], $4::uuid[], $5::uuid[], $6::jsonb[])
				s(bucket, key, above, below, at, actor)
		), closed AS (
			UPDATE hidden h SET until = s.at, undone_by = coalesce(s.actor, ($6::jsonb[])[1]) FROM spans s
			WHERE h.bucket = ANY(ARRAY[s.bucket]) AND h.key = s.key AND h.since > s.above AND h.since < s.below AND h.until IS NULL
		)
		DELETE FROM versions v WHERE ctid = ANY(ARRAY(SELECT marker.ctid FROM spans s, LATERAL (
			SELECT ctid FROM versions WHERE bucket = s.bucket AND key = s.key AND seq > s.above AND seq < s.below AND is_marker OFFSET 0
		) marker))` + removedColumns

	closeIntervalRows = `
		UPDATE hidden h SET until = c.at, undone_by = coalesce(c.actor, ($3::jsonb[])[1])
		FROM (SELECT unnest($1::tid[]), unnest($2::uuid[]), unnest($3::jsonb[])) c(id, at, actor) WHERE h.ctid = c.id`

	// The test for a marker keeps this statement from ever taking content past the guard.
	// The cast hides it from the planner, which would otherwise scan the partial index of markers.
	removeMarkerRows = `DELETE FROM versions WHERE ctid = ANY($1::tid[]) AND is_marker::int = 1`
)

// unhideRows holds the undeletes of a round. An undelete is usually a span to search. Where a range scan has read
// the key, it is the addresses of the intervals and markers instead, which saves finding those rows again.
type unhideRows struct {
	spans, intervals, markers pg.Columns
}

func (r *round) collectUnhidden(rows *unhideRows, d decision) {
	key := storedKey{r.bucketID(d.key), d.key.Name}
	change := d.change
	by := pg.ActorJSON(d.recordedAuthor())
	scanned := r.scanned[d.key]
	if scanned == nil || len(change.Unhide) != 1 || len(change.Remove)+len(change.Reap) > 0 || d.merged != nil {
		for _, span := range change.Unhide {
			rows.spans.Add(key.bucket, key.name, span.Above, span.Below, change.At, by)
		}
		return
	}
	within := func(seq history.Seq) bool {
		return seq.After(change.Unhide[0].Above) && change.Unhide[0].Below.After(seq)
	}
	for _, interval := range scanned.intervals {
		if interval.Until.IsZero() && within(interval.Since) {
			rows.intervals.Add(interval.row, change.At, by)
			r.replicateChange(key, interval.Since)
		}
	}
	for _, entry := range scanned.entries {
		if entry.Marker && within(entry.Seq) {
			rows.markers.Add(entry.row)
			r.count(key, entry.Entry, -1)
			r.replicateRemoval(key, entry.Seq)
		}
	}
}

func (r *round) unhide(ctx context.Context, rows *unhideRows) error {
	if err := r.replicateClosedIntervals(ctx, &rows.spans); err != nil {
		return err
	}
	if err := r.destroy(ctx, unhideSpans, &rows.spans); err != nil {
		return err
	}
	if err := r.changeByAddress(ctx, closeIntervalRows, &rows.intervals); err != nil {
		return err
	}
	return r.changeByAddress(ctx, removeMarkerRows, &rows.markers)
}

// changeByAddress runs a statement on rows that are given by address. It fails unless every row is still where the
// range scan found it.
func (s session) changeByAddress(ctx context.Context, query string, rows *pg.Columns) error {
	if rows.Len() == 0 {
		return nil
	}
	changed, err := s.db.Exec(ctx, query, rows.Args()...)
	if err != nil {
		return err
	}
	if changed != int64(rows.Len()) {
		return fmt.Errorf("only %d of %d rows were where they had been read", changed, rows.Len())
	}
	return nil
}
