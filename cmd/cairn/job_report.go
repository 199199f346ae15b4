package main

import (
	"context"
	"encoding/json"
	"os"

	"cairn/handlers/scripting"
	"cairn/storage/accounts"
	"cairn/storage/jobs"
	"cairn/storage/paging"
	"cairn/storage/recovery"
)

type jobReportCommand struct {
	NamedJob `embed:""`

	Outcome recovery.Outcome `placeholder:"NAME" help:"Only files with this outcome, such as skipped, lost, public or reinstate."`
}

// Validate is called by kong.
func (c jobReportCommand) Validate() error { return scripting.CheckOutcome(c.Outcome) }

// Run streams the report, since a job can have millions of files. With --json, each file is one line.
func (c jobReportCommand) Run(ctx context.Context, location Location) error {
	return c.withJob(ctx, location, func(r jobRunner, job *recovery.Job) error {
		query := jobs.ItemQuery{Bucket: job.Bucket, Job: job.ID, Outcome: c.Outcome, Limit: paging.Max}
		if c.JSON {
			lines := json.NewEncoder(os.Stdout)
			return scripting.EachItem(ctx, r.store, accounts.Operator, query, func(item scripting.Item) error { return lines.Encode(item) })
		}
		return scripting.WriteCSV(ctx, os.Stdout, r.store, accounts.Operator, query)
	})
}
