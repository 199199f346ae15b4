package main

import (
	"context"

	"cairn/storage/accounts"
)

type userLinkCommand struct {
	NamedUser `embed:""`

	OIDCIssuer string `required:"" placeholder:"URL" type:"name" help:"The provider, as the server is given it."`
	Subject    string `required:"" env:"-" placeholder:"ID" type:"name" help:"The provider's id for the person. A refused sign-in shows it, and logs it."`
}

func (c userLinkCommand) Run(ctx context.Context, location Location) error {
	return c.withUser(ctx, location, func(s *site, user accounts.User) error {
		identity := accounts.Identity{Issuer: c.OIDCIssuer, Subject: c.Subject}
		if err := s.accounts.LinkIdentity(ctx, accounts.Operator, user.ID, identity); err != nil {
			return err
		}
		return c.reportIdentities(ctx, s, user)
	})
}

type userUnlinkCommand struct {
	NamedUser `embed:""`
}

func (c userUnlinkCommand) Run(ctx context.Context, location Location) error {
	return c.withUser(ctx, location, func(s *site, user accounts.User) error {
		if err := s.accounts.UnlinkIdentities(ctx, accounts.Operator, user.ID); err != nil {
			return err
		}
		return c.reportIdentities(ctx, s, user)
	})
}

type userIdentitiesCommand struct {
	NamedUser `embed:""`
}

func (c userIdentitiesCommand) Run(ctx context.Context, location Location) error {
	return c.withUser(ctx, location, func(s *site, user accounts.User) error { return c.reportIdentities(ctx, s, user) })
}

type identityList struct {
	User       string             `json:"user"`
	Identities []reportedIdentity `json:"identities"`
}

type reportedIdentity struct {
	Issuer  string `json:"issuer"`
	Subject string `json:"subject"`
}

func (r Reporting) reportIdentities(ctx context.Context, s *site, user accounts.User) error {
	identities, err := s.accounts.IdentitiesOf(ctx, user.ID)
	if err != nil {
		return err
	}
	list := identityList{User: user.Name, Identities: []reportedIdentity{}}
	if len(identities) == 0 {
		return r.report(list, user.Name+" is not linked to an identity provider.\n")
	}
	var text string
	for _, identity := range identities {
		list.Identities = append(list.Identities, reportedIdentity(identity))
		text += user.Name + " is linked to " + identity.Subject + " at " + identity.Issuer + ".\n"
	}
	return r.report(list, text)
}
