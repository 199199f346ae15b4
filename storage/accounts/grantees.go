package accounts

import (
	"context"
	"errors"
	"strings"

	"cairn/storage/access"
)

const groupPrefix = "group:"

// ResolveGrantee reads a user's name or e-mail address, a group's name, or
// @domain. If a user and a group have the same name, it means the user, and group:NAME means the group.
func (s *Service) ResolveGrantee(ctx context.Context, typed string) (access.Grantee, error) {
	typed = tidy(typed)
	if domain, ok := strings.CutPrefix(typed, "@"); ok {
		grantee := access.Domain(domain)
		if (access.ACL{{Grantee: grantee, Permission: access.CanRead}}).Check() != nil {
			return "", ErrNoSuchGrantee
		}
		return grantee, nil
	}
	user, err := s.FindUser(ctx, typed)
	if err == nil {
		return access.User(user.ID), nil
	}
	if !errors.Is(err, ErrNoSuchUser) {
		return "", err
	}
	group, err := s.FindGroup(ctx, strings.TrimPrefix(fold(typed), groupPrefix))
	if errors.Is(err, ErrNoSuchGroup) {
		return "", ErrNoSuchGrantee
	}
	if err != nil {
		return "", err
	}
	return access.Group(group.ID), nil
}

// DescribeGrantee names a grantee for people.
func (s *Service) DescribeGrantee(ctx context.Context, grantee access.Grantee) string {
	kind, id := grantee.Split()
	switch {
	case grantee == access.Everyone:
		return "Everyone"
	case grantee == access.SignedIn:
		return "All signed-in users"
	case kind == access.DomainKind:
		return "Anyone at @" + id
	case kind == access.UserKind:
		user, err := s.UserByID(ctx, id)
		return nameOrFallback(user.Name, grantee, err)
	case kind == access.GroupKind:
		group, err := s.GroupByID(ctx, id)
		return nameOrFallback(group.Name+" (group)", grantee, err)
	}
	return string(grantee)
}

// nameOrFallback returns name if the lookup that gave err succeeded, and otherwise what to show instead.
func nameOrFallback(name string, grantee access.Grantee, err error) string {
	if _, gone := errors.AsType[Error](err); gone {
		kind, _ := grantee.Split()
		return "A removed " + kind
	}
	if err != nil {
		return string(grantee)
	}
	return name
}
