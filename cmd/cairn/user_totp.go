package main

import (
	"context"
	"fmt"
	"strings"

	"cairn/storage/accounts"
)

type userTOTPCommand struct {
	NamedUser `embed:""`

	Remove bool `help:"Remove the user's second factor instead."`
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
			map[string]any{"serial": factor.Serial, "secret": factor.Secret, "url": factor.URL, "recovery_codes": factor.RecoveryCodes},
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
