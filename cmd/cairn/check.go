package main

import (
	"context"
	"fmt"
	"strings"

	"github.com/dustin/go-humanize"
	"github.com/dustin/go-humanize/english"

	"cairn/storage"
)

type checkCommand struct {
	Reporting `embed:""`

	Deep   bool `help:"Also re-read every stored byte."`
	Repair bool `help:"Rebuild what can be derived from the versions, and repair damaged blobs from other sites."`
}

func (c checkCommand) Run(ctx context.Context, location Location) error {
	return location.withExistingSite(ctx, func(s *site) error {
		report, err := s.store.Check(ctx, storage.CheckOptions{Deep: c.Deep, Repair: c.Repair})
		if err != nil {
			return err
		}
		if err := c.report(report, describeCheck(report)); err != nil || len(report.Problems) == 0 {
			return err
		}
		return fmt.Errorf("found %s", english.Plural(len(report.Problems), "problem", ""))
	})
}

func describeCheck(report storage.CheckReport) string {
	var text strings.Builder
	for _, problem := range report.Repaired {
		fmt.Fprintln(&text, "repaired", describeProblem(problem))
	}
	for _, problem := range report.Problems {
		fmt.Fprintln(&text, describeProblem(problem))
	}
	fmt.Fprintf(&text, "Checked %s (%s).\n", english.Plural(int(report.Blobs), "blob", ""), humanize.IBytes(uint64(report.Bytes)))
	if len(report.Problems) == 0 {
		fmt.Fprintln(&text, "The store is sound.")
	}
	return text.String()
}

func describeProblem(problem storage.Problem) string {
	text := problem.Kind + ": "
	if problem.Bucket != "" {
		text += "bucket " + problem.Bucket + ": "
	}
	if problem.Key != "" {
		text += fmt.Sprintf("key %q: ", problem.Key) // Quoted, since it may hold a terminal's control codes.
	}
	return text + problem.Detail
}
