package main

import (
	"context"
	"fmt"

	"cairn/storage"
	"cairn/storage/accounts"
)

// RoleChange holds the argument and flags of the commands that change a bucket's role, and so ask first.
type RoleChange struct {
	LinkedBucket `embed:""`
	Confirming   `embed:""`
}

// askFirst shows what plan returns and asks for confirmation. It then calls apply, and prints text.
func (r RoleChange) askFirst(ctx context.Context, location Location, text string, plan func(storage.SiteStatus) (string, error), apply func(*site) error) error {
	return location.withExistingSite(ctx, func(s *site) error {
		status, err := s.store.SitesOf(ctx, accounts.Operator, r.Local)
		if err != nil {
			return err
		}
		if status.Replication == nil {
			return fmt.Errorf("the bucket %s is not linked to another site", r.Local)
		}
		planned, err := plan(status)
		if err != nil {
			return err
		}
		if r.DryRun {
			return r.report(reportSites(status), planned)
		}
		if err := r.confirm(ctx, planned); err != nil {
			return err
		}
		return r.changeAt(ctx, s, text, apply)
	})
}

type promoteCommand struct {
	RoleChange `embed:""`
}

func (c promoteCommand) Run(ctx context.Context, location Location) error {
	text := "This site is now the primary of " + c.Local + ". Next, add links from here to the other sites, the old primary included.\n"
	return c.askFirst(ctx, location, text, planPromotion, func(s *site) error {
		_, err := s.store.Promote(ctx, accounts.Operator, c.Local)
		return err
	})
}

func planPromotion(status storage.SiteStatus) (string, error) {
	sites := status.Replication
	if !sites.Secondary {
		return "", fmt.Errorf("%s is the primary already", status.Name)
	}
	return fmt.Sprintf("This site becomes the primary of %s, in epoch %d, and takes writes.\n"+
		"The present primary, %s, steps down when it next reaches this site.\n"+
		"What it has not yet sent is missing here until then.\n", status.Name, sites.Term.Epoch()+1, sites.PrimaryName()), nil
}

type detachCommand struct {
	RoleChange `embed:""`
}

func (c detachCommand) Run(ctx context.Context, location Location) error {
	return c.askFirst(ctx, location, "Detached "+c.Local+". It is an ordinary bucket now.\n", planDetaching, func(s *site) error {
		return s.store.Detach(ctx, accounts.Operator, c.Local)
	})
}

func planDetaching(status storage.SiteStatus) (string, error) {
	plan := status.Name + " keeps its files and takes writes, at this site alone. It can never rejoin the other sites.\n"
	for _, link := range status.Links {
		plan += fmt.Sprintf("The link %s is removed. Changes that it will never send: %d.\n", link.Name, link.Unsent.Changes)
	}
	return plan, nil
}

type forgetFormerCommand struct {
	LinkedBucket `embed:""`
}

func (c forgetFormerCommand) Run(ctx context.Context, location Location) error {
	return c.change(ctx, location, c.Local+" no longer waits for a former primary.\n", func(s *site) error {
		return s.store.ForgetFormerPrimary(ctx, accounts.Operator, c.Local)
	})
}
