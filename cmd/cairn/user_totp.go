package main

import (
	"context"
	"fmt"
	"strings"

	"cairn/storage/accounts"
)

type userTOTPCommand struct {
	NamedUser `embed:""`

	Remove bool `env:"-" help:"Remove the user's second factor instead."`
}

type issuedFactor struct {
	Serial        string   `json:"serial"`
	Secret        string   `json:"secret"`
	URL           string   `json:"url"`
	RecoveryCodes []string `json:"recovery_codes"`
}

func (c userTOTPCommand) Run(ctx context.Context, location Location) error {
	return c.withUser(ctx, location, func(s *site, user accounts.User) error {
		if c.Remove {
			return c.remove(ctx, s, user)
		}
		factor, err := s.accounts.IssueSecondFactor(ctx, accounts.Operator, user.ID)
		if err != nil {
			return err
		}
		return c.report(
			issuedFactor{Serial: factor.Serial, Secret: factor.Secret, URL: factor.URL, RecoveryCodes: factor.RecoveryCodes},
			fmt.Sprintf("Serial: %s\nSecret: %s\nURL:    %s\nRecovery codes:\n  %s\nKeep the secret and the codes now: they are not shown again.\n",
				factor.Serial, factor.Secret, factor.URL, strings.Join(factor.RecoveryCodes, "\n  ")))
	})
}

func (c userTOTPCommand) remove(ctx context.Context, s *site, user accounts.User) error {
	if err := s.accounts.ResetSecondFactor(ctx, accounts.Operator, user.ID); err != nil {
		return err
	}
	user.HasSecondFactor = false
	return c.report(reportUser(user), user.Name+" has no second factor.\n")
}
