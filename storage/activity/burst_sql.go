package activity

import (
	"context"
	"time"

	"cairn/storage/access"
	"cairn/storage/burst"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/pg"
)

const burstColumns = `id, actor, first_at, last_at, last_loss_at, is_cut, is_usual, folder,
	created, overwritten, deleted, purged, restored, lost_when_dismissed`

func burstFields(b *burst.Burst) []any {
	return []any{
		&b.ID, pg.FromJSON(&b.By), &b.First, &b.Last, &b.LastLoss, &b.Cut, &b.Usual, &b.Folder,
		&b.Created, &b.Overwritten, &b.Deleted, &b.Purged, &b.Restored, &b.LostWhenDismissed,
	}
}

// burstsOf returns a worker's recent bursts that began by the time of the step, newest first.
func (s survey) burstsOf(ctx context.Context, w author) ([]burst.Burst, error) {
	return pg.All(ctx, s.db, burstFields, `SELECT `+burstColumns+` FROM bursts
		WHERE bucket = $1 AND actor = $2 AND first_at BETWEEN $3 AND $4 ORDER BY first_at DESC LIMIT 100`,
		w.Bucket, pg.ToJSON(w.By), s.To.Add(-burst.HabitMemory), s.To.Add(burst.Pause))
}

// save stores a burst. The first time that it is not usual, it is queued for the webhook, if there is one.
func (s survey) save(ctx context.Context, bucket int64, b burst.Burst) error {
	_, err := s.db.Exec(ctx, `
		INSERT INTO bursts AS old (bucket, id, actor, first_at, last_at, last_loss_at, is_cut, is_usual, folder,
			created, overwritten, deleted, purged, announce_at)
		SELECT id, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, (SELECT $4::timestamptz FROM webhook WHERE NOT $8)
		FROM buckets WHERE id = $1 FOR KEY SHARE
		ON CONFLICT (id) DO UPDATE SET first_at = $4, last_at = $5, last_loss_at = $6, is_usual = old.is_usual AND $8, folder = $9,
			created = $10, overwritten = $11, deleted = $12, purged = $13,
			announce_at = CASE WHEN old.is_usual THEN excluded.announce_at ELSE old.announce_at END`,
		bucket, b.ID, pg.ToJSON(b.By), b.First, b.Last, b.LastLoss, b.Cut, b.Usual, b.Folder, b.Created, b.Overwritten, b.Deleted, b.Purged)
	return err
}

// countRestored notes how many files were brought back near each burst of the last week, where the step brought any back.
func (s survey) countRestored(ctx context.Context) error {
	const restoring = `m.bucket = b.bucket AND (m.action = 'undelete' OR m.planned AND m.action IN ('create', 'overwrite'))
		AND m.most_key >= b.folder AND m.least_key < b.folder || $2`
	_, err := s.db.Exec(ctx, `
		UPDATE bursts b SET restored = (
			SELECT coalesce(sum(changes), 0) FROM activity_minutes m WHERE `+restoring+` AND m.minute >= date_trunc('minute', b.first_at))
		WHERE b.bucket = ANY(ARRAY(SELECT id FROM buckets)) AND b.first_at BETWEEN $1::timestamptz - interval '7 days' AND $3
			AND EXISTS (SELECT FROM activity_minutes m WHERE `+restoring+` AND m.minute = $1)`, s.minute(), keymap.AboveAllKeys, s.To)
	return err
}

// BurstQuery selects a bucket's bursts.
type BurstQuery struct {
	// Open leaves out those that are usual or dismissed.
	Open bool
	// Since leaves out those that ended before it.
	Since time.Time
	// After is the id of the burst that the last page ended on.
	After string
	Limit int
}

// bursts returns bursts, newest first. A dismissed one is open again once it has grown by half.
func (q queries) bursts(ctx context.Context, bucket int64, query BurstQuery) ([]burst.Burst, error) {
	return pg.All(ctx, q.db, burstFields, `SELECT `+burstColumns+` FROM bursts
		WHERE bucket = $1 AND last_at >= $2 AND NOT ($3 AND (is_usual OR 2 * (overwritten + deleted + purged) < 3 * lost_when_dismissed))
			AND ($4 = '' OR (first_at, id) < (SELECT first_at, id FROM bursts WHERE bucket = $1 AND id = $4))
		ORDER BY first_at DESC, id DESC LIMIT $5`, bucket, query.Since, query.Open, query.After, query.Limit)
}

// setDismissed hides or shows a burst's notice, and reports whether there is such a burst.
func (q queries) setDismissed(ctx context.Context, actor access.Actor, bucket int64, id string, dismiss bool) (found bool, err error) {
	err = q.transact(ctx, func(q queries) error {
		var b burst.Burst
		found, err = q.db.One(ctx, `UPDATE bursts SET lost_when_dismissed = CASE WHEN $3 THEN overwritten + deleted + purged ELSE 0 END
			WHERE bucket = $1 AND id = $2 RETURNING `+burstColumns, []any{bucket, id, dismiss}, burstFields(&b)...)
		if !found || !dismiss {
			return err
		}
		return q.keymap.LogEvent(ctx, q.db, bucket, actor, keymap.BucketEvent{Action: history.BurstDismissed, Detail: b.Sentence()})
	})
	return found, err
}
