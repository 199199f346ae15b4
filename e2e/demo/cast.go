package main

import (
	"crypto/rand"
	"strings"

	"cairn/storage/access"
	"cairn/storage/accounts"
)

// logins are the ways in. They differ at every start.
type logins struct {
	password string
	key      accounts.Credential
}

// cast is the people of the demo, and the programs that hold their keys.
type cast struct {
	logins
	admin, owner, editor, viewer access.Actor
	deploy, shipper              access.Actor
	staff, operations            access.Grantee
}

func newCast(s *script) (c cast) {
	c.password = strings.ToLower(rand.Text()[:12])
	person := func(name, address string) access.Actor {
		user, err := s.accounts.AddUser(s.ctx, accounts.Operator, accounts.NewUser{
			Name: name, Email: name + "@example.com", Password: c.password, Admin: name == "admin",
		})
		s.note(err)
		return access.Actor{UserID: user.ID, Address: address}
	}
	c.admin, c.owner = person("admin", "192.0.2.10"), person("owner", "192.0.2.21")
	c.editor, c.viewer = person("editor", "192.0.2.34"), person("viewer", "192.0.2.47")
	c.staff, c.operations = s.addGroup("staff", c.editor, c.viewer), s.addGroup("operations", c.admin)
	for _, who := range []*access.Actor{&c.admin, &c.owner, &c.editor, &c.viewer} {
		*who = s.actor(who.UserID, "", who.Address)
	}
	c.key = s.addKey(c.owner, "laptop", access.Limits{})
	c.deploy = s.actor(c.owner.UserID, s.addKey(c.owner, "site-deploy", access.Limits{Buckets: []string{website}, CannotDestroy: true}).KeyID, "198.51.100.7")
	c.shipper = s.actor(c.admin.UserID, s.addKey(c.admin, "log-shipper", access.Limits{Buckets: []string{logs}}).KeyID, "198.51.100.12")
	return c
}

func (s *script) actor(userID, keyID, address string) access.Actor {
	actor, err := s.accounts.Actor(s.ctx, userID, keyID)
	s.note(err)
	actor.Address = address
	return actor
}

func (s *script) addGroup(name string, members ...access.Actor) access.Grantee {
	group, err := s.accounts.AddGroup(s.ctx, accounts.Operator, name)
	s.note(err)
	for _, member := range members {
		s.note(s.accounts.SetMember(s.ctx, accounts.Operator, group.ID, member.UserID, true))
	}
	return access.Group(group.ID)
}

func (s *script) addKey(user access.Actor, label string, limits access.Limits) accounts.Credential {
	key, err := s.accounts.CreateAccessKey(s.ctx, user, user.UserID, accounts.NewAccessKey{Label: label, Limits: limits})
	s.note(err)
	return key
}
