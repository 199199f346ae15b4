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

// userMap has the sending site's user ids as its keys. In a message, its values are those users'
// e-mail addresses. After matchUsers, they are the ids of the same people at this site.
type userMap map[string]string

// add adds an owner and the users in an ACL, without their addresses.
func (m userMap) add(owner string, acl access.ACL) {
	m[owner] = ""
	for _, grant := range acl {
		if kind, id := grant.Grantee.Split(); kind == access.UserKind {
			m[id] = ""
		}
	}
}

func (s *Site) fillInEmails(ctx context.Context, users userMap) error {
	if s.People == nil {
		return nil
	}
	for id := range users {
		email, err := s.People.EmailOf(ctx, id)
		if err != nil {
			return err
		}
		users[id] = email
	}
	return nil
}

// matchUsers finds this site's users for another site's e-mail addresses.
func (s *Site) matchUsers(ctx context.Context, emails userMap) (userMap, error) {
	matched := userMap{}
	if s.People == nil {
		return matched, nil
	}
	for theirID, email := range emails {
		if email == "" {
			continue
		}
		ourID, err := s.People.IDOf(ctx, email)
		if err != nil {
			return nil, err
		}
		matched[theirID] = ourID
	}
	return matched, nil
}

// user translates an id. Someone who is unknown here keeps theirs: ids are random, so it names nobody at this site.
func (m userMap) user(theirID string) string {
	if m[theirID] == "" {
		return theirID
	}
	return m[theirID]
}

// acl translates the users in an ACL.
func (m userMap) acl(theirs access.ACL) access.ACL {
	ours := slices.Clone(theirs)
	for i, grant := range ours {
		if kind, id := grant.Grantee.Split(); kind == access.UserKind {
			ours[i].Grantee = access.User(m.user(id))
		}
	}
	return ours
}
