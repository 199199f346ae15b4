package main

import (
	"context"

	"cairn/storage/access"
	"cairn/storage/accounts"
)

type userListCommand struct {
	Reporting `embed:""`
}

type userList struct {
	Users []reportedUser `json:"users"`
}

func (c userListCommand) Run(ctx context.Context, location Location) error {
	return location.withExistingSite(ctx, func(s *site) error { return c.reportUsers(ctx, s, accounts.Query{}) })
}

func (r Reporting) reportUsers(ctx context.Context, s *site, query accounts.Query) error {
	users, err := allPages(ctx, s.accounts.Users, query)
	if err != nil {
		return err
	}
	yesNo := map[bool]string{true: "yes", false: "no"}
	listed, rows := []reportedUser{}, [][]string{{"NAME", "E-MAIL", "ADMIN", "DISABLED", "SECOND FACTOR"}}
	for _, user := range users {
		listed = append(listed, reportUser(user))
		rows = append(rows, []string{user.Name, user.Email, yesNo[user.Admin], yesNo[user.Disabled], yesNo[user.HasSecondFactor]})
	}
	return r.report(userList{listed}, inColumns(rows))
}

func allPages[T any](ctx context.Context, list func(context.Context, access.Actor, accounts.Query) ([]T, string, error), query accounts.Query) (all []T, err error) {
	for {
		page, next, err := list(ctx, accounts.Operator, query)
		all = append(all, page...)
		if err != nil || next == "" {
			return all, err
		}
		query.After = next
	}
}
