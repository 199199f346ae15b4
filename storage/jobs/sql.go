package jobs

import (
	"context"
	"errors"
	"maps"
	"slices"
	"time"

	"github.com/lib/pq"

	"cairn/storage/access"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/pg"
	"cairn/storage/recovery"
)

// queries has the package's SQL as methods. They run on the pool, or in a transaction.
type queries struct {
	db     pg.Session
	keymap *keymap.Keymap
}

func (q queries) transact(ctx context.Context, work func(queries) error) error {
	return q.db.Transact(ctx, nil, func(tx pg.Session) error { return work(queries{db: tx, keymap: q.keymap}) })
}

func jobFields(job *recovery.Job) []any { return []any{pg.FromJSON(job)} }

// create stores a new job. It also drops the actor's older plans that were never started, except the newest nine.
func (q queries) create(ctx context.Context, bucket int64, job *recovery.Job) error {
	_, err := q.db.Exec(ctx, `
		WITH dropped AS (DELETE FROM jobs WHERE id = ANY(ARRAY(
			SELECT id FROM jobs WHERE state = 'planned' AND job->'actor' = $5::jsonb->'actor' ORDER BY touched_at DESC OFFSET 9))
			AND state = 'planned')
		INSERT INTO jobs (id, bucket, created_at, touched_at, state, job) VALUES ($1, $2, $3, $3, $4, $5) ON CONFLICT DO NOTHING`,
		job.ID, bucket, job.Created, job.State, pg.ToJSON(job))
	return err
}

// get returns a job, or nil.
func (q queries) get(ctx context.Context, id string) (*recovery.Job, error) {
	return q.selectJob(ctx, id, ``)
}

func (q queries) selectJob(ctx context.Context, id, lock string) (*recovery.Job, error) {
	jobs, err := pg.All(ctx, q.db, jobFields, `SELECT job FROM jobs WHERE id = $1`+lock, id)
	if len(jobs) == 0 {
		return nil, err
	}
	return &jobs[0], err
}

// list returns a bucket's started jobs, newest first, beginning after the job whose id is after. If userID is set,
// it returns only that user's.
func (q queries) list(ctx context.Context, bucket int64, userID, after string, limit int) ([]recovery.Job, error) {
	return pg.All(ctx, q.db, jobFields, `SELECT job FROM jobs WHERE bucket = $1 AND job ? 'started' AND $2 IN ('', job->'actor'->>'user')
		AND (created_at, id) < (coalesce((SELECT created_at FROM jobs WHERE id = $3), 'infinity'), $3)
		ORDER BY created_at DESC, id DESC LIMIT $4`, bucket, userID, after, limit)
}

// listUnfinished is like list, for the jobs that are running or paused.
func (q queries) listUnfinished(ctx context.Context, bucket int64, userID string, limit int) ([]recovery.Job, error) {
	return pg.All(ctx, q.db, jobFields, `SELECT job FROM jobs WHERE state IN ('running', 'paused') AND bucket + 0 = $1
		AND $2 IN ('', job->'actor'->>'user') ORDER BY created_at DESC LIMIT $3`, bucket, userID, limit)
}

// listAbandoned returns the ids of the jobs in a state that no node has touched since a time.
func (q queries) listAbandoned(ctx context.Context, state recovery.State, since time.Time) ([]string, error) {
	return pg.All(ctx, q.db, pg.Single[string], `SELECT id FROM jobs WHERE state = $1 AND touched_at < $2`, state, since)
}

// drop removes up to limit jobs that have been in one of some states since before a time.
func (q queries) drop(ctx context.Context, states []recovery.State, before time.Time, limit int) (int64, error) {
	return q.db.Exec(ctx, `DELETE FROM jobs WHERE state = ANY($1) AND id = ANY(ARRAY(
		SELECT id FROM jobs WHERE state = ANY($1) AND touched_at < $2 LIMIT $3))`, pq.Array(states), before, limit)
}

// update is what is stored along with a job, in the same transaction.
type update struct {
	// Items, unless nil, are stored as the batch with this Number.
	Items  []recovery.Item
	Number int
	// Event, unless it has no action, goes to the bucket's activity log.
	Event keymap.BucketEvent
}

// change locks a job and stores what edit makes of it. If the job does not exist, edit gets nil and must refuse.
func (q queries) change(ctx context.Context, actor access.Actor, id string, edit func(*recovery.Job) (update, error)) (job *recovery.Job, err error) {
	err = q.transact(ctx, func(q queries) (err error) {
		if job, err = q.lock(ctx, id); err != nil {
			return err
		}
		changed, err := edit(job)
		if err != nil {
			return err
		}
		bucket, err := q.saveJob(ctx, job, changed, q.keymap.Clock.Now())
		if err != nil || changed.Event.Action == "" {
			return err
		}
		return q.keymap.LogEvent(ctx, q.db, bucket, actor, changed.Event)
	})
	return job, err
}

// in returns the queries for the transaction of a batch.
func (q queries) in(turn *keymap.Turn) queries { return queries{db: turn.SQL(), keymap: q.keymap} }

// lock returns a job, or nil, and keeps others from changing it until the transaction ends.
func (q queries) lock(ctx context.Context, id string) (*recovery.Job, error) {
	return q.selectJob(ctx, id, ` FOR NO KEY UPDATE`)
}

// save stores a job, and the batch that changed with it.
func (q queries) save(ctx context.Context, job *recovery.Job, change update) error {
	_, err := q.saveJob(ctx, job, change, q.keymap.Clock.Now())
	return err
}

func (q queries) saveJob(ctx context.Context, job *recovery.Job, change update, now time.Time) (bucket int64, err error) {
	_, err = q.db.One(ctx, `UPDATE jobs SET state = $2, job = $3, touched_at = $4 WHERE id = $1 RETURNING bucket`,
		[]any{job.ID, job.State, pg.ToJSON(job), now}, &bucket)
	if err != nil || change.Items == nil {
		return bucket, err
	}
	outcomes := map[recovery.Outcome]bool{}
	for _, item := range change.Items {
		for _, outcome := range item.Labels() {
			outcomes[outcome] = true
		}
	}
	encoded, err := encodeItems(change.Items)
	if err != nil {
		return bucket, err
	}
	_, err = q.db.Exec(ctx, `INSERT INTO job_batches (job, number, outcomes, items) VALUES ($1, $2, $3, $4)
		ON CONFLICT (job, number) DO UPDATE SET outcomes = excluded.outcomes, items = excluded.items`,
		job.ID, change.Number, pq.Array(slices.Collect(maps.Keys(outcomes))), encoded)
	return bucket, err
}

// readBatch returns a job's first batch whose number is at least from. If outcome is set, it skips the batches
// that have no item with that outcome. It returns nil items if there is no such batch.
func (q queries) readBatch(ctx context.Context, id string, from int, outcome recovery.Outcome) (number int, items []recovery.Item, err error) {
	var encoded []byte
	found, err := q.db.One(ctx, `SELECT number, items FROM job_batches WHERE job = $1 AND number >= $2 AND ($3 = '' OR $3 = ANY(outcomes))
		ORDER BY number LIMIT 1`, []any{id, from, outcome}, &number, &encoded)
	if found {
		items, err = decodeItems(encoded)
	}
	return number, items, err
}

// touchPlan notes that a node is still at work on a job's plan.
func (q queries) touchPlan(ctx context.Context, id string) error {
	_, err := q.db.Exec(ctx, `UPDATE jobs SET touched_at = $2 WHERE id = $1 AND state = 'planning'`, id, q.keymap.Clock.Now())
	return err
}

// errNotPlanning reports a job that was planned, cancelled or dropped meanwhile.
var errNotPlanning = errors.New("the job is no longer being planned")

// restartPlan replaces a job that is being planned, and drops the batches that had been stored for it.
func (q queries) restartPlan(ctx context.Context, job *recovery.Job) error {
	return q.transact(ctx, func(q queries) error {
		restarted, err := q.db.Exec(ctx, `UPDATE jobs SET job = $2, touched_at = $3 WHERE id = $1 AND state = 'planning'`, job.ID, pg.ToJSON(job), job.Created)
		if err != nil {
			return err
		}
		if restarted == 0 {
			return errNotPlanning
		}
		_, err = q.db.Exec(ctx, `DELETE FROM job_batches WHERE job = $1`, job.ID)
		return err
	})
}
