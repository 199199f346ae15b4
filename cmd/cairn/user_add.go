package main

import (
	"context"
	"fmt"

	"cairn/storage/accounts"
)

type userAddCommand struct {
	Reporting `embed:""`

	Name          string `arg:"" help:"Name to sign in with."`
	Email         string `required:"" placeholder:"ADDRESS" help:"E-mail address."`
	Admin         bool   `help:"Make the user an admin."`
	Key           bool   `env:"-" help:"Also make an access key for S3 clients, and print it."`
	PasswordStdin bool   `help:"Read the password from standard input. Without one, the user signs in only through an identity provider."`
}

type addedUser struct {
	reportedUser
	keyPair
}

func (c userAddCommand) Run(ctx context.Context, location Location) (err error) {
	wanted := accounts.NewUser{Name: c.Name, Email: c.Email, Admin: c.Admin}
	if c.PasswordStdin {
		if wanted.Password, err = readSecret(ctx, "password"); err != nil {
			return err
		}
	}
	return location.withSite(ctx, func(s *site) error {
		user, err := s.accounts.AddUser(ctx, accounts.Operator, wanted)
		if err != nil {
			return err
		}
		text := fmt.Sprintf("Added %s <%s>.\n", user.Name, user.Email)
		if wanted.Password == "" {
			text += "This user has no password, and so can sign in to the console only through an identity provider.\n"
		}
		added := addedUser{reportedUser: reportUser(user)}
		if c.Key {
			if added.keyPair, err = makeKey(ctx, s, user, accounts.NewAccessKey{}); err != nil {
				return fmt.Errorf("added %s, but without a key (try cairn user key add): %w", user.Name, err)
			}
			text += added.describe()
		}
		return c.report(added, text)
	})
}
