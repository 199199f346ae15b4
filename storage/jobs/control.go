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
	plan.job.State, plan.job.Created = recovery.Planning, s.core.Now()
	actAs(&plan.job, actor)
	if err := s.queries.create(ctx, plan.bucket.ID, &plan.job); err != nil {
		return nil, s.core.Explain(ctx, err)
	}
	id := plan.job.ID
	return s.await(ctx, id, s.drivers.start(id, plan.run), timeout)
}

func actAs(job *recovery.Job, actor access.Actor) {
	actor.Job = ""
	job.Actor, job.Address, job.Operator, job.SecondFactor = keymap.Remembered(actor), actor.Address, actor.Operator, actor.SecondFactor
}

// StartRequest says how to start or resume a job.
type StartRequest struct {
	Bucket, Job string
	// Destroy agrees to the loss that the plan counts under recovery.Destroys.
	Destroy bool
	// Timeout is how long to wait for the end. The job goes on either way.
	Timeout time.Duration
}

// Start starts a planned job or resumes a paused one, with the actor's rights.
// It returns the job beside an error that stopped it meanwhile.
func (s *Service) Start(ctx context.Context, actor access.Actor, start StartRequest) (*recovery.Job, error) {
	job, err := s.controlJob(ctx, actor, start.Bucket, start.Job, history.JobStarted, func(job *recovery.Job) error {
		switch {
		case job.State == recovery.Running || job.State == recovery.Done:
			return errAsWanted
		case job.State != recovery.Planned && job.State != recovery.Paused:
			return errs.Invalid("the job is %s, and so cannot be started", job.State)
		case job.NeedsConsent(actor.UserID) && !start.Destroy:
			return errs.WouldDestroy
		}
		actAs(job, actor)
		job.State, job.Resumed, job.DoneAtResume = recovery.Running, s.core.Now(), job.Progress()
		job.Error, job.Cause = "", ""
		if job.Started.IsZero() {
			job.Started = job.Resumed
		}
		if job.BatchesLeft() == 0 {
			job.State, job.Finished = recovery.Done, job.Resumed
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
			return errAsWanted
		}
		job.State = recovery.Paused
		return nil
	})
}

// Cancel ends a job for good. What it has done stays done, and can be undone.
func (s *Service) Cancel(ctx context.Context, actor access.Actor, bucket, id string) (*recovery.Job, error) {
	return s.controlJob(ctx, actor, bucket, id, history.JobCancelled, func(job *recovery.Job) error {
		if slices.Contains([]recovery.State{recovery.Done, recovery.Cancelled, recovery.Failed}, job.State) {
			return errAsWanted
		}
		job.State, job.Finished = recovery.Cancelled, s.core.Now()
		return nil
	})
}

// errAsWanted ends a change that would change nothing, such as a button pressed twice.
const errAsWanted errs.Error = "the job is in that state already"

func (s *Service) controlJob(ctx context.Context, actor access.Actor, bucketName, id string, action history.Action,
	change func(*recovery.Job) error,
) (*recovery.Job, error) {
	job, _, err := s.visibleJob(ctx, actor, bucketName, id)
	if err != nil {
		return nil, err
	}
	// A right in its own bucket is enough to stop it: the other may be someone else's, or gone.
	if err = s.mayWrite(ctx, actor, cmp.Or(job.ToBucket, bucketName)); err != nil && action != history.JobStarted {
		err = s.mayWrite(ctx, actor, bucketName)
	}
	if err != nil {
		return nil, err
	}
	job, err = s.changeJob(ctx, actor, id, func(job *recovery.Job) (update, error) {
		return update{Event: keymap.BucketEvent{Action: action, Detail: id}}, change(job)
	})
	if err == errAsWanted { //nolint:errorlint // it is never wrapped
		return job, nil
	}
	return job, err
}

func (s *Service) changeJob(ctx context.Context, actor access.Actor, id string, change func(*recovery.Job) (update, error)) (*recovery.Job, error) {
	job, err := s.queries.change(ctx, actor, id, func(job *recovery.Job) (update, error) {
		if job == nil {
			return update{}, errs.NoSuchJob
		}
		return change(job)
	})
	return job, s.core.Explain(ctx, err)
}

func (s *Service) mayWrite(ctx context.Context, actor access.Actor, bucket string) error {
	_, err := s.core.BucketFor(ctx, actor, access.PutObject, bucket)
	return err
}
