package worker

import (
	"context"
	"errors"
	"time"

	"cairn/storage/internal/panics"
)

// takeTurn asks again under the lock, since another node may just have done the work.
func (r *Runner) takeTurn(ctx context.Context, worker Worker) {
	defer r.busy.Delete(worker.Name)
	_, err := Hold(ctx, r.db, worker.Name, func() error {
		statuses, err := r.statuses(ctx, worker)
		if err != nil {
			return err
		}
		trigger, err := r.due(ctx, statuses[0])
		if trigger != "" && statuses[0].lastEndedInTheFuture(r.now()) {
			r.log.WarnContext(ctx, "the clock has been set back, or the nodes' clocks differ", "worker", worker.Name, "last_pass", *statuses[0].Last.Finished)
		}
		pass := statuses[0].Current
		if trigger != "" && pass == nil {
			pass, err = r.begin(ctx, worker.Name, trigger, nil)
		}
		if trigger == "" || err != nil {
			return err
		}
		return r.carryOut(ctx, worker, pass)
	})
	if err != nil && ctx.Err() == nil && !errors.Is(err, ErrPaused) {
		r.log.ErrorContext(ctx, "background work failed", "worker", worker.Name, "error", err)
	}
}

// carryOut leaves a pass unfinished when it was only interrupted.
func (r *Runner) carryOut(ctx context.Context, worker Worker, pass *Pass) error {
	pass.runner = r
	err := panics.Catch(ctx, "the worker "+worker.Name, func() error { return worker.Run(ctx, pass) })
	if errors.Is(err, ErrPaused) || pass.Trigger != OnCommand && (ctx.Err() != nil || err != nil && r.lostLock(ctx, worker)) {
		return err
	}
	return errors.Join(err, pass.finish(context.WithoutCancel(ctx), err))
}

// lostLock tells a restart of the database from a fault of the worker's own.
func (r *Runner) lostLock(ctx context.Context, worker Worker) bool {
	held, _ := isHeld(ctx, r.db, worker.Name)
	return !held
}

// RunNow does a pass in this process, from a given state, once no other is running.
func (r *Runner) RunNow(ctx context.Context, name string, state any) (pass *Pass, err error) {
	worker, err := r.named(name)
	for held := false; err == nil && !held; {
		held, err = Hold(ctx, r.db, name, func() (err error) {
			if pass, err = r.begin(ctx, name, OnCommand, state); err != nil {
				return err
			}
			return r.carryOut(ctx, worker, pass)
		})
		if err == nil && !held {
			time.Sleep(pollEvery / 10)
		}
	}
	return pass, err
}
