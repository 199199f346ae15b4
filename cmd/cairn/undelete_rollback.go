package main

import (
	"context"
	"errors"
	"time"

	"cairn/handlers/scripting"
	"cairn/storage/recovery"
	"cairn/storage/typed"
)

// specReader turns the flags of undelete or of rollback into a job's spec.
type specReader func(now time.Time, zone *time.Location) (recovery.Spec, error)

// Recovering holds what undelete and rollback both take.
type Recovering struct {
	Folder string `arg:"" name:"bucket[/folder]" help:"A bucket, or a folder in one. BUCKET/logs never includes logs-old/."`

	scripting.Scope `embed:""`
	Reporting       `embed:""`
	Confirming      `embed:""`
}

func (r Recovering) spec(read specReader) (spec recovery.Spec, zone *time.Location, err error) {
	bucket, folder, err := typed.Folder(r.Folder)
	if err != nil {
		return spec, nil, err
	}
	if zone, err = r.Location(time.Local); err != nil {
		return spec, nil, err
	}
	spec, err = read(time.Now(), zone)
	spec.Bucket, spec.Folders = bucket, []string{folder}
	return spec, zone, err
}

func (r Recovering) validate(read specReader) error {
	if r.Folder == "" {
		return errors.New("name a bucket, or a folder as BUCKET/FOLDER")
	}
	if r.By != nil && *r.By == "" {
		return errors.New("--by is empty: name a user or an access key")
	}
	if _, _, err := r.spec(read); err != nil {
		return err
	}
	return r.Validate()
}

// run plans and runs the job. It reads the times before it opens the site, because a time such as 2h is relative
// to now, and starting the database can take a while.
func (r Recovering) run(ctx context.Context, location Location, read specReader) error {
	spec, zone, err := r.spec(read)
	if err != nil {
		return err
	}
	return location.withExistingSite(ctx, func(s *site) error {
		if err := r.Narrow(ctx, s.accounts, &spec); err != nil {
			return err
		}
		return jobRunner{Reporting: r.Reporting, store: s.store, zone: zone}.planAndRun(ctx, spec, r.Confirming)
	})
}

type undeleteCommand struct {
	scripting.Undelete `embed:""`
	Recovering         `embed:""`
}

// Validate is called by kong.
func (c undeleteCommand) Validate() error { return c.validate(c.Spec) }

func (c undeleteCommand) Run(ctx context.Context, location Location) error {
	return c.run(ctx, location, c.Spec)
}

type rollbackCommand struct {
	scripting.Rollback `embed:""`
	Recovering         `embed:""`
}

// Validate is called by kong.
func (c rollbackCommand) Validate() error {
	if c.To == "" {
		return errors.New("--to needs the time to return to, such as '2026-12-21 14:05' or 2h")
	}
	return c.validate(c.Spec)
}

func (c rollbackCommand) Run(ctx context.Context, location Location) error {
	return c.run(ctx, location, c.Spec)
}
