package keymap

import (
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"cairn/storage/history"
)

const (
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

	removeMarkerRows = `DELETE FROM versions WHERE ctid = ANY($1::tid[])`
)

// rowID is where PostgreSQL keeps a row, in binary form. It holds for as long as the row's key is locked and unchanged.
type rowID [6]byte

// Scan reads "(page,item)", and takes NULL for a row that will not be changed.
func (id *rowID) Scan(source any) error {
	text, _ := source.([]byte)
	if *id = (rowID{}); len(text) == 0 {
		return nil
	}
	pageText, itemText, _ := strings.Cut(strings.Trim(string(text), "()"), ",")
	page, pageErr := strconv.ParseUint(pageText, 10, 32)
	item, itemErr := strconv.ParseUint(itemText, 10, 16)
	binary.BigEndian.PutUint32(id[:], uint32(page))
	binary.BigEndian.PutUint16(id[4:], uint16(item))
	return errors.Join(pageErr, itemErr)
}

// unhideRows is the undeletes of a round. Those of swept keys name their rows, which saves finding them again.
type unhideRows struct {
	spans, intervals, markers columns
}

func (r *round) collectUnhidden(rows *unhideRows, d decision) {
	key, change, by := storedKey{r.bucketID(d.key), d.key.Name}, d.change, actorText(d.by.stored)
	swept := r.swept[d.key]
	if swept == nil || len(change.Unhide) != 1 || len(change.Remove)+len(change.Reap) > 0 || d.merged != nil {
		for _, span := range change.Unhide {
			rows.spans.add(key.bucket, key.name, span.Above, span.Below, change.At, by)
		}
		return
	}
	within := func(seq history.Seq) bool {
		return seq.After(change.Unhide[0].Above) && change.Unhide[0].Below.After(seq)
	}
	for _, interval := range swept.intervals {
		if interval.Until.IsZero() && within(interval.Since) {
			rows.intervals.add(interval.row, change.At, by)
			r.traceChange(key, interval.Since)
		}
	}
	for _, entry := range swept.entries {
		if entry.Marker && within(entry.Seq) {
			rows.markers.add(entry.row)
			r.count(key, entry.Entry, -1)
			r.traceRemoval(key, entry.Seq)
		}
	}
}

func (r *round) unhide(ctx context.Context, rows *unhideRows) error {
	if err := r.traceClosing(ctx, &rows.spans); err != nil {
		return err
	}
	if err := r.remove(ctx, unhideSpans, &rows.spans); err != nil {
		return err
	}
	if err := r.changeEach(ctx, closeIntervalRows, &rows.intervals); err != nil {
		return err
	}
	return r.changeEach(ctx, removeMarkerRows, &rows.markers)
}

// changeEach fails unless every row was where the sweep found it.
func (s session) changeEach(ctx context.Context, query string, rows *columns) error {
	if rows.count == 0 {
		return nil
	}
	changed, err := s.exec(ctx, query, rows.args()...)
	if err == nil && changed != int64(rows.count) {
		return fmt.Errorf("only %d of %d rows were where they had been read", changed, rows.count)
	}
	return err
}
