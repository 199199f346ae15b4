package replica

import (
	"context"
	"slices"

	"cairn/storage/access"
)

// People matches users between sites, by the e-mail addresses that admins gave them.
type People interface {
	// EmailOf and IDOf each return "" for someone unknown.
	EmailOf(ctx context.Context, userID string) (string, error)
	IDOf(ctx context.Context, email string) (string, error)
}

// userMap maps a sender's user ids to e-mail addresses, or once it is
// localised, to the ids of the same people here.
type userMap map[string]string

// note adds an owner and the users in an ACL.
func (d userMap) note(owner string, acl access.ACL) {
	d[owner] = ""
	for _, grant := range acl {
		if kind, id := grant.Grantee.Split(); kind == access.UserKind {
			d[id] = ""
		}
	}
}

func (s *Site) fillInEmails(ctx context.Context, d userMap) (err error) {
	for id := range d {
		if s.People != nil && err == nil {
			d[id], err = s.People.EmailOf(ctx, id)
		}
	}
	return err
}

func (s *Site) matchUsers(ctx context.Context, theirs userMap) (ours userMap, err error) {
	ours = userMap{}
	for id, email := range theirs {
		if s.People != nil && email != "" && err == nil {
			ours[id], err = s.People.IDOf(ctx, email)
		}
	}
	return ours, err
}

// user keeps the id of someone who is unknown here. Ids are random, so it names nobody.
func (d userMap) user(id string) string {
	if d[id] == "" {
		return id
	}
	return d[id]
}

func (d userMap) acl(theirs access.ACL) access.ACL {
	ours := slices.Clone(theirs)
	for i, grant := range ours {
		if kind, id := grant.Grantee.Split(); kind == access.UserKind {
			ours[i].Grantee = access.User(d.user(id))
		}
	}
	return ours
}
