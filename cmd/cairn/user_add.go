package main

import (
	"context"
	"fmt"

	"cairn/storage/accounts"
)

type userCommands struct {
	Add userAddCommand  `cmd:"" help:"Add a user."`
	Key userKeyCommands `cmd:"" help:"Manage a user's access keys."`
}

type userAddCommand struct {
	Reporting `embed:""`

	Name          string `arg:"" help:"Name to sign in with."`
	Email         string `required:"" placeholder:"ADDRESS" help:"E-mail address."`
	Admin         bool   `help:"Make the user an admin."`
	Key           bool   `help:"Also make an access key for S3 clients, and print it."`
	PasswordStdin bool   `help:"Read the password from standard input. A user without one cannot sign in to the console."`
}

type addedUser struct {
	ID    string `json:"id"`
	Name  string `json:"name"`
	Email string `json:"email"`
	Admin bool   `json:"admin"`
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
			text += "This user has no password, and so cannot sign in to the console.\n"
		}
		added := addedUser{ID: user.ID, Name: user.Name, Email: user.Email, Admin: user.Admin}
		if c.Key {
			if added.keyPair, err = makeKey(ctx, s, user, ""); err != nil {
				return fmt.Errorf("added %s, but without a key (try cairn user key add): %w", user.Name, err)
			}
			text += added.describe()
		}
		return c.report(added, text)
	})
}
