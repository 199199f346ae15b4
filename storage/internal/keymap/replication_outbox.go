package keymap

import (
	"context"
	"math/rand/v2"
	"time"

	"github.com/lib/pq"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// Queued is a change that a link has yet to carry.
type Queued struct {
	Position
	// stamp is random, and is replaced whenever the position changes again.
	stamp int64
}

func (q *Queued) fields() []any { return []any{&q.Key, &q.Seq, &q.stamp} }

// DueKeys returns the keys of the first changes that are due on a link.
func (s session) DueKeys(ctx context.Context, link int64, now time.Time, limit int) ([]string, error) {
	return pg.All(context.WithoutCancel(ctx), s.db, pg.Single[string], `SELECT DISTINCT key FROM (
		SELECT key FROM outbox WHERE link = $1 AND due_at <= $2 ORDER BY due_at LIMIT $3) due`, link, now, limit)
}

// QueuedFor returns what is queued for some keys, due or not, by key and oldest first.
func (s session) QueuedFor(ctx context.Context, link int64, keys []string, limit int) ([]Queued, error) {
	return pg.All(ctx, s.db, (*Queued).fields,
		pg.ForEachKey(`SELECT key, seq, stamp FROM outbox WHERE link = $1 AND key = k.name ORDER BY seq LIMIT $3`)+` ORDER BY key, seq LIMIT $3`,
		link, pq.StringArray(keys), limit)
}

// Dequeue drops the changes that the other site has received. One whose position has changed again since it was
// read has a new stamp, and stays.
func (s session) Dequeue(ctx context.Context, link int64, arrived []Queued) error {
	var rows pg.Columns
	for _, queued := range arrived {
		rows.Add(link, queued.Key, queued.Seq, queued.stamp)
	}
	return s.db.Write(ctx, `DELETE FROM outbox o USING unnest($1::bigint[], $2::text[], $3::uuid[], $4::bigint[]) a(link, key, seq, stamp)
		WHERE o.link = ANY(ARRAY[a.link]) AND o.key = a.key AND o.seq = a.seq AND o.stamp = a.stamp`, &rows)
}

// Postpone puts off all changes of some keys, for twice as long each time up to 17 minutes.
func (s session) Postpone(ctx context.Context, link int64, failures map[string]error, now time.Time) error {
	var rows pg.Columns
	for key, err := range failures {
		rows.Add(link, key, err.Error(), now)
	}
	return s.db.Write(ctx, `UPDATE outbox o SET attempts = attempts + 1, error = f.error, due_at = f.now + make_interval(secs => 2 ^ least(attempts, 10))
		FROM unnest($1::bigint[], $2::text[], $3::text[], $4::timestamptz[]) f(link, key, error, now) WHERE o.link = ANY(ARRAY[f.link]) AND o.key = f.key`, &rows)
}

// Enqueue queues positions that the other site lacks, and counts those that were not queued already.
func (s session) Enqueue(ctx context.Context, link int64, positions []Position, now time.Time) (int64, error) {
	rows := columnsOf(positions)
	if rows.Len() == 0 {
		return 0, nil
	}
	return s.db.Exec(ctx, `INSERT INTO outbox (link, key, seq, stamp, queued_at, due_at)
		SELECT l.id, key, seq, $4, $5, $5 FROM links l, unnest($1::text[], $2::uuid[]) p(key, seq) WHERE l.id = $3 ON CONFLICT DO NOTHING`,
		rows.Args(link, rand.Int64(), now)...)
}

// Hasten makes all of a link's changes due.
func (s session) Hasten(ctx context.Context, link int64, now time.Time) error {
	_, err := s.db.Exec(ctx, `UPDATE outbox SET due_at = $2, error = NULL WHERE link = $1 AND due_at > $2`, link, now)
	return err
}

// Unsent sums up what a link has yet to carry.
type Unsent struct {
	Changes int64
	// Failing counts those that were refused or failed, and Error is the key and the error of one.
	Failing int64
	Error   string
	Oldest  time.Time
}

// Unsent sums up the changes that were queued on a link up to a time.
func (s session) Unsent(ctx context.Context, link int64, upTo time.Time) (unsent Unsent, err error) {
	_, err = s.db.One(ctx, `SELECT count(*), count(error), min(to_json(key) || ': ' || error) FILTER (WHERE error IS NOT NULL), min(queued_at)
		FROM outbox WHERE link = $1 AND queued_at <= $2`, []any{link, upTo}, &unsent.Changes, &unsent.Failing, pg.OrZero(&unsent.Error), pg.OrZero(&unsent.Oldest))
	return unsent, err
}

// IsQueued reports whether a link has yet to carry a change at a position.
func (s session) IsQueued(ctx context.Context, link int64, key string, seq history.Seq) (queued bool, err error) {
	_, err = s.db.One(ctx, `SELECT EXISTS (SELECT FROM outbox WHERE link = $1 AND key = $2 AND seq = $3)`, []any{link, key, seq}, &queued)
	return queued, err
}

// Expedite puts some keys' changes ahead of all others on a link.
func (s session) Expedite(ctx context.Context, link int64, keys []string) error {
	_, err := s.db.Exec(ctx, `UPDATE outbox SET due_at = 'epoch' WHERE ctid = ANY(ARRAY(`+
		pg.ForEachKey(`SELECT ctid FROM outbox WHERE link = $1 AND key = k.name FOR UPDATE SKIP LOCKED`)+`))`, link, pq.StringArray(keys))
	return err
}
