package main

import (
	"context"
	"fmt"
	"strings"
	"text/tabwriter"
	"time"

	"cairn/storage/accounts"
)

type userKeyCommands struct {
	Add    keyAddCommand    `cmd:"" help:"Make an access key and print its secret, once."`
	List   keyListCommand   `cmd:"" help:"List a user's access keys."`
	Revoke keyRevokeCommand `cmd:"" help:"Revoke an access key. It stops working within a second."`
}

// KeyHolder holds what every key command takes.
type KeyHolder struct {
	Reporting `embed:""`

	User string `arg:"" help:"The user's name or e-mail address."`
}

func (h KeyHolder) withUser(ctx context.Context, location Location, use func(*site, accounts.User) error) error {
	return location.withExistingSite(ctx, func(s *site) error {
		user, err := s.accounts.FindUser(ctx, h.User)
		if err != nil {
			return fmt.Errorf("%q: %w", h.User, err)
		}
		return use(s, user)
	})
}

type keyPair struct {
	AccessKey string `json:"access_key,omitempty"`
	SecretKey string `json:"secret_key,omitempty"`
}

func makeKey(ctx context.Context, s *site, user accounts.User, label string) (keyPair, error) {
	key, err := s.accounts.CreateAccessKey(ctx, accounts.Operator, user.ID, accounts.NewAccessKey{Label: label})
	return keyPair{AccessKey: key.KeyID, SecretKey: key.Secret}, err
}

func (k keyPair) describe() string {
	return fmt.Sprintf("Access key: %s\nSecret key: %s\nKeep the secret now: it is not shown again.\n", k.AccessKey, k.SecretKey)
}

type keyAddCommand struct {
	KeyHolder `embed:""`

	Label string `placeholder:"TEXT" help:"What the key is for."`
}

func (c keyAddCommand) Run(ctx context.Context, location Location) error {
	return c.withUser(ctx, location, func(s *site, user accounts.User) error {
		key, err := makeKey(ctx, s, user, c.Label)
		if err != nil {
			return err
		}
		return c.report(key, key.describe())
	})
}

type keyListCommand struct {
	KeyHolder `embed:""`
}

type listedKey struct {
	ID         string     `json:"access_key"`
	Label      string     `json:"label"`
	CreatedAt  time.Time  `json:"created"`
	LastUsedAt *time.Time `json:"last_used"`
	Unreadable bool       `json:"unreadable"`
}

func (c keyListCommand) Run(ctx context.Context, location Location) error {
	return c.withUser(ctx, location, func(s *site, user accounts.User) error {
		keys, err := s.accounts.AccessKeys(ctx, user.ID)
		if err != nil {
			return err
		}
		listed := make([]listedKey, len(keys))
		for i, key := range keys {
			listed[i] = listedKey{key.ID, key.Label, key.CreatedAt, key.LastUsedAt, key.Unreadable}
		}
		return c.report(map[string]any{"keys": listed}, describeKeys(keys))
	})
}

func describeKeys(keys []accounts.AccessKey) string {
	if len(keys) == 0 {
		return "No access keys. Make one with cairn user key add.\n"
	}
	var text strings.Builder
	table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "ACCESS KEY\tCREATED\tLAST USED\tLABEL")
	for _, key := range keys {
		used := "never"
		if key.Unreadable {
			used = "unusable: secret.key changed"
		} else if key.LastUsedAt != nil {
			used = key.LastUsedAt.Local().Format(time.DateTime)
		}
		fmt.Fprintf(table, "%s\t%s\t%s\t%s\n", key.ID, key.CreatedAt.Local().Format(time.DateTime), used, key.Label)
	}
	_ = table.Flush() // A strings.Builder cannot fail.
	return text.String()
}

type keyRevokeCommand struct {
	KeyHolder `embed:""`

	AccessKey string `arg:"" help:"The access key, as listed."`
}

func (c keyRevokeCommand) Run(ctx context.Context, location Location) error {
	return c.withUser(ctx, location, func(s *site, user accounts.User) error {
		if key, err := s.accounts.KeyByID(ctx, c.AccessKey); err == nil && key.UserID != user.ID {
			return accounts.ErrNoSuchAccessKey
		}
		if err := s.accounts.RevokeAccessKey(ctx, accounts.Operator, c.AccessKey); err != nil {
			return err
		}
		return c.report(map[string]string{"revoked": c.AccessKey}, "Revoked "+c.AccessKey+".\n")
	})
}
