package main

import (
	"context"
	"time"

	"github.com/dustin/go-humanize"

	"cairn/handlers/scripting"
	"cairn/storage/accounts"
	"cairn/storage/paging"
)

type jobListCommand struct {
	Reporting `embed:""`

	Bucket string `arg:"" type:"name" help:"The bucket's name."`
}

type jobList struct {
	Jobs []scripting.Report `json:"jobs"`
}

func (c jobListCommand) Run(ctx context.Context, location Location) error {
	return location.withExistingSite(ctx, func(s *site) error {
		listed, rows := []scripting.Report{}, [][]string{{"JOB", "STARTED", "USER", "STATE", "CHANGED", "SKIPPED", "IN"}}
		for after, more := "", true; more; more = after != "" {
			page, err := s.store.Jobs.List(ctx, accounts.Operator, c.Bucket, after, paging.Max)
			if err != nil {
				return err
			}
			for _, job := range page.Items {
				r := scripting.NewReport(&job, time.Local)
				listed = append(listed, r)
				rows = append(rows, []string{
					r.Job, r.Started.Format(timeInTables), r.User, string(r.State), humanize.Comma(r.Changed), humanize.Comma(r.Skipped), describeScope(&job),
				})
			}
			after = page.Next
		}
		return c.report(jobList{listed}, inColumns(rows))
	})
}
