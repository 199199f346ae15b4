package main

import (
	"context"
	"time"

	"cairn/storage/access"
	"cairn/storage/accounts"
)

type keyListCommand struct {
	NamedUser `embed:""`
}

type keyList struct {
	Keys []listedKey `json:"keys"`
}

type listedKey struct {
	ID         string        `json:"access_key"`
	Label      string        `json:"label"`
	Limits     access.Limits `json:"limits"`
	Disabled   bool          `json:"disabled"`
	CreatedAt  time.Time     `json:"created"`
	ExpiresAt  *time.Time    `json:"expires"`
	LastUsedAt *time.Time    `json:"last_used"`
	Unreadable bool          `json:"unreadable"`
}

func (c keyListCommand) Run(ctx context.Context, location Location) error {
	return c.withUser(ctx, location, func(s *site, user accounts.User) error {
		keys, err := s.accounts.AccessKeys(ctx, user.ID)
		if err != nil {
			return err
		}
		listed := make([]listedKey, len(keys))
		for i, k := range keys {
			listed[i] = listedKey{k.ID, k.Label, k.Limits, k.Disabled, k.CreatedAt, k.ExpiresAt, k.LastUsedAt, k.Unreadable}
		}
		return c.report(keyList{listed}, describeKeys(keys))
	})
}

func describeKeys(keys []accounts.AccessKey) string {
	if len(keys) == 0 {
		return "No access keys. Make one with cairn user key add.\n"
	}
	rows := [][]string{{"ACCESS KEY", "CREATED", "LAST USED", "STATE", "RIGHTS", "LABEL"}}
	for _, key := range keys {
		used := "never"
		if key.LastUsedAt != nil {
			used = key.LastUsedAt.Local().Format(time.DateTime)
		}
		rows = append(rows, []string{key.ID, key.CreatedAt.Local().Format(time.DateTime), used, keyState(key), key.Scope(), key.Label})
	}
	return inColumns(rows)
}

func keyState(key accounts.AccessKey) string {
	switch {
	case key.Unreadable:
		return "unusable: secret.key changed"
	case key.Expired(time.Now()):
		return "expired"
	case key.Disabled:
		return "disabled"
	case key.ExpiresAt != nil:
		return "works until " + key.ExpiresAt.Local().Format(time.DateTime)
	}
	return "works"
}
