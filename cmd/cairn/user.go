package main

import (
	"context"
	"fmt"

	"cairn/storage/accounts"
)

type userCommands struct {
	Add        userAddCommand        `cmd:"" help:"Add a user."`
	List       userListCommand       `cmd:"" help:"List users."`
	Edit       userEditCommand       `cmd:"" help:"Change a user's name or e-mail address, or whether they are an admin."`
	Password   userPasswordCommand   `cmd:"" help:"Set a user's password from standard input, and sign them out."`
	TOTP       userTOTPCommand       `cmd:"" help:"Enrol a new second factor, in place of any that the user has."`
	Link       userLinkCommand       `cmd:"" help:"Let a person at the identity provider sign in as a user."`
	Unlink     userUnlinkCommand     `cmd:"" help:"Remove a user's links to identity providers, and sign them out."`
	Identities userIdentitiesCommand `cmd:"" help:"Show a user's links to identity providers."`
	Disable    userDisableCommand    `cmd:"" help:"Stop a user's sign-ins, keys and share links."`
	Enable     userEnableCommand     `cmd:"" help:"Let a disabled user in again."`
	Remove     userRemoveCommand     `cmd:"" help:"Remove a user who owns no bucket."`
	Key        userKeyCommands       `cmd:"" help:"Manage a user's access keys."`
}

// NamedUser holds what every command about one user takes.
type NamedUser struct {
	Reporting `embed:""`

	User string `arg:"" help:"The user's name or e-mail address."`
}

func (n NamedUser) withUser(ctx context.Context, location Location, use func(*site, accounts.User) error) error {
	return location.withExistingSite(ctx, func(s *site) error {
		user, err := findUser(ctx, s, n.User)
		if err != nil {
			return err
		}
		return use(s, user)
	})
}

func findUser(ctx context.Context, s *site, login string) (accounts.User, error) {
	user, err := s.accounts.FindUser(ctx, login)
	if err != nil {
		return user, fmt.Errorf("%q: %w", login, err)
	}
	return user, nil
}

type reportedUser struct {
	ID           string `json:"id"`
	Name         string `json:"name"`
	Email        string `json:"email"`
	Admin        bool   `json:"admin"`
	Disabled     bool   `json:"disabled"`
	SecondFactor bool   `json:"second_factor"`
}

func reportUser(u accounts.User) reportedUser {
	return reportedUser{ID: u.ID, Name: u.Name, Email: u.Email, Admin: u.Admin, Disabled: u.Disabled, SecondFactor: u.HasSecondFactor}
}
