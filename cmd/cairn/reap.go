package main

import (
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/dustin/go-humanize"

	"cairn/storage"
	"cairn/storage/accounts"
)

type reapCommand struct {
	Reporting  `embed:""`
	Confirming `embed:""`

	Bucket string         `placeholder:"NAME" type:"name" help:"Reap only this bucket."`
	MinAge *time.Duration `placeholder:"TIME" help:"Leave markers younger than this, in place of each bucket's own minimum age."`
}

type reapReport struct {
	Reaped int64 `json:"reaped"`
}

func (c reapCommand) Run(ctx context.Context, location Location) error {
	options := storage.ReapOptions{Bucket: c.Bucket, MinAge: c.MinAge}
	return location.withExistingSite(ctx, func(s *site) error {
		if !c.Yes || c.DryRun {
			preview, err := s.store.PreviewReaping(ctx, accounts.Operator, options, 0)
			if err != nil {
				return err
			}
			if c.DryRun || preview.Markers == 0 {
				return c.report(preview, describeReaping(preview))
			}
			if err := c.confirm(ctx, describeReaping(preview)); err != nil {
				return err
			}
		}
		reaped, err := s.store.Reap(ctx, accounts.Operator, options)
		if err != nil {
			return err
		}
		return c.report(reapReport{reaped}, fmt.Sprintf("Markers reaped: %s.\n", humanize.Comma(reaped)))
	})
}

func describeReaping(preview storage.ReapPreview) string {
	var text strings.Builder
	for _, bucket := range preview.Buckets {
		fmt.Fprintf(&text, "%s: %s buried, %s lone\n", bucket.Name, humanize.Comma(bucket.Buried), humanize.Comma(bucket.Lone))
	}
	fmt.Fprintf(&text, "Markers to reap: %s. No file appears or disappears.\n", humanize.Comma(preview.Markers))
	return text.String()
}
