package keymap

import (
	"context"
	"database/sql"
	"math/rand/v2"
	"slices"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

type storedPosition struct {
	storedKey
	seq history.Seq
}

// trace is what a batch leaves behind for other sites.
type trace struct {
	// replicated holds those of the batch's buckets that have other sites.
	replicated map[int64]*Replication
	changed    map[storedPosition]bool
	// untraced entries are removed without a tombstone.
	untraced   map[storedPosition]bool
	tombstones pg.Columns
}

func (b *batch) startTrace() {
	for _, bucket := range b.buckets {
		if bucket.Replication == nil {
			continue
		}
		if b.trace.replicated == nil {
			b.trace = trace{replicated: map[int64]*Replication{}, changed: map[storedPosition]bool{}, untraced: map[storedPosition]bool{}}
		}
		b.trace.replicated[bucket.ID] = bucket.Replication
	}
}

func (b *batch) traceChange(key storedKey, seq history.Seq) {
	if sites := b.trace.replicated[key.bucket]; sites != nil && !sites.Secondary {
		b.trace.changed[storedPosition{key, seq}] = true
	}
}

func (b *batch) traceRemoval(key storedKey, seq history.Seq) {
	if sites := b.trace.replicated[key.bucket]; sites != nil && !b.trace.untraced[storedPosition{key, seq}] {
		b.traceChange(key, seq)
		b.trace.tombstones.Add(key.bucket, key.name, seq, int64(sites.Term), b.clock.Now())
	}
}

// traceClosing finds the intervals that an unhide is about to close.
func (b *batch) traceClosing(ctx context.Context, spans *pg.Columns) error {
	if b.trace.replicated == nil || spans.Len() == 0 {
		return nil
	}
	return b.db.Each(ctx, `SELECT h.bucket, h.key, h.since FROM unnest($1::bigint[], $2::text[], $3::uuid[], $4::uuid[]) s(bucket, key, above, below)
		JOIN hidden h ON h.bucket = ANY(ARRAY[s.bucket]) AND h.key = s.key AND h.since > s.above AND h.since < s.below AND h.until IS NULL`,
		spans.Args()[:4], func(rows *sql.Rows) error {
			var at storedPosition
			err := rows.Scan(&at.bucket, &at.name, &at.seq)
			b.traceChange(at.storedKey, at.seq)
			return err
		})
}

const (
	insertTombstones = `INSERT INTO tombstones (bucket, key, seq, term, removed_at)
		SELECT * FROM unnest($1::bigint[], $2::text[], $3::uuid[], $4::bigint[], $5::timestamptz[]) ON CONFLICT DO NOTHING`

	// A writer carries its own change over a synchronous link, and gets a second's start.
	queueChanges = `INSERT INTO outbox (link, key, seq, stamp, queued_at, due_at)
		SELECT l.id, c.key, c.seq, $4, $5, CASE WHEN l.target ? 'sync' THEN $5::timestamptz + '1 second' ELSE $5 END
		FROM unnest($1::bigint[], $2::text[], $3::uuid[]) c(bucket, key, seq) JOIN links l USING (bucket) ORDER BY 1, c.key COLLATE "C", 3
		ON CONFLICT (link, key, seq) DO UPDATE SET stamp = excluded.stamp, due_at = least(outbox.due_at, excluded.due_at)`
)

func (b *batch) storeTrace(ctx context.Context) error {
	var rows pg.Columns
	for at := range b.trace.changed {
		rows.Add(at.bucket, at.name, at.seq)
	}
	err := b.db.Write(ctx, insertTombstones, &b.trace.tombstones)
	if err == nil && rows.Len() > 0 {
		_, err = b.db.Exec(ctx, queueChanges, rows.Args(rand.Int64(), b.clock.Now())...)
	}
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

// confirm waits for a synchronous secondary, and fails the stored ops that none confirms.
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
