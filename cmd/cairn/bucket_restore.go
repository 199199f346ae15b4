package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"strconv"
	"time"

	"cairn/handlers/scripting"
	"cairn/storage"
	"cairn/storage/accounts"
	"cairn/storage/jobs"
	"cairn/storage/recovery"
	"cairn/storage/valid"
)

type bucketRestoreCommand struct {
	Name string `arg:"" type:"name" help:"The name that the bucket had, or its id, which bucket list --deleted shows."`

	As     string  `env:"-" type:"name" placeholder:"NEW" help:"Restore it under this name."`
	Owner  string  `env:"-" type:"name" placeholder:"USER" help:"Give it to this user. Required if its owner's account has been removed."`
	Public bool    `env:"-" help:"Keep the grants to everyone, on the bucket and on its files. Otherwise they are taken away, or the command asks."`
	Since  *string `env:"-" placeholder:"TIME" help:"Bring back what was deleted or removed at or after this time. Default: when the emptying of the bucket began."`
	Zone   *string `env:"-" placeholder:"NAME" help:"Time zone of times without an offset, such as Europe/Paris. Default: this machine's."`

	Reporting  `embed:""`
	Confirming `embed:""`
}

// Validate is called by kong.
func (c bucketRestoreCommand) Validate() error {
	if c.As != "" {
		if err := valid.BucketName(c.As); err != nil {
			return fmt.Errorf("--as: %w", err)
		}
	}
	if _, _, err := c.since(); err != nil {
		return err
	}
	return c.Confirming.Validate()
}

// since reads --since as undelete does. The time is zero if the flag was not given.
func (c bucketRestoreCommand) since() (time.Time, *time.Location, error) {
	zone, err := scripting.Scope{Zone: c.Zone}.Location(time.Local)
	if err != nil {
		return time.Time{}, nil, err
	}
	spec, err := scripting.Undelete{Since: c.Since}.Spec(time.Now(), zone)
	return spec.Since, zone, err
}

func (c bucketRestoreCommand) Run(ctx context.Context, location Location) error {
	since, zone, err := c.since()
	if err != nil {
		return err
	}
	return location.withExistingSite(ctx, func(s *site) error {
		plan, err := c.plan(ctx, s, since, zone)
		if err != nil {
			return err
		}
		if c.DryRun {
			return c.report(plan.report(nil), plan.describe()+plan.describeDryRun())
		}
		if err := plan.obstacle(); err != nil {
			return err
		}
		if err := c.askAbout(ctx, plan); err != nil {
			return err
		}
		return c.restore(ctx, s, plan)
	})
}

// restorePlan is a preview, with what the command was asked.
type restorePlan struct {
	*storage.RestorePreview
	request storage.RestoreRequest
	// owner is the name of whoever will own the bucket. It is empty if their account has been removed.
	owner string
	zone  *time.Location
}

func (c bucketRestoreCommand) plan(ctx context.Context, s *site, since time.Time, zone *time.Location) (*restorePlan, error) {
	deleted, err := findDeletedBucket(ctx, s, c.Name)
	if err != nil {
		return nil, err
	}
	request := storage.RestoreRequest{ID: deleted.ID, Name: cmp.Or(c.As, deleted.Name), Public: c.Public, Since: since}
	if c.Owner != "" {
		user, err := findUser(ctx, s, c.Owner)
		if err != nil {
			return nil, err
		}
		request.Owner = user.ID
	}
	owner, err := ownerName(ctx, s, cmp.Or(request.Owner, deleted.Owner))
	if err != nil {
		return nil, err
	}
	showStatus("Planning…")
	defer showStatus("")
	preview, err := s.store.PreviewRestore(ctx, accounts.Operator, request)
	return &restorePlan{RestorePreview: preview, request: request, owner: owner, zone: zone}, err
}

// obstacle returns why the bucket cannot be restored as it was asked for, or nil.
func (p *restorePlan) obstacle() error {
	switch {
	case p.NameTaken:
		return p.nameTaken()
	case p.owner == "":
		return errors.New("the account of the bucket's owner has been removed: name a new owner with --owner USER")
	}
	return nil
}

func (p *restorePlan) nameTaken() error {
	return fmt.Errorf("another bucket is named %s now: choose a free name with --as NEW", p.request.Name)
}

// askAbout shows the plan and waits for a yes. Whether anything is public again is a question of its own.
func (c bucketRestoreCommand) askAbout(ctx context.Context, plan *restorePlan) error {
	if c.Yes {
		return nil
	}
	fmt.Fprint(os.Stderr, plan.describe())
	if plan.WasPublic && !c.Public {
		plan.request.Public = ask(ctx, "Anyone could open the bucket, or some of its files. Make them public again?")
	}
	return c.confirm(ctx, plan.describePublic())
}

func (c bucketRestoreCommand) restore(ctx context.Context, s *site, plan *restorePlan) error {
	// The runner does the waiting, since it shows progress, and pauses the job at Ctrl-C.
	plan.request.Timeout = time.Millisecond
	showStatus("Restoring…")
	bucket, job, err := s.store.RestoreBucket(ctx, accounts.Operator, plan.request)
	showStatus("")
	switch {
	case isNameTaken(err):
		return plan.nameTaken()
	case bucket == nil:
		return err
	}
	runner := jobRunner{store: s.store, zone: plan.zone}
	if err == nil {
		job, err = runner.runToEnd(ctx, jobs.StartRequest{Bucket: bucket.Name, Job: job.ID})
	}
	if job == nil || job.Started.IsZero() {
		return fmt.Errorf("the bucket is back, but not its files: %w. To get them: cairn undelete %s --soft-deleted", err, bucket.Name)
	}
	text := plan.describeResult() + runner.describeState(job)
	if c.Yes {
		text = plan.describe() + text
	}
	return errors.Join(err, c.report(plan.report(job), text))
}

type bucketRestoreReport struct {
	// Bucket is its name once it is restored, and ID is the one that it has as a deleted bucket.
	Bucket string `json:"bucket"`
	ID     string `json:"id"`
	Owner  string `json:"owner"`
	// DryRun means that the fields below say what would happen.
	DryRun    bool `json:"dry_run"`
	NameTaken bool `json:"name_taken"`
	// Since is left out if the bucket has nothing to bring back.
	Since time.Time `json:"since,omitzero"`
	// Files and Bytes count the files that can be read again, as planned.
	Files              int64 `json:"files"`
	Bytes              int64 `json:"bytes"`
	ReinstatedVersions int64 `json:"reinstated_versions"`
	WasPublic          bool  `json:"was_public"`
	Public             bool  `json:"public"`
	ExpiryRulesOff     int   `json:"expiry_rules_off"`
	// Job is the undelete that brings back the files. A dry run has none.
	Job *scripting.Report `json:"job,omitempty"`
}

// report describes the plan, and the job that carried it out unless that is nil.
func (p *restorePlan) report(job *recovery.Job) bucketRestoreReport {
	planned := cmp.Or(job, p.Job)
	files := planned.Plan[recovery.Undeleted]
	report := bucketRestoreReport{
		Bucket: p.request.Name, ID: strconv.FormatInt(p.Bucket.ID, 10), Owner: p.owner, DryRun: job == nil, NameTaken: p.NameTaken,
		Since: p.since().In(p.zone), Files: files.Files, Bytes: files.Bytes, ReinstatedVersions: planned.Reinstates.Files,
		WasPublic: p.WasPublic, Public: p.WasPublic && p.request.Public, ExpiryRulesOff: p.activeRules(),
	}
	if job != nil {
		report.Job = new(scripting.NewReport(job, p.zone))
	}
	return report
}

func (p *restorePlan) since() time.Time { return cmp.Or(p.Job.EmptiedAt, p.Job.Since) }

// activeRules counts the expiry rules that restoring switches off.
func (p *restorePlan) activeRules() (count int) {
	for _, rule := range p.Bucket.Expiry {
		if !rule.Disabled {
			count++
		}
	}
	return count
}
