package jobs

import (
	"cmp"
	"context"
	"crypto/rand"
	"slices"
	"strings"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/recovery"
)

// This file has what a user can do to a job: plan, start, pause and cancel it.

// UntilDone, as a timeout, waits for as long as the context lasts.
const UntilDone time.Duration = 0

// Plan works out what a job would do, and changes no file. If that takes
// longer than timeout, it returns the job while planning goes on.
func (s *Service) Plan(ctx context.Context, actor access.Actor, spec recovery.Spec, timeout time.Duration) (*recovery.Job, error) {
	if actor.UserID == "" && !actor.Operator {
		return nil, errs.AccessDenied
	}
	plan, err := s.newPlanner(ctx, actor, spec)
	if err != nil {
		return nil, err
	}
	plan.job.ID = string(spec.Kind) + "-" + strings.ToLower(rand.Text()[:16])
	plan.job.State = recovery.Planning
	plan.job.Created = s.core.Now()
	actAs(&plan.job, actor)
	if err := s.queries.create(ctx, plan.bucket.ID, &plan.job); err != nil {
		return nil, s.core.Explain(ctx, err)
	}
	id := plan.job.ID
	return s.await(ctx, id, s.drivers.start(id, plan.run), timeout)
}

// actAs records whose rights the job runs with.
func actAs(job *recovery.Job, actor access.Actor) {
	actor.Job = ""
	job.Actor = keymap.Remembered(actor)
	job.Address = actor.Address
	job.Operator = actor.Operator
	job.SecondFactor = actor.SecondFactor
}

// StartRequest says how to start or resume a job.
type StartRequest struct {
	Bucket, Job string
	// Destroy agrees to the loss that the plan counts under recovery.Destroys.
	Destroy bool
	// Timeout is how long to wait for the end. The job goes on either way.
	Timeout time.Duration
}

// Start starts a planned job or resumes a paused one, with the actor's rights. If an error stops the job while
// Start waits, it returns both the job and that error.
func (s *Service) Start(ctx context.Context, actor access.Actor, start StartRequest) (*recovery.Job, error) {
	job, err := s.controlJob(ctx, actor, start.Bucket, start.Job, history.JobStarted, func(job *recovery.Job) error {
		switch {
		case job.State == recovery.Running || job.State == recovery.Done:
			return errNoChange
		case job.State != recovery.Planned && job.State != recovery.Paused:
			return errs.Invalid("the job is %s, and so cannot be started", job.State)
		case job.NeedsConsent(actor.UserID) && !start.Destroy:
			return errs.WouldDestroy
		}
		actAs(job, actor)
		job.State = recovery.Running
		job.Resumed = s.core.Now()
		job.DoneAtResume = job.Progress()
		job.Error, job.Cause = "", ""
		if job.Started.IsZero() {
			job.Started = job.Resumed
		}
		if job.BatchesLeft() == 0 {
			job.State = recovery.Done
			job.Finished = job.Resumed
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return s.await(ctx, job.ID, s.drive(job.ID), start.Timeout)
}

// Pause stops a running job. No batch is stored after it returns.
func (s *Service) Pause(ctx context.Context, actor access.Actor, bucket, id string) (*recovery.Job, error) {
	return s.controlJob(ctx, actor, bucket, id, history.JobPaused, func(job *recovery.Job) error {
		if job.State != recovery.Running {
			return errNoChange
		}
		job.State = recovery.Paused
		return nil
	})
}

// Cancel ends a job for good. What it has done stays done, and can be undone.
func (s *Service) Cancel(ctx context.Context, actor access.Actor, bucket, id string) (*recovery.Job, error) {
	return s.controlJob(ctx, actor, bucket, id, history.JobCancelled, func(job *recovery.Job) error {
		if slices.Contains([]recovery.State{recovery.Done, recovery.Cancelled, recovery.Failed}, job.State) {
			return errNoChange
		}
		job.State = recovery.Cancelled
		job.Finished = s.core.Now()
		return nil
	})
}

// errNoChange is how an edit says that the job is in the requested state already, as when a button is pressed
// twice. Nothing is stored or logged, and the caller sees no error.
const errNoChange errs.Error = "the job is in that state already"

// controlJob checks that the actor may control a job, edits it under its lock, and logs the action.
func (s *Service) controlJob(ctx context.Context, actor access.Actor, bucketName, id string, action history.Action,
	edit func(*recovery.Job) error,
) (*recovery.Job, error) {
	job, err := s.Get(ctx, actor, bucketName, id)
	if err != nil {
		return nil, err
	}
	// Starting a job needs the right to write to its destination. To stop it, that right in the job's own bucket
	// is also enough, because the destination may belong to someone else, or be gone.
	if err = s.mayWrite(ctx, actor, cmp.Or(job.ToBucket, bucketName)); err != nil && action != history.JobStarted {
		err = s.mayWrite(ctx, actor, bucketName)
	}
	if err != nil {
		return nil, err
	}
	job, err = s.changeJob(ctx, actor, id, func(job *recovery.Job) (update, error) {
		return update{Event: keymap.BucketEvent{Action: action, Detail: id}}, edit(job)
	})
	if err == errNoChange { //nolint:errorlint // it is never wrapped
		return job, nil
	}
	return job, err
}

// changeJob edits a job under its lock. It checks no permission.
func (s *Service) changeJob(ctx context.Context, actor access.Actor, id string, edit func(*recovery.Job) (update, error)) (*recovery.Job, error) {
	job, err := s.queries.change(ctx, actor, id, func(job *recovery.Job) (update, error) {
		if job == nil {
			return update{}, errs.NoSuchJob
		}
		return edit(job)
	})
	return job, s.core.Explain(ctx, err)
}

func (s *Service) mayWrite(ctx context.Context, actor access.Actor, bucket string) error {
	_, err := s.core.BucketFor(ctx, actor, access.PutObject, bucket)
	return err
}
