package keymap

import (
	"cmp"
	"context"
	"errors"

	"cairn/storage/internal/pg"
	"cairn/storage/recovery"
)

// TouchPlan notes that a node is still at work on a job's plan.
func (m *Keymap) TouchPlan(ctx context.Context, id string) error {
	_, err := m.db.Exec(ctx, `UPDATE jobs SET touched_at = $2 WHERE id = $1 AND state = 'planning'`, id, m.Clock.Now())
	return err
}

// ErrNotPlanning reports a job that was planned, cancelled or dropped meanwhile.
var ErrNotPlanning = errors.New("the job is no longer being planned")

// RestartPlan puts a job in the place of one that is being planned, and drops the lines that it had.
func (m *Keymap) RestartPlan(ctx context.Context, job *recovery.Job) error {
	return m.transact(ctx, nil, func(s session) error {
		restarted, err := s.db.Exec(ctx, `UPDATE jobs SET job = $2, touched_at = $3 WHERE id = $1 AND state = 'planning'`, job.ID, pg.ToJSON(job), job.Created)
		if restarted == 0 {
			return cmp.Or(err, ErrNotPlanning)
		}
		_, err = s.db.Exec(ctx, `DELETE FROM job_batches WHERE job = $1`, job.ID)
		return err
	})
}
