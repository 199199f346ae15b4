package activity

import (
	"context"
	"crypto/rand"
	"time"

	"cairn/storage/burst"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/pg"
)

// This file detects bursts. Each time that countLog has counted a step of the log, a detector looks at everyone
// who changed files in that step. It reads their losses (deletes, overwrites and purges), and either extends their
// latest burst or asks burst.Detect whether a new one has begun. The rules for what makes a burst are in package
// burst. Here are the queries that feed them, and those that store the result.

const (
	// detectSample is how many losses are read on each side of a step's start, to find a new burst.
	detectSample = 1000
	// followSample is how many of a step's last losses are read, to extend a known burst.
	followSample = 100
)

// DetectBursts counts the new activity by minute, and finds or extends the bursts in it. It returns the number of
// new bursts. Any number of nodes may call it at once.
func (s *Service) DetectBursts(ctx context.Context) (found int64, err error) {
	err = s.queries.countLog(ctx, func(step countedStep) error {
		authors, err := step.authors(ctx)
		if err != nil {
			return err
		}
		for _, author := range authors {
			d := detector{countedStep: step, author: author, found: &found}
			if err := d.run(ctx); err != nil {
				return err
			}
		}
		return step.countRestored(ctx)
	})
	return found, err
}

// detector examines one author's changes in one step.
type detector struct {
	countedStep
	author author
	// found is the caller's count of new bursts.
	found *int64
}

// run extends the author's latest burst if the step continues it, and otherwise looks for a new one. It stores
// the result.
func (d detector) run(ctx context.Context) error {
	known, err := d.burstsOf(ctx, d.author)
	if err != nil {
		return err
	}
	var before, current burst.Burst
	switch {
	case len(known) > 0 && known[0].TakesIn(d.author.First.Time()):
		current, known = known[0], known[1:]
		before = current
		current.Run, err = d.follow(ctx, current.Run)
	case d.author.Lost >= burst.MinFiles:
		current.Run, err = d.detect(ctx, known)
	}
	if err != nil || current.First.IsZero() {
		return err
	}
	if current.ID == "" {
		current.ID, current.By = rand.Text(), d.author.By
		*d.found++
	}
	if err := d.measure(ctx, d.author.Bucket, &current); err != nil {
		return err
	}
	if current.Purged > 0 && (before.Purged == 0 || !current.First.Equal(before.First)) {
		if current.First, err = d.startOfUnmarking(ctx, current.First); err != nil {
			return err
		}
	}
	current.Usual = burst.IsUsual(current, known)
	return d.save(ctx, d.author.Bucket, current)
}

// span returns the time that the step covers, with both ends included.
func (d detector) span() burst.Span {
	return burst.Span{First: d.From, Last: d.To.Add(-time.Microsecond)}
}

// follow extends a known burst's run with the author's changes in this step.
func (d detector) follow(ctx context.Context, run burst.Run) (burst.Run, error) {
	busy, err := d.busySpans(ctx, d.author)
	if err != nil {
		return run, err
	}
	losses, err := d.lastLosses(ctx, d.author, d.span(), followSample)
	if err != nil {
		return run, err
	}
	return run.Extend(losses, busy), nil
}

// detect looks for a new burst in the author's losses around the start of the step, leaving out those that belong
// to the last known burst. It returns the zero run if there is none.
func (d detector) detect(ctx context.Context, known []burst.Burst) (run burst.Run, err error) {
	busy, err := d.busySpans(ctx, d.author)
	if err != nil {
		return run, err
	}
	before := burst.Span{First: d.From.Add(-burst.Window), Last: d.From.Add(-time.Microsecond)}
	if len(known) > 0 && !known[0].Last.Before(before.First) {
		before.First = known[0].Last.Add(time.Microsecond)
	}
	earlier, err := d.lastLosses(ctx, d.author, before, detectSample)
	if err != nil {
		return run, err
	}
	latest, err := d.firstLosses(ctx, d.author, d.span(), detectSample)
	if err != nil {
		return run, err
	}
	run, _ = burst.Detect(append(earlier, latest...), busy, d.author.Files)
	return run, nil
}

// startOfUnmarking returns when the author's unbroken run of marker removals just before a time began, or that time
// if there is none. A tool that purges a deleted file removes its marker first. If that were left out of the burst,
// an undo would take the file for one that had not been deleted.
func (d detector) startOfUnmarking(ctx context.Context, before time.Time) (time.Time, error) {
	const byAuthor = ` FROM activity WHERE bucket = $1 AND actor - 'job' = $2 AND seq < $4`
	for {
		var start time.Time
		var isBroken bool
		found, err := d.db.One(ctx, `
			WITH other AS (
				SELECT seq`+byAuthor+` AND seq >= $3 AND (action NOT IN ('undelete', 'unmark') OR actor ? 'job') ORDER BY seq DESC LIMIT 1)
			SELECT seq, EXISTS (TABLE other)`+byAuthor+` AND seq > coalesce((TABLE other), $3) ORDER BY seq LIMIT 1`,
			[]any{d.author.Bucket, pg.ToJSON(d.author.By), history.First(before.Add(-burst.Pause)), history.First(before)}, timeOf{&start}, &isBroken)
		if !found {
			return before, err
		}
		if isBroken {
			return start, nil
		}
		before = start
	}
}

const (
	lossActions = `('overwrite', 'delete', 'purge')`
	// ownChanges is the condition for a bucket's changes to files. It fits both activity and activity_minutes.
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

// authors returns everyone who changed files in the step. It leaves out planned events (see planned).
func (s countedStep) authors(ctx context.Context) ([]author, error) {
	return pg.All(ctx, s.db, func(a *author) []any { return []any{&a.Bucket, pg.FromJSON(&a.By), &a.Files, &a.First, &a.Lost} }, `
		SELECT u.bucket, w.actor, u.objects, w.first_seq, (
			SELECT coalesce(sum(changes), 0) FROM activity_minutes
			WHERE bucket = u.bucket AND minute BETWEEN $3 AND $1 AND actor = w.actor AND action IN `+lossActions+` AND NOT planned)
		FROM buckets b JOIN bucket_usage u ON u.bucket = b.id, LATERAL (
			SELECT actor, min(first_seq::text COLLATE "C")::uuid AS first_seq FROM activity_minutes
			WHERE bucket = b.id AND minute = $1 AND last_seq >= $2 AND NOT planned AND (action = 'create' OR action IN `+lossActions+`)
			GROUP BY actor) w`, s.minute(), history.First(s.From), s.minute().Add(-burst.Window))
}

// busySpans returns when an author was changing files. It looks far enough back to tell a burst from steady work.
func (s countedStep) busySpans(ctx context.Context, a author) ([]burst.Work, error) {
	return pg.All(ctx, s.db, func(span *burst.Work) []any { return []any{timeOf{&span.First}, timeOf{&span.Last}, &span.Action} }, `
		SELECT first_seq, last_seq, action FROM activity_minutes
		WHERE `+ownChanges+` AND actor = $2 AND NOT planned AND minute BETWEEN $3 AND $4`,
		a.Bucket, pg.ToJSON(a.By), s.minute().Add(-2*burst.Window-burst.Pause), s.minute())
}

// timeOf scans a sequencer as its time.
type timeOf struct{ target *time.Time }

func (t timeOf) Scan(source any) error {
	var seq history.Seq
	err := seq.Scan(source)
	*t.target = seq.Time()
	return err
}

// withOldContent follows a query l that selects losses. It adds when the lost content was written, its size,
// whether the same author wrote it, and whether that write was an overwrite.
//
// The log is indexed only by time. The event that wrote a version has the same microsecond as the version, which
// is the first 16 hex digits of its sequencer, so the join searches that range. Content that has been purged since
// leaves no trace here, and is counted with its purge.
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

// firstLosses returns an author's first losses in a span.
func (s countedStep) firstLosses(ctx context.Context, a author, span burst.Span, limit int) ([]burst.Loss, error) {
	return s.losses(ctx, `WITH l AS (`+lossesOf+` ORDER BY seq LIMIT $5)`, a, span, limit)
}

// lastLosses returns an author's last losses in a span.
func (s countedStep) lastLosses(ctx context.Context, a author, span burst.Span, limit int) ([]burst.Loss, error) {
	return s.losses(ctx, `WITH l AS (`+lossesOf+` ORDER BY seq DESC LIMIT $5)`, a, span, limit)
}

func (s countedStep) losses(ctx context.Context, selection string, a author, span burst.Span, limit int) ([]burst.Loss, error) {
	fields := func(l *burst.Loss) []any {
		return []any{timeOf{&l.At}, &l.Key, &l.Action, &l.Size, timeOf{&l.Old.At}, &l.Old.Size, &l.Old.Own, &l.Old.Overwrite}
	}
	losses, err := pg.All(ctx, s.db, fields, selection+withOldContent, a.Bucket, pg.ToJSON(a.By), history.First(span.First), history.Last(span.Last), limit)
	for i, loss := range losses {
		if loss.Old.At.After(loss.At) {
			// The content was written while the clock was ahead. Its real age is unknown, so it counts as old.
			losses[i].Old = burst.Write{At: loss.At.Add(-burst.HabitMemory), Size: loss.Old.Size}
		}
	}
	return losses, err
}

// measure fills in a burst's counts and folder. It uses the counts by minute, and reads the log itself only for a
// minute that the burst covers in part.
func (s countedStep) measure(ctx context.Context, bucket int64, b *burst.Burst) error {
	type minuteCount struct {
		action      history.Action
		changes     int64
		least, most string
	}
	counts, err := pg.All(ctx, s.db, func(c *minuteCount) []any { return []any{&c.action, &c.changes, &c.least, &c.most} }, `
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
	for i, count := range counts {
		b.Add(count.action, count.changes)
		if i == 0 {
			b.Folder = count.least
		}
		b.Folder = burst.CommonFolder(b.Folder, burst.CommonFolder(count.least, count.most))
	}
	return err
}

// burstsOf returns an author's recent bursts that had begun by the time of the step, newest first.
func (s countedStep) burstsOf(ctx context.Context, a author) ([]burst.Burst, error) {
	return pg.All(ctx, s.db, burstFields, `SELECT `+burstColumns+` FROM bursts
		WHERE bucket = $1 AND actor = $2 AND first_at BETWEEN $3 AND $4 ORDER BY first_at DESC LIMIT 100`,
		a.Bucket, pg.ToJSON(a.By), s.To.Add(-burst.HabitMemory), s.To.Add(burst.Pause))
}

// save stores a burst. If there is a webhook, the burst is queued for it the first time that it is saved as
// unusual.
func (s countedStep) save(ctx context.Context, bucket int64, b burst.Burst) error {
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

// countRestored updates how many files have been brought back in the folder of each burst of the last week. It
// skips a burst if the step's minute brought none back there. burst.IsUsual takes that count as a sign of a
// mistake.
func (s countedStep) countRestored(ctx context.Context) error {
	const restoring = `m.bucket = b.bucket AND (m.action = 'undelete' OR m.planned AND m.action IN ('create', 'overwrite'))
		AND m.most_key >= b.folder AND m.least_key < b.folder || $2`
	_, err := s.db.Exec(ctx, `
		UPDATE bursts b SET restored = (
			SELECT coalesce(sum(changes), 0) FROM activity_minutes m WHERE `+restoring+` AND m.minute >= date_trunc('minute', b.first_at))
		WHERE b.bucket = ANY(ARRAY(SELECT id FROM buckets)) AND b.first_at BETWEEN $1::timestamptz - interval '7 days' AND $3
			AND EXISTS (SELECT FROM activity_minutes m WHERE `+restoring+` AND m.minute = $1)`, s.minute(), keymap.AboveAllKeys, s.To)
	return err
}
