package main

import (
	"context"
	"encoding/json"
	"os"
	"strconv"

	"cairn/handlers/safecsv"
	"cairn/handlers/scripting"
	"cairn/storage"
	"cairn/storage/accounts"
	"cairn/storage/recovery"
)

type jobReportCommand struct {
	NamedJob `embed:""`

	Outcome recovery.Outcome `placeholder:"NAME" help:"Only files with this outcome, such as skipped, lost or public."`
}

// Validate is called by kong.
func (c jobReportCommand) Validate() error { return scripting.CheckOutcome(c.Outcome) }

// Run streams, since a job can have millions of files. In JSON each is a line of its own.
func (c jobReportCommand) Run(ctx context.Context, location Location) error {
	return c.withJob(ctx, location, func(r jobRunner, job *recovery.Job) error {
		query := storage.JobItemQuery{Bucket: job.Bucket, Job: job.ID, Outcome: c.Outcome, Limit: storage.MaxPage}
		if c.JSON {
			lines := json.NewEncoder(os.Stdout)
			return r.eachItem(ctx, query, func(item scripting.Item) error { return lines.Encode(item) })
		}
		out := safecsv.NewWriter(os.Stdout, "key", "size", "outcome", "done", "public", "reason")
		err := r.eachItem(ctx, query, func(i scripting.Item) error {
			return out.Write(i.Key, strconv.FormatInt(i.Size, 10), string(i.Outcome), strconv.FormatBool(i.Done), strconv.FormatBool(i.Public), i.Reason)
		})
		if err != nil {
			return err
		}
		return out.Flush()
	})
}

func (r jobRunner) eachItem(ctx context.Context, query storage.JobItemQuery, use func(scripting.Item) error) error {
	for {
		page, err := r.store.JobItems(ctx, accounts.Operator, query)
		if err != nil {
			return err
		}
		for _, item := range scripting.NewItems(page.Items) {
			if err := use(item); err != nil {
				return err
			}
		}
		if query.After = page.Next; page.Next == "" {
			return nil
		}
	}
}
