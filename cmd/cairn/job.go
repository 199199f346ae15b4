package main

import (
	"context"
	"errors"
	"fmt"
	"time"

	"cairn/handlers/scripting"
	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/storage/errs"
	"cairn/storage/jobs"
	"cairn/storage/recovery"
)

type jobCommands struct {
	List   jobListCommand   `cmd:"" help:"List a bucket's jobs, newest first."`
	Show   jobShowCommand   `cmd:"" help:"Show a job's plan and progress."`
	Pause  jobPauseCommand  `cmd:"" help:"Pause a running job."`
	Resume jobResumeCommand `cmd:"" help:"Run a paused, interrupted or only planned job to its end."`
	Cancel jobCancelCommand `cmd:"" help:"End a job for good. What it has done stays done."`
	Undo   jobUndoCommand   `cmd:"" help:"Take back what a job has done."`
	Report jobReportCommand `cmd:"" help:"Print a job's files as CSV."`
}

// NamedJob holds what every command about one job takes.
type NamedJob struct {
	Reporting `embed:""`

	Job string `arg:"" type:"name" help:"The job's id."`
}

func (n NamedJob) withJob(ctx context.Context, location Location, use func(jobRunner, *recovery.Job) error) error {
	return location.withExistingSite(ctx, func(s *site) error {
		job, err := s.store.Jobs.Find(ctx, accounts.Operator, n.Job)
		if err != nil {
			return fmt.Errorf("%q: %w", n.Job, err)
		}
		return use(jobRunner{Reporting: n.Reporting, store: s.store, zone: time.Local}, job)
	})
}

type jobControl func(*jobs.Service, context.Context, access.Actor, string, string) (*recovery.Job, error)

func (n NamedJob) control(ctx context.Context, location Location, control jobControl) error {
	return n.withJob(ctx, location, func(r jobRunner, job *recovery.Job) error {
		job, err := control(r.store.Jobs, ctx, accounts.Operator, job.Bucket, job.ID)
		if err != nil {
			return err
		}
		return r.report(scripting.NewReport(job, r.zone), r.describeState(job))
	})
}

type jobShowCommand struct {
	NamedJob `embed:""`
}

func (c jobShowCommand) Run(ctx context.Context, location Location) error {
	return c.withJob(ctx, location, func(r jobRunner, job *recovery.Job) error { return r.show(ctx, job) })
}

type jobPauseCommand struct {
	NamedJob `embed:""`
}

func (c jobPauseCommand) Run(ctx context.Context, location Location) error {
	return c.control(ctx, location, (*jobs.Service).Pause)
}

type jobCancelCommand struct {
	NamedJob `embed:""`
}

func (c jobCancelCommand) Run(ctx context.Context, location Location) error {
	return c.control(ctx, location, (*jobs.Service).Cancel)
}

type jobResumeCommand struct {
	NamedJob `embed:""`

	Destroy bool `env:"-" help:"Agree to the loss, if the job purges content, or replaces it without versioning."`
}

func (c jobResumeCommand) Run(ctx context.Context, location Location) error {
	return c.withJob(ctx, location, func(r jobRunner, job *recovery.Job) error {
		err := r.finish(ctx, jobs.StartRequest{Bucket: job.Bucket, Job: job.ID, Destroy: c.Destroy})
		if errors.Is(err, errs.WouldDestroy) {
			return fmt.Errorf("the job %s: pass --destroy to go ahead", scripting.Loss(job))
		}
		return err
	})
}

type jobUndoCommand struct {
	NamedJob   `embed:""`
	Confirming `embed:""`
}

func (c jobUndoCommand) Run(ctx context.Context, location Location) error {
	return c.withJob(ctx, location, func(r jobRunner, job *recovery.Job) error {
		return r.planAndRun(ctx, recovery.Spec{Kind: recovery.Undo, Bucket: job.Bucket, Undoes: job.ID}, c.Confirming)
	})
}
