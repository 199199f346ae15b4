package keymap

import (
	"context"
	"database/sql"
	"math/rand/v2"
	"slices"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// storedPosition is a place in the history of a storedKey.
type storedPosition struct {
	storedKey
	seq history.Seq
}

// replicationRows collects the outbox rows and tombstones by which other sites learn of a batch's changes.
type replicationRows struct {
	// buckets holds those of the batch's buckets that have other sites.
	buckets map[int64]*Replication
	// changed holds the positions to put in the outbox of each of their bucket's links.
	changed map[storedPosition]bool
	// noTombstone holds the entries that are removed without a tombstone.
	noTombstone map[storedPosition]bool
	tombstones  pg.Columns
}

// startReplication notes which of the batch's buckets are linked. It allocates nothing if none is.
func (b *batch) startReplication() {
	for _, bucket := range b.buckets {
		if bucket.Replication == nil {
			continue
		}
		if b.replication.buckets == nil {
			b.replication = replicationRows{buckets: map[int64]*Replication{}, changed: map[storedPosition]bool{}, noTombstone: map[storedPosition]bool{}}
		}
		b.replication.buckets[bucket.ID] = bucket.Replication
	}
}

// replicateChange notes a position for the outbox, if its bucket is a primary.
func (b *batch) replicateChange(key storedKey, seq history.Seq) {
	if sites := b.replication.buckets[key.bucket]; sites != nil && !sites.Secondary {
		b.replication.changed[storedPosition{key, seq}] = true
	}
}

// replicateRemoval leaves a tombstone for an entry of a linked bucket, and notes its position for the outbox.
func (b *batch) replicateRemoval(key storedKey, seq history.Seq) {
	if sites := b.replication.buckets[key.bucket]; sites != nil && !b.replication.noTombstone[storedPosition{key, seq}] {
		b.replicateChange(key, seq)
		b.replication.tombstones.Add(key.bucket, key.name, seq, int64(sites.Term), b.clock.Now())
	}
}

// replicateClosedIntervals notes for the outbox the intervals that unhideSpans is about to close.
func (b *batch) replicateClosedIntervals(ctx context.Context, spans *pg.Columns) error {
	if b.replication.buckets == nil || spans.Len() == 0 {
		return nil
	}
	return b.db.Each(ctx, `SELECT h.bucket, h.key, h.since FROM unnest($1::bigint[], $2::text[], $3::uuid[], $4::uuid[]) s(bucket, key, above, below)
		JOIN hidden h ON h.bucket = ANY(ARRAY[s.bucket]) AND h.key = s.key AND h.since > s.above AND h.since < s.below AND h.until IS NULL`,
		spans.Args()[:4], func(rows *sql.Rows) error {
			var at storedPosition
			err := rows.Scan(&at.bucket, &at.name, &at.seq)
			b.replicateChange(at.storedKey, at.seq)
			return err
		})
}

const (
	insertTombstones = `INSERT INTO tombstones (bucket, key, seq, term, removed_at)
		SELECT * FROM unnest($1::bigint[], $2::text[], $3::uuid[], $4::bigint[], $5::timestamptz[]) ON CONFLICT DO NOTHING`

	// On a synchronous link the request sends its own change. The row is due only after a second, so that the
	// background sender does not send it too.
	queueChanges = `INSERT INTO outbox (link, key, seq, stamp, queued_at, due_at)
		SELECT l.id, c.key, c.seq, $4, $5, CASE WHEN l.target ? 'sync' THEN $5::timestamptz + '1 second' ELSE $5 END
		FROM unnest($1::bigint[], $2::text[], $3::uuid[]) c(bucket, key, seq) JOIN links l USING (bucket) ORDER BY 1, c.key COLLATE "C", 3
		ON CONFLICT (link, key, seq) DO UPDATE SET stamp = excluded.stamp, due_at = least(outbox.due_at, excluded.due_at)`
)

func (b *batch) storeReplication(ctx context.Context) error {
	var rows pg.Columns
	for at := range b.replication.changed {
		rows.Add(at.bucket, at.name, at.seq)
	}
	if err := b.db.Write(ctx, insertTombstones, &b.replication.tombstones); err != nil {
		return err
	}
	if rows.Len() == 0 {
		return nil
	}
	_, err := b.db.Exec(ctx, queueChanges, rows.Args(rand.Int64(), b.clock.Now())...)
	return err
}

// noteSynchronous tells each op which of its buckets need another site to confirm.
func (b *batch) noteSynchronous(ops []*Op) {
	for _, op := range ops {
		op.synchronous = nil
		for _, bucket := range b.buckets {
			if sites := bucket.Replication; sites != nil && sites.Sync && !sites.Secondary && !op.Routine {
				op.synchronous = append(op.synchronous, bucket.Name)
			}
		}
	}
}

// confirm waits until the synchronous secondaries have the ops that were stored. If one does not confirm, every op
// that had succeeded gets the error, although it stays stored at this site.
func (m *Keymap) confirm(ctx context.Context, ops []*Op, outcomes []error) {
	var keys map[string][]string
	for i, op := range ops {
		for _, key := range op.Keys {
			if outcomes[i] == nil && slices.Contains(op.synchronous, key.Bucket) {
				if keys == nil {
					keys = map[string][]string{}
				}
				keys[key.Bucket] = append(keys[key.Bucket], key.Name)
			}
		}
	}
	for bucket, names := range keys {
		if err := m.Confirm(ctx, bucket, names); err != nil {
			for i := range outcomes {
				if outcomes[i] == nil {
					outcomes[i] = err
				}
			}
			return
		}
	}
}
