package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"sync"
	"time"

	"golang.org/x/term"

	"cairn/handlers/scripting"
	"cairn/storage"
	"cairn/storage/accounts"
	"cairn/storage/jobs"
	"cairn/storage/recovery"
)

const progressEvery = 250 * time.Millisecond

// jobRunner carries out jobs in this process, so that no server is needed.
type jobRunner struct {
	Reporting
	store *storage.Store
	zone  *time.Location
	// asked is true once the plan has been shown for confirmation, so that it is not printed a second time.
	asked bool
}

func (r jobRunner) planAndRun(ctx context.Context, spec recovery.Spec, asking Confirming) error {
	showStatus("Planning…")
	job, err := r.store.Jobs.Plan(ctx, accounts.Operator, spec, jobs.UntilDone)
	showStatus("")
	if err != nil {
		return err
	}
	if asking.DryRun {
		return r.show(ctx, job)
	}
	if !asking.Yes && job.Work.Files > 0 {
		plan, err := r.describe(ctx, job)
		if err != nil {
			return err
		}
		if err := asking.confirm(ctx, plan); err != nil {
			return err
		}
		r.asked = true
	}
	return r.finish(ctx, jobs.StartRequest{Bucket: job.Bucket, Job: job.ID})
}

// finish runs a job to its end, and reports it.
func (r jobRunner) finish(ctx context.Context, start jobs.StartRequest) error {
	job, err := r.runToEnd(ctx, start)
	if job == nil {
		return err
	}
	return errors.Join(err, r.show(context.WithoutCancel(ctx), job))
}

// runToEnd starts a job and shows its progress. If the command is interrupted, it pauses the job, because a server
// would otherwise take the job over and carry on.
func (r jobRunner) runToEnd(ctx context.Context, start jobs.StartRequest) (*recovery.Job, error) {
	stop := r.showProgress(ctx, start)
	job, err := r.store.Jobs.Start(ctx, accounts.Operator, start)
	stop()
	if ctx.Err() != nil {
		job, err = r.store.Jobs.Pause(context.WithoutCancel(ctx), accounts.Operator, start.Bucket, start.Job)
	}
	if err == nil && job.State != recovery.Done {
		err = fmt.Errorf("the job is %s, and has not finished", job.State)
	}
	return job, err
}

func (r jobRunner) show(ctx context.Context, job *recovery.Job) (err error) {
	var text string
	if !r.asked || job.Passed.Files > 0 {
		if text, err = r.describe(ctx, job); err != nil {
			return err
		}
	}
	return r.report(scripting.NewReport(job, r.zone), text+r.describeState(job))
}

func (r jobRunner) showProgress(ctx context.Context, start jobs.StartRequest) (stop func()) {
	ctx, cancel := context.WithCancel(ctx)
	var showing sync.WaitGroup
	showing.Go(func() {
		for ticks := time.Tick(progressEvery); hasStatusLine(); {
			select {
			case <-ctx.Done():
				return
			case <-ticks:
			}
			if job, err := r.store.Jobs.Get(ctx, accounts.Operator, start.Bucket, start.Job); err == nil {
				showStatus(describeProgress(job))
			}
		}
	})
	return func() {
		cancel()
		showing.Wait()
		showStatus("")
	}
}

func hasStatusLine() bool { return term.IsTerminal(int(os.Stderr.Fd())) }

// showStatus replaces the terminal's last line.
func showStatus(text string) {
	if hasStatusLine() {
		fmt.Fprint(os.Stderr, "\r\x1b[K", text)
	}
}
