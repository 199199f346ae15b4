package keymap

import (
	"bytes"
	"context"
	"encoding/gob"
	"maps"
	"slices"
	"time"

	"github.com/lib/pq"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/pg"
	"cairn/storage/recovery"
)

func jobFields(job *recovery.Job) []any { return []any{pg.FromJSON(job)} }

// CreateJob stores a new job. It drops all but the newest few plans that its maker never started.
func (s session) CreateJob(ctx context.Context, bucket int64, job *recovery.Job) error {
	_, err := s.db.Exec(ctx, `
		WITH dropped AS (DELETE FROM jobs WHERE id = ANY(ARRAY(
			SELECT id FROM jobs WHERE state = 'planned' AND job->'actor' = $5::jsonb->'actor' ORDER BY touched_at DESC OFFSET 9))
			AND state = 'planned')
		INSERT INTO jobs (id, bucket, created_at, touched_at, state, job) VALUES ($1, $2, $3, $3, $4, $5) ON CONFLICT DO NOTHING`,
		job.ID, bucket, job.Created, job.State, pg.ToJSON(job))
	return err
}

// Job returns a job, or nil.
func (s session) Job(ctx context.Context, id string) (*recovery.Job, error) {
	return s.job(ctx, id, ``)
}

func (s session) job(ctx context.Context, id, lock string) (*recovery.Job, error) {
	jobs, err := pg.All(ctx, s.db, jobFields, `SELECT job FROM jobs WHERE id = $1`+lock, id)
	if len(jobs) == 0 {
		return nil, err
	}
	return &jobs[0], err
}

// Jobs lists a bucket's started jobs, newest first, from past the one named. A user narrows them to that user's.
func (s session) Jobs(ctx context.Context, bucket int64, userID, after string, limit int) ([]recovery.Job, error) {
	return pg.All(ctx, s.db, jobFields, `SELECT job FROM jobs WHERE bucket = $1 AND job ? 'started' AND $2 IN ('', job->'actor'->>'user')
		AND (created_at, id) < (coalesce((SELECT created_at FROM jobs WHERE id = $3), 'infinity'), $3)
		ORDER BY created_at DESC, id DESC LIMIT $4`, bucket, userID, after, limit)
}

// UnfinishedJobs is like Jobs, for those that are running or paused.
func (s session) UnfinishedJobs(ctx context.Context, bucket int64, userID string, limit int) ([]recovery.Job, error) {
	return pg.All(ctx, s.db, jobFields, `SELECT job FROM jobs WHERE state IN ('running', 'paused') AND bucket + 0 = $1
		AND $2 IN ('', job->'actor'->>'user') ORDER BY created_at DESC LIMIT $3`, bucket, userID, limit)
}

// QuietJobs returns the ids of the jobs in a state that no node has touched since a time.
func (s session) QuietJobs(ctx context.Context, state recovery.State, since time.Time) ([]string, error) {
	return pg.All(ctx, s.db, pg.Single[string], `SELECT id FROM jobs WHERE state = $1 AND touched_at < $2`, state, since)
}

// DropJobs removes up to limit jobs that have been in one of some states since before a time.
func (s session) DropJobs(ctx context.Context, states []recovery.State, before time.Time, limit int) (int64, error) {
	return s.db.Exec(ctx, `DELETE FROM jobs WHERE state = ANY($1) AND id = ANY(ARRAY(
		SELECT id FROM jobs WHERE state = ANY($1) AND touched_at < $2 LIMIT $3))`, pq.Array(states), before, limit)
}

// JobChange is what else is stored with a change to a job.
type JobChange struct {
	// Items, unless nil, are the batch with this Number.
	Items  []recovery.Item
	Number int
	// Event, unless it has no action, goes to the bucket's activity log.
	Event BucketEvent
}

// ChangeJob lets change edit a job, which is nil if it does not exist; change must then refuse.
func (m *Keymap) ChangeJob(ctx context.Context, actor access.Actor, id string, change func(*recovery.Job) (JobChange, error)) (job *recovery.Job, err error) {
	err = m.transact(ctx, nil, func(s session) (err error) {
		if job, err = s.job(ctx, id, ` FOR NO KEY UPDATE`); err != nil {
			return err
		}
		changed, err := change(job)
		if err != nil {
			return err
		}
		bucket, err := s.saveJob(ctx, job, changed, m.Clock.Now())
		if err != nil || changed.Event.Action == "" {
			return err
		}
		return s.logBucketEvent(ctx, bucket, m.Clock.Next(history.Seq{}), actor, changed.Event)
	})
	return job, err
}

// LockJob returns a job, or nil, and keeps others from changing it.
func (t *Turn) LockJob(id string) (*recovery.Job, error) {
	job, err := t.round.job(t.ctx, id, ` FOR NO KEY UPDATE`)
	return job, t.failed(err)
}

// SaveJob stores a job's progress in the transaction that made it.
func (t *Turn) SaveJob(job *recovery.Job, change JobChange) error {
	_, err := t.sql().saveJob(t.ctx, job, change, t.round.clock.Now())
	return err
}

func (s session) saveJob(ctx context.Context, job *recovery.Job, change JobChange, now time.Time) (bucket int64, err error) {
	_, err = s.db.One(ctx, `UPDATE jobs SET state = $2, job = $3, touched_at = $4 WHERE id = $1 RETURNING bucket`,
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
	var encoded bytes.Buffer
	if err := gob.NewEncoder(&encoded).Encode(change.Items); err != nil {
		return bucket, err
	}
	_, err = s.db.Exec(ctx, `INSERT INTO job_batches (job, number, outcomes, items) VALUES ($1, $2, $3, $4)
		ON CONFLICT (job, number) DO UPDATE SET outcomes = excluded.outcomes, items = excluded.items`,
		job.ID, change.Number, pq.Array(slices.Collect(maps.Keys(outcomes))), encoded.Bytes())
	return bucket, err
}

// JobBatch returns a job's first batch, from a number on, that has an outcome, or any if that is empty.
// It returns no items if there is none.
func (s session) JobBatch(ctx context.Context, id string, from int, outcome recovery.Outcome) (number int, items []recovery.Item, err error) {
	var encoded []byte
	found, err := s.db.One(ctx, `SELECT number, items FROM job_batches WHERE job = $1 AND number >= $2 AND ($3 = '' OR $3 = ANY(outcomes))
		ORDER BY number LIMIT 1`, []any{id, from, outcome}, &number, &encoded)
	if found {
		err = gob.NewDecoder(bytes.NewReader(encoded)).Decode(&items)
	}
	return number, items, err
}
