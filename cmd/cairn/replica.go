package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/dustin/go-humanize"

	"cairn/storage/accounts"
	"cairn/storage/replica"
)

type replicaCommands struct {
	Add          replicaAddCommand       `cmd:"" help:"Link a bucket to one at another site, which becomes its secondary."`
	List         replicaListCommand      `cmd:"" help:"Show each linked bucket's role and links."`
	Reconcile    replicaReconcileCommand `cmd:"" help:"Compare a bucket with its secondaries now, and repair the differences."`
	Remove       replicaRemoveCommand    `cmd:"" help:"Stop sending to a site. Its copy stays."`
	Promote      promoteCommand          `cmd:"" help:"Make this site a bucket's primary."`
	Detach       detachCommand           `cmd:"" help:"Make a bucket an ordinary one again, at this site alone."`
	ForgetFormer forgetFormerCommand     `cmd:"" help:"Stop waiting for a former primary that will not return."`
}

// LinkedBucket holds the argument and flags that every replica command about one bucket takes.
type LinkedBucket struct {
	Reporting `embed:""`

	Local string `arg:"" name:"bucket" type:"name" help:"The bucket at this site."`
}

// change opens the site, calls apply, and reports the bucket's role and links afterwards.
func (b LinkedBucket) change(ctx context.Context, location Location, text string, apply func(*site) error) error {
	return location.withExistingSite(ctx, func(s *site) error { return b.changeAt(ctx, s, text, apply) })
}

func (b LinkedBucket) changeAt(ctx context.Context, s *site, text string, apply func(*site) error) error {
	if err := apply(s); err != nil {
		return err
	}
	status, err := s.store.SitesOf(ctx, accounts.Operator, b.Local)
	if err != nil {
		return err
	}
	return b.report(reportSites(status), text)
}

type replicaAddCommand struct {
	LinkedBucket `embed:""`

	Name        string `arg:"" type:"name" help:"A name for the link, such as the other site's."`
	Endpoint    string `required:"" placeholder:"URL" help:"The other site's S3 address."`
	Bucket      string `required:"" placeholder:"NAME" type:"name" help:"The bucket there: a new or an empty one, or an earlier copy of this one."`
	AccessKey   string `required:"" placeholder:"KEY" type:"name" help:"An admin's access key there."`
	SecretStdin bool   `required:"" help:"Read the key's secret from standard input."`
	Region      string `placeholder:"NAME" help:"The region to sign for. Default: us-east-1."`
	Sync        bool   `help:"Acknowledge a write only once a synchronous secondary has it."`
	Plain       bool   `help:"The other end is any S3 service, which gets the current objects and not the history."`
	HostStyle   bool   `help:"With --plain, call the service at BUCKET.HOST instead of HOST/BUCKET."`
}

func (c replicaAddCommand) Run(ctx context.Context, location Location) error {
	secret, err := readSecret(ctx, "secret key")
	if err != nil {
		return err
	}
	copied := "history"
	if c.Plain {
		copied = "current objects"
	}
	text := fmt.Sprintf("Linked %s to %s at %s. The server copies its %s in the background: see cairn replica list.\n", c.Local, c.Bucket, c.Endpoint, copied)
	return c.change(ctx, location, text, func(s *site) error {
		_, err := s.store.AddLink(ctx, accounts.Operator, replica.NewLink{
			Bucket: c.Local, Name: c.Name, Sync: c.Sync, Plain: c.Plain,
			To: replica.Endpoint{URL: c.Endpoint, Bucket: c.Bucket, Region: c.Region, AccessKey: c.AccessKey, Secret: secret, HostStyle: c.HostStyle},
		})
		return err
	})
}

type replicaReconcileCommand struct {
	LinkedBucket `embed:""`

	Name string `arg:"" optional:"" type:"name" help:"Only this link."`
}

type reconcileReport struct {
	Repaired int64 `json:"repaired"`
}

// Run reports the repairs even if one link has failed, since other links may have made some.
func (c replicaReconcileCommand) Run(ctx context.Context, location Location) error {
	return location.withExistingSite(ctx, func(s *site) error {
		repaired, err := s.store.Reconcile(ctx, accounts.Operator, c.Local, c.Name)
		if err != nil && repaired == 0 {
			return err
		}
		return errors.Join(err, c.report(reconcileReport{repaired}, fmt.Sprintf("Repairs: %s.\n", humanize.Comma(repaired))))
	})
}

type replicaRemoveCommand struct {
	LinkedBucket `embed:""`

	Name string `arg:"" type:"name" help:"The link's name."`
}

func (c replicaRemoveCommand) Run(ctx context.Context, location Location) error {
	text := "Removed the link " + c.Name + ". The other site keeps its copy, and gets no more changes.\n"
	return c.change(ctx, location, text, func(s *site) error { return s.store.RemoveLink(ctx, accounts.Operator, c.Local, c.Name) })
}
