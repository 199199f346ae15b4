package accounts

import (
	"context"
	"fmt"
	"strings"

	"cairn/storage/access"
	"cairn/storage/history"
)

// UserEdit holds what to change of a user; nil leaves a field as it is.
type UserEdit struct {
	Name, Email     *string
	Admin, Disabled *bool
}

func (e UserEdit) applyTo(user User) (User, error) {
	if e.Admin != nil {
		user.Admin = *e.Admin
	}
	if e.Disabled != nil {
		user.Disabled = *e.Disabled
	}
	if e.Name != nil {
		user.Name = tidy(*e.Name)
	}
	// An unchanged address is not checked, because it may be empty.
	if e.Email == nil || tidy(*e.Email) == user.Email {
		return user, checkName(user.Name)
	}
	user.Email = tidy(*e.Email)
	return user, checkNameAndEmail(user.Name, user.Email)
}

// EditUser changes a user. Disabling one also ends their sign-ins and their password link. The links that an admin
// made for others end when they are disabled or stop being an admin.
func (s *Service) EditUser(ctx context.Context, actor access.Actor, id string, edit UserEdit) (after User, err error) {
	err = s.administerUser(ctx, actor, id, func(c *change, before User) error {
		if after, err = edit.applyTo(before); err != nil {
			return err
		}
		// Changing an e-mail address needs a code too, since it decides whose account the identity provider signs
		// in to.
		if after.isActiveAdmin() && !before.isActiveAdmin() || after.Email != before.Email {
			if err := c.requireCode(ctx); err != nil {
				return err
			}
		}
		changes := differences(before, after)
		if changes == "" {
			return nil
		}
		if err := c.recordReplacedNames(ctx, before, after); err != nil {
			return err
		}
		return c.apply(ctx, history.UserChanged, before.Name+": "+changes, `
			WITH ended AS (DELETE FROM sessions WHERE user_id = $1 AND $7),
			revoked AS (DELETE FROM password_links WHERE user_id = $1 AND $7 OR made_by = $1 AND ($7 OR NOT $6))
			UPDATE users SET name = $2, email = $3, name_folded = $4, email_folded = nullif($5, ''), is_admin = $6, disabled = $7
			WHERE id = $1`, id, after.Name, after.Email, fold(after.Name), fold(after.Email), after.Admin, after.Disabled)
	})
	return after, err
}

func differences(before, after User) string {
	var changes []string
	note := func(changed bool, text string) {
		if changed {
			changes = append(changes, text)
		}
	}
	note(after.Name != before.Name, "renamed to "+after.Name)
	note(after.Email != before.Email, "e-mail address set to "+after.Email)
	note(after.Admin && !before.Admin, "made an admin")
	note(before.Admin && !after.Admin, "no longer an admin")
	note(after.Disabled && !before.Disabled, "disabled")
	note(before.Disabled && !after.Disabled, "enabled")
	return strings.Join(changes, ", ")
}

// administerUser runs an admin's change to a user, unless it would leave no admin.
func (s *Service) administerUser(ctx context.Context, actor access.Actor, id string, work func(*change, User) error) error {
	return s.administer(ctx, actor, func(c *change) error {
		if err := c.lockUsers(ctx); err != nil {
			return err
		}
		user, err := loadUser(ctx, c, id)
		if err != nil {
			return err
		}
		if err := work(c, user); err != nil || !user.isActiveAdmin() {
			return err
		}
		_, err = one[string](ctx, c, ErrLastAdmin, `SELECT id FROM users WHERE is_admin AND NOT disabled LIMIT 1`)
		return err
	})
}

func (u User) isActiveAdmin() bool { return u.Admin && !u.Disabled }

// requireCode returns ErrCodeNeeded if the actor has a second factor and has not given a code. It guards
// the changes that give access to an admin's or another user's account. Without it, a stolen sign-in could
// get round its own second factor by using another account.
func (c *change) requireCode(ctx context.Context) error {
	if c.actor.Operator || c.actor.SecondFactor {
		return nil
	}
	admin, err := loadUser(ctx, c, c.actor.UserID)
	if err != nil {
		return err
	}
	if admin.HasSecondFactor {
		return ErrCodeNeeded
	}
	return nil
}

// administerSignIn runs an admin's change to how someone else signs in.
func (s *Service) administerSignIn(ctx context.Context, actor access.Actor, id string, work func(*change, User) error) error {
	return s.administerUser(ctx, actor, id, func(c *change, user User) error {
		if actor.UserID == id {
			return ErrOwnAccount
		}
		if err := c.requireCode(ctx); err != nil {
			return err
		}
		return work(c, user)
	})
}

// RemoveUser removes a user with their keys, sign-ins and memberships. What they wrote stays.
func (s *Service) RemoveUser(ctx context.Context, actor access.Actor, id string) error {
	return s.administerUser(ctx, actor, id, func(c *change, user User) error {
		if err := c.refuseOwner(ctx, user); err != nil {
			return err
		}
		if err := c.recordFormerUser(ctx, user); err != nil {
			return err
		}
		return c.apply(ctx, history.UserRemoved, user.describe(), `DELETE FROM users WHERE id = $1`, id)
	})
}

// refuseOwner returns ErrOwnsBuckets, with the first few names, if the user owns any bucket.
func (c *change) refuseOwner(ctx context.Context, user User) error {
	const named = 5
	var buckets []string
	err := c.SelectContext(ctx, &buckets, `SELECT name FROM buckets WHERE owner = $1 AND name IS NOT NULL ORDER BY name LIMIT $2`, user.ID, named+1)
	if err != nil || len(buckets) == 0 {
		return err
	}
	if len(buckets) > named {
		buckets[named] = "and more"
	}
	return fmt.Errorf("%w: %s owns %s", ErrOwnsBuckets, user.Name, strings.Join(buckets, ", "))
}
