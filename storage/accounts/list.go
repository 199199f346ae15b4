package accounts

import (
	"context"
	"fmt"

	"cairn/storage/access"
)

const maxPage = 1000

// Query selects a page of users or groups, in order of name.
type Query struct {
	// Search is part of a name or an e-mail address, in any letter case.
	Search string
	// Group, if set, limits a page of users to the members of that group.
	Group string
	// Member, if set, limits a page of groups to those that this user is in.
	Member string
	After  string
	Limit  int
}

// Users returns a page of users, and the value of After for the next page, or "" if there is none.
func (s *Service) Users(ctx context.Context, actor access.Actor, query Query) ([]User, string, error) {
	return listPage(ctx, s, actor, query, query.Group, func(u User) string { return u.Name }, `
		SELECT `+userColumns+` FROM users
		WHERE name_folded > $1 AND (strpos(name_folded, $2) > 0 OR strpos(email_folded, $2) > 0)
			AND ($3 = '' OR EXISTS (SELECT FROM memberships WHERE group_id = $3 AND user_id = users.id))
		ORDER BY name_folded LIMIT $4`)
}

// Groups returns a page of groups, and the value of After for the next page, or "" if there is none.
func (s *Service) Groups(ctx context.Context, actor access.Actor, query Query) ([]Group, string, error) {
	return listPage(ctx, s, actor, query, query.Member, func(g Group) string { return g.Name }, `
		SELECT `+groupColumns+` FROM groups
		WHERE name_folded > $1 AND strpos(name_folded, $2) > 0
			AND ($3 = '' OR EXISTS (SELECT FROM memberships WHERE group_id = groups.id AND user_id = $3))
		ORDER BY name_folded LIMIT $4`)
}

func listPage[T any](ctx context.Context, s *Service, actor access.Actor, query Query, related string, name func(T) string, statement string) ([]T, string, error) {
	if !access.Administers(actor) {
		return nil, "", ErrNotAdmin
	}
	limit := query.Limit
	if limit <= 0 || limit > maxPage {
		limit = maxPage
	}
	var rows []T
	if err := s.db.SelectContext(ctx, &rows, statement, fold(query.After), fold(query.Search), storable(related), limit+1); err != nil {
		return nil, "", fmt.Errorf("list accounts: %w", err)
	}
	if len(rows) <= limit {
		return rows, "", nil
	}
	return rows[:limit], name(rows[limit-1]), nil
}
