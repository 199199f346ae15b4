package s3

import (
	"net/http"
	"time"

	"cairn/handlers/s3/s3err"
	"cairn/handlers/scripting"
	"cairn/storage/jobs"
	"cairn/storage/paging"
	"cairn/storage/recovery"
)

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
