package activity

import (
	"context"
	"time"

	"cairn/storage/burst"
	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

const (
	lossActions = `('overwrite', 'delete', 'purge')`
	// ownChanges selects from either the log or its minutes.
	ownChanges = `bucket = $1 AND action IN ('create', 'overwrite', 'delete', 'purge')`
)

// author is someone who changed files in a bucket during a step.
type author struct {
	Bucket int64
	By     history.Actor
	// Files is how many the bucket holds now.
	Files int64
	// First is their first change in the step's minute.
	First history.Seq
	// Lost counts their deletes, overwrites and purges within burst.Window.
	Lost int64
}

// authors returns who changed files in the step, apart from planned work.
func (s survey) authors(ctx context.Context) ([]author, error) {
	return pg.All(ctx, s.db, func(w *author) []any { return []any{&w.Bucket, pg.FromJSON(&w.By), &w.Files, &w.First, &w.Lost} }, `
		SELECT u.bucket, w.actor, u.objects, w.first_seq, (
			SELECT coalesce(sum(changes), 0) FROM activity_minutes
			WHERE bucket = u.bucket AND minute BETWEEN $3 AND $1 AND actor = w.actor AND action IN `+lossActions+` AND NOT planned)
		FROM buckets b JOIN bucket_usage u ON u.bucket = b.id, LATERAL (
			SELECT actor, min(first_seq::text COLLATE "C")::uuid AS first_seq FROM activity_minutes
			WHERE bucket = b.id AND minute = $1 AND last_seq >= $2 AND NOT planned AND (action = 'create' OR action IN `+lossActions+`)
			GROUP BY actor) w`, s.minute(), history.First(s.From), s.minute().Add(-burst.Window))
}

// work returns when a worker was changing files, far enough back to tell a run from steady work.
func (s survey) work(ctx context.Context, w author) ([]burst.Work, error) {
	return pg.All(ctx, s.db, func(w *burst.Work) []any { return []any{timeOf{&w.First}, timeOf{&w.Last}, &w.Action} }, `
		SELECT first_seq, last_seq, action FROM activity_minutes
		WHERE `+ownChanges+` AND actor = $2 AND NOT planned AND minute BETWEEN $3 AND $4`,
		w.Bucket, pg.ToJSON(w.By), s.minute().Add(-2*burst.Window-burst.Pause), s.minute())
}

// timeOf scans a sequencer as its time.
type timeOf struct{ target *time.Time }

func (t timeOf) Scan(source any) error {
	var seq history.Seq
	err := seq.Scan(source)
	*t.target = seq.Time()
	return err
}

// The event that wrote some content has the same microsecond as the version, which is its first 16 digits.
// Content that has been purged since leaves no trace here, and counts as the purge.
const withOldContent = `
	SELECT l.seq, l.key, l.action, l.size, coalesce(old.seq, l.seq), coalesce(w.size, 0),
		coalesce(w.actor - 'job' = $2, false), coalesce(w.action = 'overwrite', false)
	FROM l, LATERAL (
		SELECT CASE WHEN l.action = 'purge' THEN l.destroyed ELSE greatest(l.destroyed, (
			SELECT seq FROM versions WHERE bucket = $1 AND key = l.key AND seq < least(l.seq, l.version) AND NOT is_marker
			ORDER BY seq DESC LIMIT 1)) END AS seq OFFSET 0) old
	LEFT JOIN LATERAL (
		SELECT actor, action, size FROM activity WHERE bucket = $1 AND version = old.seq
			AND seq BETWEEN (left(old.seq::text, 18) || '0000000000000000')::uuid AND (left(old.seq::text, 18) || 'ffffffffffffffff')::uuid
		LIMIT 1) w ON true`

const lossesOf = `SELECT * FROM activity
	WHERE bucket = $1 AND seq BETWEEN $3 AND $4 AND action IN ` + lossActions + ` AND actor - 'job' = $2 AND NOT ` + planned

// firstLosses returns a worker's first losses in a span.
func (s survey) firstLosses(ctx context.Context, w author, span burst.Span, limit int) ([]burst.Loss, error) {
	return s.losses(ctx, `WITH l AS (`+lossesOf+` ORDER BY seq LIMIT $5)`, w, span, limit)
}

// lastLosses returns a worker's last losses in a span.
func (s survey) lastLosses(ctx context.Context, w author, span burst.Span, limit int) ([]burst.Loss, error) {
	return s.losses(ctx, `WITH l AS (`+lossesOf+` ORDER BY seq DESC LIMIT $5)`, w, span, limit)
}

func (s survey) losses(ctx context.Context, selection string, w author, span burst.Span, limit int) ([]burst.Loss, error) {
	fields := func(l *burst.Loss) []any {
		return []any{timeOf{&l.At}, &l.Key, &l.Action, &l.Size, timeOf{&l.Old.At}, &l.Old.Size, &l.Old.Own, &l.Old.Overwrite}
	}
	losses, err := pg.All(ctx, s.db, fields, selection+withOldContent, w.Bucket, pg.ToJSON(w.By), history.First(span.First), history.Last(span.Last), limit)
	for i, loss := range losses {
		if loss.Old.At.After(loss.At) {
			// The content was written while the clock was ahead. Its real age is unknown, so it counts as old.
			losses[i].Old = burst.Write{At: loss.At.Add(-burst.HabitMemory), Size: loss.Old.Size}
		}
	}
	return losses, err
}

// measure fills in a burst's counts and folder. It reads the log only for a minute that the run begins or ends within.
func (s survey) measure(ctx context.Context, bucket int64, b *burst.Burst) error {
	type share struct {
		action      history.Action
		changes     int64
		least, most string
	}
	shares, err := pg.All(ctx, s.db, func(s *share) []any { return []any{&s.action, &s.changes, &s.least, &s.most} }, `
		WITH m AS (
			SELECT *, first_seq >= $3 AND last_seq <= $4 AS whole FROM activity_minutes
			WHERE `+ownChanges+` AND actor = $2 AND NOT planned AND minute BETWEEN $5 AND $6)
		SELECT action, changes, least_key, most_key FROM m WHERE whole
		UNION ALL
		SELECT m.action, part.* FROM m, LATERAL (
			SELECT count(*), min(key), max(key) FROM activity
			WHERE bucket = $1 AND seq BETWEEN greatest($3, m.first_seq) AND least($4, m.last_seq) AND NOT m.whole
				AND action = m.action AND actor - 'job' = $2 AND NOT `+planned+` HAVING count(*) > 0) part`,
		bucket, pg.ToJSON(b.By), history.First(b.First), history.Last(b.Last), b.First.Truncate(time.Minute), b.Last)
	b.Counts = burst.Counts{}
	for i, share := range shares {
		b.Add(share.action, share.changes)
		if i == 0 {
			b.Folder = share.least
		}
		b.Folder = burst.CommonFolder(b.Folder, burst.CommonFolder(share.least, share.most))
	}
	return err
}
