package s3

import (
	"errors"
	"net/http"
	"time"

	"cairn/handlers/s3/s3err"
	"cairn/handlers/scripting"
	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/jobs"
	"cairn/storage/paging"
	"cairn/storage/recovery"
	"cairn/storage/typed"
)

// jobTimeout is how long a reply waits for a job's end.
const jobTimeout = 5 * time.Second

// recoveryOptions are the fields that an undelete and a rollback both take.
type recoveryOptions struct {
	scripting.Scope
	Prefix string `json:"prefix"`
	DryRun bool   `json:"dry_run"`
}

type undeleteRequest struct {
	recoveryOptions
	scripting.Undelete
}

func (c *call) undelete() error {
	var request undeleteRequest
	if err := c.readJSON(&request); err != nil {
		return err
	}
	return c.recover(request.recoveryOptions, request.Spec)
}

type rollbackRequest struct {
	recoveryOptions
	scripting.Rollback
}

func (c *call) rollback() error {
	var request rollbackRequest
	if err := c.readJSON(&request); err != nil {
		return err
	}
	return c.recover(request.recoveryOptions, request.Spec)
}

func (c *call) recover(request recoveryOptions, read func(time.Time, *time.Location) (recovery.Spec, error)) error {
	folder := typed.AsFolder(request.Prefix)
	// Narrow looks people up. Permission is checked before that, so that strangers cannot find out who has an account.
	if _, err := c.store.BucketForKey(c.ctx(), c.actor, access.ListBucket, c.bucket, folder); err != nil {
		return err
	}
	zone, err := request.Location(time.UTC)
	if err != nil {
		return err
	}
	spec, err := read(time.Now(), zone)
	if err != nil {
		return err
	}
	if err := request.Narrow(c.ctx(), c.accounts, &spec); err != nil {
		return err
	}
	spec.Bucket = c.bucket
	spec.Folders = []string{folder}
	return c.planJob(spec, request.DryRun, zone)
}

func (c *call) planJob(spec recovery.Spec, dryRun bool, zone *time.Location) error {
	job, err := c.store.Jobs.Plan(c.ctx(), c.actor, spec, jobs.UntilDone)
	if err != nil || dryRun {
		return c.sendJob(job, zone, err)
	}
	return c.startJob(job.ID, false, zone)
}

func (c *call) startJob(id string, destroy bool, zone *time.Location) error {
	job, err := c.store.Jobs.Start(c.ctx(), c.actor, jobs.StartRequest{Bucket: c.bucket, Job: id, Destroy: destroy, Timeout: jobTimeout})
	if errors.Is(err, errs.WouldDestroy) {
		return c.refuseWithoutConsent(id)
	}
	return c.sendJob(job, zone, err)
}

// refuseWithoutConsent says what a job would remove, and whether that would be for good.
func (c *call) refuseWithoutConsent(id string) error {
	job, err := c.store.Jobs.Get(c.ctx(), c.actor, c.bucket, id)
	if err != nil {
		return err
	}
	return storeErrors[errs.WouldDestroy].New(`The job %s. To go ahead, add "destroy": true.`, scripting.Loss(job))
}

// sendJob replies with a job's report, or returns err. An error names the job, since the job may have changed
// files before it failed.
func (c *call) sendJob(job *recovery.Job, zone *time.Location, err error) error {
	switch {
	case err != nil && job != nil:
		return errors.Join(translate(err).With("job", job.ID), err)
	case err != nil:
		return err
	case job.Busy() && c.r.Method == post:
		c.sendJSON(http.StatusAccepted, scripting.NewReport(job, zone))
	default:
		c.sendJSON(http.StatusOK, scripting.NewReport(job, zone))
	}
	return nil
}

func (c *call) getJob() error {
	job, err := c.store.Jobs.Get(c.ctx(), c.actor, c.bucket, c.query.Get("job"))
	return c.sendJob(job, time.UTC, err)
}

type jobList struct {
	Jobs []scripting.Report `json:"jobs"`
	Next string             `json:"next"`
}

func (c *call) listJobs() error {
	limit, err := count("limit", c.query.Get("limit"), paging.Max)
	if err != nil {
		return err
	}
	page, err := c.store.Jobs.List(c.ctx(), c.actor, c.bucket, c.query.Get("after"), limit)
	if err != nil {
		return err
	}
	jobs := make([]scripting.Report, len(page.Items))
	for i := range jobs {
		jobs[i] = scripting.NewReport(&page.Items[i], time.UTC)
	}
	c.sendJSON(http.StatusOK, jobList{jobs, page.Next})
	return nil
}

type jobItemList struct {
	Items []scripting.Item `json:"items"`
	Next  string           `json:"next"`
}

func (c *call) listJobItems() error {
	outcome := recovery.Outcome(c.query.Get("outcome"))
	limit, err := count("limit", c.query.Get("limit"), paging.Max)
	if err != nil {
		return err
	}
	if err := scripting.CheckOutcome(outcome); err != nil {
		return err
	}
	page, err := c.store.Jobs.Items(c.ctx(), c.actor, jobs.ItemQuery{
		Bucket: c.bucket, Job: c.query.Get("job"), Outcome: outcome, After: c.query.Get("after"), Limit: limit,
	})
	if err != nil {
		return err
	}
	c.sendJSON(http.StatusOK, jobItemList{scripting.NewItems(page.Items), page.Next})
	return nil
}

type jobOrder struct {
	Action  string `json:"action"`
	DryRun  bool   `json:"dry_run"`
	Destroy bool   `json:"destroy"`
}

func (c *call) controlJob() (err error) {
	var request jobOrder
	if err := c.readJSON(&request); err != nil {
		return err
	}
	var job *recovery.Job
	id := c.query.Get("job")
	switch {
	case request.Action == "undo":
		return c.planJob(recovery.Spec{Kind: recovery.Undo, Bucket: c.bucket, Undoes: id}, request.DryRun, time.UTC)
	case request.DryRun:
		return s3err.InvalidArgument.New("Only the action undo has a dry run.")
	case request.Action == "resume":
		return c.startJob(id, request.Destroy, time.UTC)
	case request.Action == "pause":
		job, err = c.store.Jobs.Pause(c.ctx(), c.actor, c.bucket, id)
	case request.Action == "cancel":
		job, err = c.store.Jobs.Cancel(c.ctx(), c.actor, c.bucket, id)
	default:
		return s3err.InvalidArgument.New("The action must be pause, resume, cancel or undo.")
	}
	return c.sendJob(job, time.UTC, err)
}
