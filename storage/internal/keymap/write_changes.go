package keymap

import (
	"context"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

var insertHidden = pg.InsertInto("hidden", `bucket bigint, key text, since uuid, actor actor`)

// changeRows is the rows of history that a round's decisions write.
type changeRows struct {
	added, hidden pg.Columns
	removals      removalRows
	reinstated    reinstateRows
	unhidden      unhideRows
	merge         mergeRows
}

// storeChanges writes the entries and hidden intervals of some decisions.
func (r *round) storeChanges(ctx context.Context, decisions []decision) error {
	var rows changeRows
	for _, d := range decisions {
		r.collect(&rows, d)
	}
	// Removals go before additions, because a key may have only one null entry.
	if err := r.storeRemovals(ctx, &rows.removals); err != nil {
		return err
	}
	if err := r.reinstate(ctx, &rows.reinstated); err != nil {
		return err
	}
	if err := r.unhide(ctx, &rows.unhidden); err != nil {
		return err
	}
	if err := rows.merge.store(ctx, r.session); err != nil {
		return err
	}
	r.queue(statement{insertVersions, &rows.added}, statement{insertHidden, &rows.hidden})
	return r.tidyAfterRemovals(ctx, &rows.removals)
}

// collect adds one decision to rows, and to the batch's counts, activity log and rows for other sites.
func (r *round) collect(rows *changeRows, d decision) {
	bucket, key := r.bucketID(d.key), d.key.Name
	change := d.change
	r.collectRemovals(&rows.removals, d)
	if d.reinstated != nil {
		r.collectReinstated(&rows.reinstated, d)
	}
	if d.merged != nil {
		r.collectMerged(rows, d)
	}
	if added := change.Add; added != nil && added.Marker && !added.StandIn {
		r.usage.of(bucket).Flow.MarkersMade++
	}
	if r.collectReaped(rows, d) {
		change.Add = nil
	}
	r.collectUnhidden(&rows.unhidden, d)
	if change.Add != nil {
		actor := d.recordedAuthor()
		if change.AddedBy != nil {
			actor = pg.ToJSON(change.AddedBy)
		}
		addVersion(&rows.added, bucket, key, change.Add, actor, d.added)
		r.count(storedKey{bucket, key}, *change.Add, 1)
		r.replicateChange(storedKey{bucket, key}, change.Add.Seq)
	}
	if d.added != nil {
		r.references.add(d.added.Content)
	}
	if change.Hide {
		rows.hidden.Add(bucket, key, change.Add.Seq, pg.ActorJSON(d.recordedAuthor()))
	}
	if open := change.Open; open != nil {
		rows.hidden.Add(bucket, key, open.Since, pg.ActorJSON(pg.ToJSON(open.Actor)))
		r.replicateChange(storedKey{bucket, key}, open.Since)
	}
	for _, event := range change.Events {
		r.activity.add(bucket, key, r.eventTime(change.At), d.by, event, d.detail)
	}
}

// collectReaped removes the markers that a decision reaps. It reports whether the last of them is the marker that
// the decision itself adds, which is then not stored at all.
func (r *round) collectReaped(rows *changeRows, d decision) (own bool) {
	for _, marker := range d.change.Reap {
		flow := &r.usage.of(r.bucketID(d.key)).Flow
		if d.change.Add != nil {
			flow.ReapedInBand++
		} else {
			flow.ReapedInBackground++
		}
		own = marker.Seq == seqOf(d.change.Add)
		if !own {
			rows.removals.destroyed.Add(r.bucketID(d.key), d.key.Name, marker.Seq)
		}
	}
	return own
}

// count updates the usage and the backlog for an entry that is added (sign 1) or removed (sign -1).
func (r *round) count(key storedKey, entry history.Entry, sign int64) {
	r.usage.of(key.bucket).count(entry, sign)
	if entry.Marker {
		r.countExtraneous(key, entry.Seq, sign)
	}
}
