package worker

import (
	"context"
	"encoding/json"
	"errors"
	"time"

	"github.com/jmoiron/sqlx/types"
)

// Trigger is what started a pass.
type Trigger string

// The triggers.
const (
	OnTimer   Trigger = "timer"
	OnBacklog Trigger = "backlog"
	OnRequest Trigger = "request"
	OnCommand Trigger = "command"
)

// passesKept is the length of each worker's history.
const passesKept = 500

// Pass is one run of a worker.
type Pass struct {
	ID       int64      `db:"id"`
	Worker   string     `db:"worker"`
	Trigger  Trigger    `db:"trigger"`
	Node     string     `db:"node"`
	Started  time.Time  `db:"started_at"`
	Finished *time.Time `db:"finished_at"`
	// Items and Bytes count what the pass has done so far. Expected estimates what Items will be at its end.
	Items    int64          `db:"items"`
	Bytes    int64          `db:"bytes"`
	Expected int64          `db:"expected"`
	Error    string         `db:"error"`
	State    types.JSONText `db:"state"`

	runner *Runner
}

// ErrPaused is returned by Save to stop a pass whose worker was paused. When the worker is resumed, the
// pass goes on from its saved state.
var ErrPaused = errors.New("the worker is paused")

// Load reads the state that was last saved. It leaves state alone in a new pass.
func (p *Pass) Load(state any) error { return json.Unmarshal(p.State, state) }

// Save records the counts and a state to resume from. Call it after each batch, and return its error.
func (p *Pass) Save(ctx context.Context, state any) (err error) {
	if p.State, err = json.Marshal(state); err != nil {
		return err
	}
	if err := p.runner.pool.BeginWrite(context.WithoutCancel(ctx)); err != nil {
		return err
	}
	defer p.runner.pool.EndWrite()
	var paused bool
	err = p.runner.db.GetContext(context.WithoutCancel(ctx), &paused, `
		WITH saved AS (UPDATE passes SET items = $3, bytes = $4, expected = $5, state = $6, node = $7 WHERE worker = $1 AND id = $2)
		SELECT EXISTS (SELECT FROM workers WHERE name = $1 AND paused)`,
		p.Worker, p.ID, p.Items, p.Bytes, p.Expected, p.State.String(), p.runner.node)
	if paused && p.Trigger != OnCommand {
		return ErrPaused
	}
	return errors.Join(err, ctx.Err())
}

// begin records a new pass. It uses a transaction because the driver sends a lone statement again if its
// reply is lost, which would record the pass twice.
func (r *Runner) begin(ctx context.Context, name string, trigger Trigger, state any) (*Pass, error) {
	encoded, err := json.Marshal(state)
	if err != nil {
		return nil, err
	}
	if err := r.pool.BeginWrite(ctx); err != nil {
		return nil, err
	}
	defer r.pool.EndWrite()
	tx, err := r.db.BeginTxx(ctx, nil)
	if err != nil {
		return nil, err
	}
	defer func() { _ = tx.Rollback() }()
	var pass Pass
	if err := tx.GetContext(ctx, &pass, `
		WITH granted AS (UPDATE workers SET requested = false WHERE name = $1 AND $2 = 'request')
		INSERT INTO passes (worker, trigger, node, started_at, state) VALUES ($1, $2, $3, $4, $5) RETURNING *`,
		name, trigger, r.node, r.now(), string(encoded)); err != nil {
		return nil, err
	}
	return &pass, tx.Commit()
}

// finish records the end of a pass, and trims the worker's history to passesKept. It also deletes the
// earlier timed passes that found nothing to do.
func (p *Pass) finish(ctx context.Context, failure error) error {
	p.Finished = new(p.runner.now())
	if failure != nil {
		p.Error = failure.Error()
	}
	if err := p.runner.pool.BeginWrite(ctx); err != nil {
		return err
	}
	defer p.runner.pool.EndWrite()
	_, err := p.runner.db.ExecContext(ctx, `
		WITH forgotten AS (
			DELETE FROM passes WHERE worker = $1 AND id < $2 AND finished_at IS NOT NULL AND (trigger = 'timer' AND items = 0 AND error = ''
				OR id <= (SELECT id FROM passes WHERE worker = $1 ORDER BY id DESC OFFSET $7 LIMIT 1))
		), noted AS (
			INSERT INTO workers AS w (name, succeeded_at, failed_at)
			VALUES ($1, CASE WHEN $6 = '' THEN $3::timestamptz END, CASE WHEN $6 <> '' THEN $3::timestamptz END)
			ON CONFLICT (name) DO UPDATE SET succeeded_at = coalesce(excluded.succeeded_at, w.succeeded_at),
				failed_at = coalesce(excluded.failed_at, w.failed_at))
		UPDATE passes SET finished_at = $3, items = $4, bytes = $5, error = $6 WHERE worker = $1 AND id = $2`,
		p.Worker, p.ID, p.Finished, p.Items, p.Bytes, p.Error, passesKept)
	return err
}

// Passes returns a worker's passes, newest first. If below is not 0, it returns only those with a lower id.
func (r *Runner) Passes(ctx context.Context, name string, below int64, limit int) (passes []Pass, err error) {
	err = r.db.SelectContext(ctx, &passes, `SELECT * FROM passes WHERE worker = $1 AND ($2::bigint = 0 OR id < $2) ORDER BY id DESC LIMIT $3`,
		name, below, limit)
	return passes, err
}
