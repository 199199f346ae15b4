package main

import (
	"context"
	"fmt"

	"cairn/storage/accounts"
)

type groupMembersCommand struct {
	NamedGroup `embed:""`
}

func (c groupMembersCommand) Run(ctx context.Context, location Location) error {
	return c.withGroup(ctx, location, func(s *site, group accounts.Group) error {
		return c.reportUsers(ctx, s, accounts.Query{Group: group.ID})
	})
}

// Membership names a group and a user.
type Membership struct {
	NamedGroup `embed:""`

	User string `arg:"" help:"The user's name or e-mail address."`
}

type reportedMembership struct {
	Group  string `json:"group"`
	User   string `json:"user"`
	Member bool   `json:"member"`
}

func (m Membership) set(ctx context.Context, location Location, member bool, format string) error {
	return m.withGroup(ctx, location, func(s *site, group accounts.Group) error {
		user, err := findUser(ctx, s, m.User)
		if err != nil {
			return err
		}
		if err := s.accounts.SetMember(ctx, accounts.Operator, group.ID, user.ID, member); err != nil {
			return err
		}
		return m.report(reportedMembership{group.Name, user.Name, member}, fmt.Sprintf(format, user.Name, group.Name))
	})
}

type addMemberCommand struct {
	Membership `embed:""`
}

func (c addMemberCommand) Run(ctx context.Context, location Location) error {
	return c.set(ctx, location, true, "%s is in %s.\n")
}

type removeMemberCommand struct {
	Membership `embed:""`
}

func (c removeMemberCommand) Run(ctx context.Context, location Location) error {
	return c.set(ctx, location, false, "%s is out of %s.\n")
}
