package main

import (
	"context"
	"fmt"
	"strconv"

	"cairn/storage/accounts"
)

type groupCommands struct {
	Add          groupAddCommand     `cmd:"" help:"Add a group."`
	List         groupListCommand    `cmd:"" help:"List groups."`
	Rename       groupRenameCommand  `cmd:"" help:"Rename a group. Its grants stay."`
	Remove       groupRemoveCommand  `cmd:"" help:"Remove a group, and so void its grants."`
	Members      groupMembersCommand `cmd:"" help:"List a group's members."`
	AddMember    addMemberCommand    `cmd:"" help:"Put a user into a group."`
	RemoveMember removeMemberCommand `cmd:"" help:"Take a user out of a group."`
}

// NamedGroup holds what every command about one group takes.
type NamedGroup struct {
	Reporting `embed:""`

	Group string `arg:"" help:"The group's name."`
}

func (n NamedGroup) withGroup(ctx context.Context, location Location, use func(*site, accounts.Group) error) error {
	return location.withExistingSite(ctx, func(s *site) error {
		group, err := s.accounts.FindGroup(ctx, n.Group)
		if err != nil {
			return fmt.Errorf("%q: %w", n.Group, err)
		}
		return use(s, group)
	})
}

type reportedGroup struct {
	ID      string `json:"id"`
	Name    string `json:"name"`
	Members int    `json:"members"`
}

type groupAddCommand struct {
	NamedGroup `embed:""`
}

func (c groupAddCommand) Run(ctx context.Context, location Location) error {
	return location.withExistingSite(ctx, func(s *site) error {
		group, err := s.accounts.AddGroup(ctx, accounts.Operator, c.Group)
		if err != nil {
			return err
		}
		return c.report(reportedGroup(group), "Added the group "+group.Name+".\n")
	})
}

type groupListCommand struct {
	Reporting `embed:""`
}

type groupList struct {
	Groups []reportedGroup `json:"groups"`
}

func (c groupListCommand) Run(ctx context.Context, location Location) error {
	return location.withExistingSite(ctx, func(s *site) error {
		groups, err := allPages(ctx, s.accounts.Groups, accounts.Query{})
		if err != nil {
			return err
		}
		listed, rows := []reportedGroup{}, [][]string{{"NAME", "MEMBERS"}}
		for _, group := range groups {
			listed = append(listed, reportedGroup(group))
			rows = append(rows, []string{group.Name, strconv.Itoa(group.Members)})
		}
		return c.report(groupList{listed}, inColumns(rows))
	})
}

type groupRenameCommand struct {
	NamedGroup `embed:""`

	NewName string `arg:"" help:"Its new name."`
}

func (c groupRenameCommand) Run(ctx context.Context, location Location) error {
	return c.withGroup(ctx, location, func(s *site, group accounts.Group) error {
		if err := s.accounts.RenameGroup(ctx, accounts.Operator, group.ID, c.NewName); err != nil {
			return err
		}
		return c.report(reportedGroup{ID: group.ID, Name: c.NewName, Members: group.Members}, "Renamed "+group.Name+" to "+c.NewName+".\n")
	})
}

type groupRemoveCommand struct {
	NamedGroup `embed:""`
}

func (c groupRemoveCommand) Run(ctx context.Context, location Location) error {
	return c.withGroup(ctx, location, func(s *site, group accounts.Group) error {
		if err := s.accounts.RemoveGroup(ctx, accounts.Operator, group.ID); err != nil {
			return err
		}
		return c.report(removal{group.Name}, "Removed the group "+group.Name+".\n")
	})
}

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
