package main

import (
	"context"
	"errors"

	"cairn/storage/accounts"
)

// userEditCommand reads no environment variables, so that those set for `user add` cannot change another user.
type userEditCommand struct {
	NamedUser `embed:""`

	Name  *string `env:"-" placeholder:"NAME" help:"New name."`
	Email *string `env:"-" placeholder:"ADDRESS" help:"New e-mail address."`
	Admin *bool   `env:"-" negatable:"" help:"Make the user an admin, or not."`
}

// Validate is called by kong.
func (c userEditCommand) Validate() error {
	if c.Name == nil && c.Email == nil && c.Admin == nil {
		return errors.New("say what to change: --name, --email, --admin or --no-admin")
	}
	return nil
}

func (c userEditCommand) Run(ctx context.Context, location Location) error {
	return c.edit(ctx, location, "Changed", accounts.UserEdit{Name: c.Name, Email: c.Email, Admin: c.Admin})
}

func (n NamedUser) edit(ctx context.Context, location Location, verb string, edit accounts.UserEdit) error {
	return n.withUser(ctx, location, func(s *site, user accounts.User) error {
		user, err := s.accounts.EditUser(ctx, accounts.Operator, user.ID, edit)
		if err != nil {
			return err
		}
		return n.report(reportUser(user), verb+" "+user.Name+".\n")
	})
}

type userDisableCommand struct {
	NamedUser `embed:""`
}

func (c userDisableCommand) Run(ctx context.Context, location Location) error {
	return c.edit(ctx, location, "Disabled", accounts.UserEdit{Disabled: new(true)})
}

type userEnableCommand struct {
	NamedUser `embed:""`
}

func (c userEnableCommand) Run(ctx context.Context, location Location) error {
	return c.edit(ctx, location, "Enabled", accounts.UserEdit{Disabled: new(false)})
}

type userRemoveCommand struct {
	NamedUser `embed:""`
}

func (c userRemoveCommand) Run(ctx context.Context, location Location) error {
	return c.withUser(ctx, location, func(s *site, user accounts.User) error {
		if err := s.accounts.RemoveUser(ctx, accounts.Operator, user.ID); err != nil {
			return err
		}
		return c.report(removal{user.Name}, "Removed "+user.Name+".\n")
	})
}

type userPasswordCommand struct {
	NamedUser `embed:""`
}

func (c userPasswordCommand) Run(ctx context.Context, location Location) error {
	password, err := readSecret(ctx, "new password")
	if err != nil {
		return err
	}
	return c.withUser(ctx, location, func(s *site, user accounts.User) error {
		if err := s.accounts.ResetPassword(ctx, accounts.Operator, user.ID, password); err != nil {
			return err
		}
		return c.report(reportUser(user), "Set the password of "+user.Name+", who is signed out everywhere.\n")
	})
}
