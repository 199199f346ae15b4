package accounts

import (
	"context"

	"cairn/storage/access"
	"cairn/storage/history"
)

// Group is a set of users that a grant can name.
type Group struct {
	ID      string `db:"id"`
	Name    string `db:"name"`
	Members int    `db:"members"`
}

const groupColumns = `id, name, (SELECT count(*) FROM memberships WHERE group_id = groups.id) AS members`

// FindGroup looks a group up by name, in any letter case.
func (s *Service) FindGroup(ctx context.Context, name string) (Group, error) {
	return one[Group](ctx, s.db, ErrNoSuchGroup, `SELECT `+groupColumns+` FROM groups WHERE name_folded = $1`, fold(name))
}

// GroupByID looks a group up by the id that grants hold.
func (s *Service) GroupByID(ctx context.Context, id string) (Group, error) {
	return one[Group](ctx, s.db, ErrNoSuchGroup, `SELECT `+groupColumns+` FROM groups WHERE id = $1`, storable(id))
}

// AddGroup makes an empty group, whose name must be unique in any letter case.
func (s *Service) AddGroup(ctx context.Context, actor access.Actor, name string) (Group, error) {
	group := Group{ID: newID(), Name: tidy(name)}
	return group, s.administer(ctx, actor, func(c *change) error {
		if err := checkName(group.Name); err != nil {
			return err
		}
		return c.apply(ctx, history.GroupAdded, group.Name,
			`INSERT INTO groups (id, name, name_folded) VALUES ($1, $2, $3)`, group.ID, group.Name, fold(name))
	})
}

// RenameGroup gives a group a new name. Its grants still apply.
func (s *Service) RenameGroup(ctx context.Context, actor access.Actor, id, name string) error {
	return s.administerGroup(ctx, actor, id, func(c *change, was string) error {
		if err := checkName(tidy(name)); err != nil {
			return err
		}
		return c.apply(ctx, history.GroupChanged, was+": renamed to "+tidy(name),
			`UPDATE groups SET name = $2, name_folded = $3 WHERE id = $1 AND name <> $2`, id, tidy(name), fold(name))
	})
}

// RemoveGroup removes a group. Its grants never apply again, since a new group of that name gets another id.
func (s *Service) RemoveGroup(ctx context.Context, actor access.Actor, id string) error {
	return s.administerGroup(ctx, actor, id, func(c *change, name string) error {
		return c.apply(ctx, history.GroupRemoved, name, `DELETE FROM groups WHERE id = $1`, id)
	})
}

// SetMember puts a user into a group, or takes them out.
func (s *Service) SetMember(ctx context.Context, actor access.Actor, groupID, userID string, member bool) error {
	return s.administerGroup(ctx, actor, groupID, func(c *change, name string) error {
		user, err := loadUser(ctx, c, userID)
		if err != nil {
			return err
		}
		if member {
			return c.apply(ctx, history.GroupChanged, name+": "+user.Name+" added",
				`INSERT INTO memberships (group_id, user_id) VALUES ($1, $2) ON CONFLICT DO NOTHING`, groupID, userID)
		}
		return c.apply(ctx, history.GroupChanged, name+": "+user.Name+" removed",
			`DELETE FROM memberships WHERE group_id = $1 AND user_id = $2`, groupID, userID)
	})
}

func (s *Service) administerGroup(ctx context.Context, actor access.Actor, id string, work func(c *change, name string) error) error {
	return s.administer(ctx, actor, func(c *change) error {
		name, err := one[string](ctx, c, ErrNoSuchGroup, `SELECT name FROM groups WHERE id = $1 FOR UPDATE`, storable(id))
		if err != nil {
			return err
		}
		return work(c, name)
	})
}
