package main

import (
	"context"
	"fmt"
	"strings"
	"time"

	"cairn/storage/access"
	"cairn/storage/accounts"
)

type userKeyCommands struct {
	Add     keyAddCommand     `cmd:"" help:"Make an access key and print its secret, once."`
	List    keyListCommand    `cmd:"" help:"List a user's access keys."`
	Disable keyDisableCommand `cmd:"" help:"Stop an access key until it is enabled again."`
	Enable  keyEnableCommand  `cmd:"" help:"Let a disabled access key work again."`
	Revoke  keyRevokeCommand  `cmd:"" help:"Revoke an access key. It stops working within a second."`
}

type keyPair struct {
	AccessKey string `json:"access_key,omitempty"`
	SecretKey string `json:"secret_key,omitempty"`
}

func makeKey(ctx context.Context, s *site, user accounts.User, wanted accounts.NewAccessKey) (keyPair, error) {
	key, err := s.accounts.CreateAccessKey(ctx, accounts.Operator, user.ID, wanted)
	return keyPair{AccessKey: key.KeyID, SecretKey: key.Secret}, err
}

func (k keyPair) describe() string {
	return fmt.Sprintf("Access key: %s\nSecret key: %s\nKeep the secret now: it is not shown again.\n", k.AccessKey, k.SecretKey)
}

type keyAddCommand struct {
	NamedUser `embed:""`

	Label string `placeholder:"TEXT" help:"What the key is for."`
	// The value is not split at commas, so that an empty one is refused and not taken to mean all buckets.
	Bucket        []string       `sep:"none" placeholder:"NAME" help:"Limit the key to this bucket. Repeat it for more."`
	ReadOnly      bool           `help:"Let the key only list and download."`
	CannotDestroy bool           `help:"Let the key write and hide, but not purge or change settings or access. An expiry rule that the owner saved still applies to what it hides."`
	ExpiresIn     *time.Duration `placeholder:"TIME" help:"Stop the key after this long, such as 90d."`
}

func (c keyAddCommand) Run(ctx context.Context, location Location) error {
	return c.withUser(ctx, location, func(s *site, user accounts.User) error {
		for i, name := range c.Bucket {
			c.Bucket[i] = strings.TrimSpace(name)
		}
		wanted := accounts.NewAccessKey{Label: c.Label, Limits: access.Limits{Buckets: c.Bucket, ReadOnly: c.ReadOnly, CannotDestroy: c.CannotDestroy}}
		if c.ExpiresIn != nil {
			wanted.ExpiresAt = time.Now().Add(*c.ExpiresIn)
		}
		key, err := makeKey(ctx, s, user, wanted)
		if err != nil {
			return err
		}
		return c.report(key, key.describe())
	})
}

// NamedKey names one of a user's keys.
type NamedKey struct {
	NamedUser `embed:""`

	AccessKey string `arg:"" type:"name" help:"The access key, as listed."`
}

type changedKey struct {
	AccessKey string `json:"access_key"`
	State     string `json:"state"`
}

// change runs apply if the key is that user's, and reports its new state.
func (n NamedKey) change(ctx context.Context, location Location, state string, apply func(*accounts.Service) error) error {
	return n.withUser(ctx, location, func(s *site, user accounts.User) error {
		if _, err := s.accounts.KeyFor(ctx, access.Actor{UserID: user.ID}, n.AccessKey); err != nil {
			return err
		}
		if err := apply(s.accounts); err != nil {
			return err
		}
		return n.report(changedKey{n.AccessKey, state}, n.AccessKey+" is "+state+".\n")
	})
}

type keyRevokeCommand struct {
	NamedKey `embed:""`
}

func (c keyRevokeCommand) Run(ctx context.Context, location Location) error {
	return c.change(ctx, location, "revoked", func(s *accounts.Service) error { return s.RevokeAccessKey(ctx, accounts.Operator, c.AccessKey) })
}

type keyDisableCommand struct {
	NamedKey `embed:""`
}

func (c keyDisableCommand) Run(ctx context.Context, location Location) error {
	return c.change(ctx, location, "disabled", func(s *accounts.Service) error { return s.SetKeyDisabled(ctx, accounts.Operator, c.AccessKey, true) })
}

type keyEnableCommand struct {
	NamedKey `embed:""`
}

func (c keyEnableCommand) Run(ctx context.Context, location Location) error {
	return c.change(ctx, location, "enabled", func(s *accounts.Service) error { return s.SetKeyDisabled(ctx, accounts.Operator, c.AccessKey, false) })
}
